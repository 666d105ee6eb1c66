import table from '../../examples/mistakes/table.js?raw';

/** A program must stand alone in the editor and in a link, so the set-up that examples share goes at its end. */
export function standingAlone(text: string): string {
  const own = text.replace(/^import [^;]* from '[./\w]*\/table\.js';\r?\n/m, '');
  return (own === text ? text : `${own}\n${table}`).replaceAll('\r\n', '\n');
}
