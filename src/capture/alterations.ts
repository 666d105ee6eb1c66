// Changes to a call's arguments, for asking what a program would have done without something.
import { enumByName } from '../registry/index.ts';
import { isStruct } from './names.ts';
import { numericValue } from './numbers.ts';

type Struct = Record<string, unknown>;

/** A copy in which each struct, innermost first, has been through `alter`. */
function alterStructs(value: unknown, alter: (struct: Struct) => Struct): unknown {
  if (Array.isArray(value)) return value.map((item) => alterStructs(item, alter));
  if (!isStruct(value)) return value;
  return alter(Object.fromEntries(Object.entries(value).map(([name, member]) => [name, alterStructs(member, alter)])));
}

export function dropFeatures(args: Struct, features: readonly string[]): Struct {
  const drop = (struct: Struct) =>
    Object.fromEntries(Object.entries(struct).filter(([name]) => !features.includes(name)));
  return alterStructs(args, drop) as Struct;
}

const PINNING_LINKS = new Set(
  [
    'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT',
    'VK_STRUCTURE_TYPE_MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO',
    'VK_STRUCTURE_TYPE_BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO',
  ].map((name) => Number(enumByName(name)?.value)),
);

const pins = (link: unknown) => isStruct(link) && PINNING_LINKS.has(Number(numericValue(link.sType)));

/**
 * Leaves out opaque blobs and addresses. Buffers then lie elsewhere, and an address that is an argument moves with its
 * buffer, as any replay tool can arrange. What none can mend is the addresses and descriptors inside memory.
 */
export class Unpinner {
  /** Sorted by the recorded address. */
  readonly #moves: { from: bigint; to: bigint }[] = [];

  noteMove(from: bigint, to: bigint): void {
    this.#moves.splice(this.#countUpTo(from), 0, { from, to });
  }

  alter(args: Struct): Struct {
    return alterStructs(args, (struct) => {
      if (struct.pNext) struct.pNext = [struct.pNext].flat().filter((link) => !pins(link));
      if (Number.isSafeInteger(struct.address)) struct.address = this.#moved(BigInt(struct.address as number));
      return struct;
    }) as Struct;
  }

  #moved(address: bigint): bigint {
    const move = this.#moves[this.#countUpTo(address) - 1];
    return move ? address - move.from + move.to : address;
  }

  #countUpTo(address: bigint): number {
    let [low, high] = [0, this.#moves.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#moves[middle]?.from ?? address) <= address) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
