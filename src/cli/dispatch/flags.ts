// The values of the flags of `dispatch`, as far as they can be judged without the shader.
import { InvalidArgumentError } from 'commander';

export interface Named {
  name: string;
  value: string;
}

export interface OutFlag {
  name: string;
  path: string;
  shape?: number[];
}

export type Groups = [x: number, y?: number, z?: number];

export interface DispatchFlags {
  in?: Named[];
  out?: OutFlag[];
  expect?: Named[];
  push?: Named[];
  spec?: Named[];
  sampler?: Named[];
  define?: string[];
  include?: string[];
  groups: Groups;
  atol: number;
  rtol: number;
  entry?: string;
  wgsl?: string;
  capture?: string;
  profile?: string;
  timeout: number;
}

export const isPngPath = (path: string) => /\.png$/i.test(path);

const MAX_GROUP_COUNT = 2 ** 32 - 1;

/** A name holds no `=`, but a path may. */
export function parseNamed(text: string): Named {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError('Give a name, "=" and a value.');
  return { name, value };
}

export function parseOut(text: string): OutFlag {
  const { name, value } = parseNamed(text);
  const [, path, dims] = /^(.+):(\d+(?:[x×]\d+)*)$/is.exec(value) ?? [];
  if (path === undefined || dims === undefined) {
    if (/\.(npy|png)$/i.test(value)) return { name, path: value };
    throw new InvalidArgumentError(`End it with the shape, as in ${name}=FILE.npy:8x16.`);
  }
  const shape = dims.split(/\D/).map(Number);
  if (shape.includes(0)) throw new InvalidArgumentError('Every dimension must be at least 1.');
  if (!shape.every(Number.isSafeInteger)) throw new InvalidArgumentError('A dimension is too large.');
  return { name, path, shape };
}

/** The parser of a flag that may be repeated, with a new name each time. */
export function collecting<Item extends { name: string }>(parse: (text: string) => Item) {
  return (text: string, earlier: Item[] = []): Item[] => {
    const item = parse(text);
    if (earlier.some(({ name }) => name === item.name)) throw new InvalidArgumentError(`${item.name} is given twice.`);
    return [...earlier, item];
  };
}

export function parseGroups(text: string): Groups {
  const counts = text.split(/[,x]/).map((count) => (/^\s*\d+\s*$/.test(count) ? Number(count) : NaN));
  if (counts.length <= 3 && counts.every((count) => count <= MAX_GROUP_COUNT)) return counts as Groups;
  throw new InvalidArgumentError('Give one to three workgroup counts of 32 bits, as in 4,2,1.');
}

export function parseTolerance(text: string): number {
  const tolerance = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(tolerance) && tolerance >= 0) return tolerance;
  throw new InvalidArgumentError('Give a number that is not negative, as in 1e-5.');
}
