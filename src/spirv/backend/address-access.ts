import type { Site } from '../reflection.ts';
import type { AccessBits, AtomicOperation } from './backend.ts';
import { atomicInSlot } from './buffer-access.ts';
import { bitsType, reachSlot, type InSlot } from './descriptor-access.ts';
import type { FaultWriter } from './faults.ts';
import { onlyIf, type Library } from './library.ts';

/** Writes the function of one site that goes through a device address. Where no buffer is, it touches nothing. */
export class AddressAccess {
  /** `place` has the address, what `locate` gave for it, and the byte offset from it. */
  constructor(
    private readonly library: Library,
    private readonly faults: FaultWriter,
    private readonly slots: readonly number[],
    private readonly site: Site,
    private readonly place: readonly [base: string, located: string, offset: string],
  ) {}

  load(bits: AccessBits): string {
    const type = bitsType(bits);
    const inSlot: InSlot = (slot, [at]) => `${this.library.include('load_element', slot)}(${at}, ${bits}u)`;
    return this.#call(`${bits}`, bits, [], type, () => {
      const value = this.#reach(`load_element${bits}`, [['u32', 'select(0u, address, inside)']], 'vec2u', inSlot);
      return [`return select(${type}(), ${value}${bits === 64 ? '' : '.x'}, inside);`];
    });
  }

  store(bits: AccessBits, value: string): string {
    const inSlot: InSlot = (slot, [at, wide]) =>
      `${this.library.include('store_element', slot)}(${at}, ${bits}u, ${wide})`;
    const inputs: [string, string][] = [
      ['u32', 'address'],
      ['vec2u', bits === 64 ? 'value' : 'vec2u(value, 0u)'],
    ];
    const body = () => onlyIf('inside', [`${this.#reach(`store_element${bits}`, inputs, '', inSlot)};`]);
    return `${this.#call(`${bits}`, bits, [[`value: ${bitsType(bits)}`, value]], '', body)};`;
  }

  atomic(operation: AtomicOperation, operands: readonly string[]): string {
    const variety = operation.replace('-', '_');
    const inputs = operands.map((operand, at): [string, string] => [`operand_${at}: u32`, operand]);
    const names = ['address', ...operands.map((_, at) => `operand_${at}`)];
    const inSlot: InSlot = (slot, values) => atomicInSlot(this.library, operation, slot, values);
    return this.#call(variety, 32, inputs, 'u32', () => {
      const typed = names.map((name): [string, string] => ['u32', name]);
      const old = this.#reach(`atomic_${variety}`, typed, 'u32', inSlot);
      return ['var old = 0u;', ...onlyIf('inside', [`old = ${old};`]), 'return old;'];
    });
  }

  #reach(purpose: string, inputs: [string, string][], result: string, inSlot: InSlot): string {
    return reachSlot(this.library, this.slots, () => 'located.x', { purpose, inputs, result, inSlot });
  }

  #call(variety: string, bits: AccessBits, inputs: [string, string][], result: string, reach: () => string[]): string {
    const { library, faults, site } = this;
    const [base, located, offset] = this.place;
    const bytes = bits / 8;
    const all = [['base: vec2u', base], ['located: vec3u', located], ['offset: u32', offset], ...inputs];
    const withoutMemory = result ? [`return ${result}();`] : [];
    const body = () => [
      `let covered = (offset < located.z) & (offset + ${bytes}u <= located.z);`,
      'let address = located.y + offset;',
      // A value that is less aligned than its size may cross a word. Its site has promised more, and is reported.
      `let inside = covered & ((address & ${Math.min(bytes, 4) - 1}u) == 0u);`,
      ...faults.note(site, 'address', '!covered', ['base.x', 'base.y']),
      ...this.#checkAlignment(),
      ...(this.slots.length > 0 ? reach() : withoutMemory),
    ];
    const callee = library.define(
      `tg_${site.operation.replace('-', '_')}_${variety}_at_${site.id}`,
      `(${all.map(([parameter]) => parameter).join(', ')})${result && ` -> ${result}`}`,
      body,
      `A device address${site.line === undefined ? '' : `: line ${site.line}`}`,
    );
    return `${callee}(${all.map(([, argument]) => argument).join(', ')})`;
  }

  #checkAlignment(): string[] {
    const alignment = this.site.span?.alignment ?? 1;
    if (alignment === 1) return [];
    const isMisaligned = `covered & ((base.x & ${alignment - 1}u) != 0u)`;
    return this.faults.note(this.site, 'alignment', isMisaligned, ['base.x', 'base.y']);
  }
}
