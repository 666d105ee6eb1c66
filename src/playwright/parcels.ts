// Playwright takes a quarter of a second to pass each MiB of an argument into a page, and a tenth of that to answer the
// page's request for it. So typed arrays are taken out of an argument, and the page fetches them.
import { bytesOf, joined } from '../formats/tensor-data.ts';

const ARRAY_TYPES = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];
/** A shorter array is not worth a request. */
const LEAST_BYTES = 2 ** 16;
/** Chrome limits the size of a message from its driver. */
const PIECE_BYTES = 2 ** 23;

/** Stands in for a typed array. */
interface Parcel {
  /** Its place in ARRAY_TYPES. */
  tensorglassParcel: number;
  /** The names by which its bytes are fetched. */
  pieces: string[];
}

const isPlainObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
const isParcel = (value: unknown): value is Parcel => isPlainObject(value) && 'tensorglassParcel' in value;

/** A copy of the lists and plain objects in a value, with `replace` applied to parcels and to all else. */
function mapLeaves(value: unknown, replace: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, replace));
  if (!isPlainObject(value) || isParcel(value)) return replace(value);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, mapLeaves(member, replace)]));
}

/** Node's end. */
export class Outbox {
  readonly #pieces = new Map<string, Uint8Array>();
  #count = 0;

  pack(value: unknown): unknown {
    return mapLeaves(value, (leaf) => {
      const type = ARRAY_TYPES.findIndex((Type) => leaf instanceof Type);
      if (type < 0 || !ArrayBuffer.isView(leaf)) return leaf;
      if (leaf.byteLength >= LEAST_BYTES) return this.#parcelOf(type, bytesOf(leaf));
      // Playwright would send a Buffer as an object with a member for each byte.
      return leaf instanceof Uint8Array ? bytesOf(leaf) : leaf;
    });
  }

  /** Each piece is given out once. */
  take(name: string): Uint8Array | undefined {
    const piece = this.#pieces.get(name);
    this.#pieces.delete(name);
    return piece;
  }

  #parcelOf(type: number, bytes: Uint8Array): Parcel {
    const pieces = Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, index) => {
      const name = `piece-${this.#count++}`;
      // A copy, since the caller may change the array before the page asks.
      this.#pieces.set(name, bytes.slice(index * PIECE_BYTES, (index + 1) * PIECE_BYTES));
      return name;
    });
    return { tensorglassParcel: type, pieces };
  }
}

/** The page's end: the value as it was given to `pack`. */
export async function unpack(packed: unknown, fetchPiece: (name: string) => Promise<ArrayBuffer>): Promise<unknown> {
  const parcels: Parcel[] = [];
  mapLeaves(packed, (leaf) => isParcel(leaf) && parcels.push(leaf));
  const arrays = new Map<unknown, ArrayBufferView>();
  for (const parcel of parcels) {
    const pieces = [];
    for (const name of parcel.pieces) pieces.push(new Uint8Array(await fetchPiece(name)));
    const Type: new (buffer: ArrayBuffer) => ArrayBufferView = ARRAY_TYPES[parcel.tensorglassParcel] ?? Uint8Array;
    arrays.set(parcel, new Type(joined(pieces).buffer));
  }
  return mapLeaves(packed, (leaf) => arrays.get(leaf) ?? leaf);
}
