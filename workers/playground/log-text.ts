const MAX_ITEMS = 100;
const MAX_DEPTH = 4;
const MAX_LENGTH = 10_000;
const LINE_WIDTH = 72;

function enclose(open: string, items: string[], total: number, close: string): string {
  if (total > items.length) items.push(`… ${total - items.length} more`);
  if (items.length === 0) return open.trimEnd() + close.trimStart();
  const oneLine = open + items.join(', ') + close;
  if (oneLine.length <= LINE_WIDTH || items.every((item) => /^[-+\d…NI]/.test(item))) return oneLine;
  return `${open.trimEnd()}\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n${close.trimStart()}`;
}

function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** `budget` bounds the work for a large structure, whose text would be cut off anyway. */
function describe(value: unknown, parents: readonly object[], budget: { values: number }): string {
  if (budget.values-- < 0) return '…';
  if (typeof value === 'string') return `'${value.slice(0, MAX_LENGTH)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name}]`;
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error || value instanceof Date || value instanceof RegExp) return String(value);
  if (value instanceof Promise) return '[Promise: await it for its value]';
  if (value instanceof ArrayBuffer) return `ArrayBuffer(${value.byteLength})`;
  if (parents.includes(value)) return '[circular]';
  if (parents.length >= MAX_DEPTH) return '…';

  const inner = (item: unknown) => describe(item, [...parents, value], budget);
  if (value instanceof Map || value instanceof Set) return `${value.constructor.name} ${inner([...value])}`;
  if (isList(value)) {
    const items = Array.from({ length: Math.min(value.length, MAX_ITEMS) }, (_, i) => inner(value[i]));
    const kind = Array.isArray(value) ? '' : `${value.constructor.name}(${value.length}) `;
    return enclose(`${kind}[`, items, value.length, ']');
  }
  const entries: [string, unknown][] = Object.entries(value);
  const members = entries.slice(0, MAX_ITEMS).map(([key, member]) => `${key}: ${inner(member)}`);
  return enclose('{ ', members, entries.length, ' }');
}

/** The text of one `console.log` call. */
export function logText(values: readonly unknown[]): string {
  const budget = { values: MAX_LENGTH };
  const text = values.map((value) => (typeof value === 'string' ? value : describe(value, [], budget))).join(' ');
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}
