import type { Site } from '../reflection.ts';
import type { AccessBits, AtomicOperation } from './backend.ts';
import type { Bounds } from './bounds.ts';
import { bitsType, type DescriptorAccess } from './descriptor-access.ts';
import { allOf, memoryName, type Library } from './library.ts';

const BUILT_IN_ATOMICS = {
  load: 'atomicLoad',
  store: 'atomicExchange',
  exchange: 'atomicExchange',
  add: 'atomicAdd',
  sub: 'atomicSub',
  umin: 'atomicMin',
  umax: 'atomicMax',
  and: 'atomicAnd',
  or: 'atomicOr',
  xor: 'atomicXor',
};

/** Writes the function of one site that reaches a buffer. Outside its range, loads give zero and stores do nothing. */
export class BufferAccess {
  constructor(
    private readonly library: Library,
    private readonly descriptor: DescriptorAccess,
    private readonly site: Site,
    private readonly element: string,
    private readonly byteOffset: string,
    private readonly bounds: Bounds,
  ) {}

  load(bits: AccessBits): string {
    const type = bitsType(bits);
    return this.call(`${bits}`, bits, [], type, () => [
      `return select(${type}(), ${this.descriptor.load('select(0u, address, inside)', bits)}, inside);`,
    ]);
  }

  store(bits: AccessBits, value: string): string {
    const call = this.call(`${bits}`, bits, [[`value: ${bitsType(bits)}`, value]], '', () => [
      'if inside {',
      `  ${this.descriptor.store('address', bits, 'value')}`,
      '}',
    ]);
    return `${call};`;
  }

  atomic(operation: AtomicOperation, operands: readonly string[]): string {
    const inputs = operands.map((operand, at): [string, string] => [`operand_${at}: u32`, operand]);
    const names = ['address', ...operands.map((_, at) => `operand_${at}`)];
    const purpose = `atomic_${operation.replace('-', '_')}`;
    return this.call(operation.replace('-', '_'), 32, inputs, 'u32', () => {
      const typed = names.map((name): [string, string] => ['u32', name]);
      const old = this.descriptor.reach(purpose, typed, 'u32', (slot, values) =>
        atomicInSlot(this.library, operation, slot, values),
      );
      return ['var old = 0u;', 'if inside {', `  old = ${old};`, '}', 'return old;'];
    });
  }

  /** One site may move a structure, whose members have different sizes, so `variety` goes into the name. */
  private call(variety: string, bits: AccessBits, inputs: [string, string][], result: string, reach: () => string[]) {
    const { descriptor, site } = this;
    const body = () => {
      const lines = descriptor.open(site, ['offset']);
      if (descriptor.layout.slots.length === 0) return result ? [...lines, `return ${result}();`] : lines;
      const size = descriptor.constantSize(0);
      const fits =
        size === undefined
          ? [`offset < ${descriptor.size(0)}`, `offset + ${bits / 8}u <= ${descriptor.size(0)}`]
          : [this.bounds.most + bits / 8 <= size ? 'true' : `offset < ${Math.max(size - bits / 8 + 1, 0)}u`];
      const inside = allOf([descriptor.usable, ...fits]);
      return [
        ...lines,
        `let inside = ${inside};`,
        ...(inside === descriptor.usable ? [] : descriptor.noteUnless(site, 'inside', ['offset'])),
        `let address = ${descriptor.start === '0u' ? '' : `${descriptor.start} + `}offset;`,
        ...reach(),
      ];
    };
    return descriptor.call(site, this.element, [['offset: u32', this.byteOffset], ...inputs], result, body, variety);
  }
}

/** `values` are the byte address and the operands. */
export function atomicInSlot(
  library: Library,
  operation: AtomicOperation,
  slot: number,
  values: readonly string[],
): string {
  const [address, ...operands] = values;
  switch (operation) {
    case 'compare-exchange':
      return `${library.include('compare_exchange', slot)}(${values.join(', ')})`;
    case 'smin':
    case 'smax':
      return `${library.include('signed_extreme', slot)}(${values.join(', ')}, ${operation === 'smax'})`;
    default:
      return `${BUILT_IN_ATOMICS[operation]}(${[`&${memoryName(slot)}[${address} >> 2u]`, ...operands].join(', ')})`;
  }
}
