// Files that were dropped on a page have lost some of their folders, so they are matched by the ends of their paths.

/** An end that some paths share. */
interface Tail {
  /** By the part that comes before. */
  readonly longer: Map<string, Tail>;
  /** The first file that ends so. */
  readonly bytes?: Uint8Array;
}

const partsFromEnd = (path: string) =>
  path
    .split(/[\\/]/)
    .filter((part) => part !== '' && part !== '.' && part !== '..')
    .reverse();

function tailsOf(files: ReadonlyMap<string, Uint8Array>): Tail {
  const root: Tail = { longer: new Map() };
  for (const [name, bytes] of files) {
    let tail = root;
    for (const part of partsFromEnd(name)) {
      const next = tail.longer.get(part) ?? { longer: new Map<string, Tail>(), bytes };
      tail.longer.set(part, next);
      tail = next;
    }
  }
  return root;
}

/** The file that ends most like the path, and in how many parts. */
function nearest(root: Tail, parts: readonly string[]): { bytes?: Uint8Array; length: number } {
  let [tail, length] = [root, 0];
  for (const part of parts) {
    const next = tail.longer.get(part);
    if (!next) break;
    [tail, length] = [next, length + 1];
  }
  return { bytes: tail.bytes, length };
}

/** Gives each path its file. One file never stands in for two different paths: it goes to the closer, or to neither. */
export function matchFiles(paths: readonly string[], files: ReadonlyMap<string, Uint8Array>): Map<string, Uint8Array> {
  const root = tailsOf(files);
  const claims = paths.flatMap((path) => {
    const [parts, exact] = [partsFromEnd(path), files.get(path)];
    const { bytes, length } = exact ? { bytes: exact, length: Infinity } : nearest(root, parts);
    return bytes ? [{ path, bytes, length, spelling: parts.join('/') }] : [];
  });
  const closest = new Map<Uint8Array, { length: number; spelling?: string }>();
  for (const { bytes, length, spelling } of claims) {
    const rival = closest.get(bytes);
    if (!rival || length > rival.length) closest.set(bytes, { length, spelling });
    else if (length === rival.length && spelling !== rival.spelling) rival.spelling = undefined;
  }
  const granted = claims.filter(
    ({ bytes, length, spelling }) => length === Infinity || closest.get(bytes)?.spelling === spelling,
  );
  return new Map(granted.map(({ path, bytes }) => [path, bytes]));
}
