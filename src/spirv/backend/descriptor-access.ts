import { times } from '../lists.ts';
import type { Site } from '../reflection.ts';
import { either, exactly, UNKNOWN, type Bounds } from './bounds.ts';
import type { FaultWriter } from './faults.ts';
import { SAMPLER_PARTS, SAMPLER_WORDS, type SamplerPart } from './image-layout.ts';
import {
  elementBytes,
  FIELD,
  isImage,
  PARAMETER,
  rankOf,
  recordWords,
  STATE,
  type Target,
  type TargetLayout,
} from './layout.ts';
import { allOf, type Library } from './library.ts';

/** A word of the uniform buffer, past its header. */
export function parameterWord(word: number): string {
  const at = word - PARAMETER.pushConstants;
  return `tg_dispatch.words[${at >> 2}].${'xyzw'.charAt(at & 3)}`;
}

/** Writes how the functions of a target's sites find their descriptor, and reach the memory behind it. */
export class DescriptorAccess {
  readonly rank: number;
  readonly isArray: boolean;
  /** Private variables, which a loop reads faster than parameters, with the values that the entry point gives them. */
  readonly hoisted = new Map<string, string>();

  constructor(
    private readonly library: Library,
    private readonly faults: FaultWriter,
    readonly target: Target,
    readonly layout: TargetLayout,
    private readonly entry: number,
  ) {
    this.rank = rankOf(target.resource);
    this.isArray = target.index === 'dynamic';
  }

  /** A condition, for use after `open`: whether there is memory behind the descriptor. */
  get usable(): string {
    return this.isArray || this.layout.constants[FIELD.state] !== STATE.valid ? 'usable' : 'true';
  }

  get start(): string {
    return this.field(FIELD.start);
  }

  /** A vec4u. */
  sampler(part: SamplerPart): string {
    const first = recordWords(this.target.resource) - SAMPLER_WORDS + SAMPLER_PARTS[part];
    return `vec4u(${times(4, (word) => this.field(first + word)).join(', ')})`;
  }

  get knowsShape(): boolean {
    const sizes = this.layout.constants.slice(FIELD.shape, FIELD.shape + this.rank);
    return !isImage(this.target.resource.type) && sizes.some((size) => size !== null);
  }

  /** What a size query can give. */
  boundSize(axis: number): Bounds {
    const size = axis >= 0 && axis < this.rank ? this.constantSize(axis) : undefined;
    if (size === undefined) return UNKNOWN;
    return this.usable === 'true' ? exactly(size) : either(exactly(0), exactly(size));
  }

  constantSize(axis: number): number | undefined {
    return this.layout.constants[FIELD.shape + axis] ?? undefined;
  }

  size(axis: number): string {
    return this.field(FIELD.shape + axis);
  }

  /** The terms whose sum is the place of a row, given all coordinates but the last. In words, it must be aligned. */
  rowTerms(outer: readonly string[], unit: 'bytes' | 'words'): string[] {
    const field = (at: number) => (unit === 'words' && !this.isArray ? this.fieldInWords(at) : this.field(at));
    const products = outer.map((coordinate, axis) => `${coordinate} * ${field(FIELD.shape + this.rank + axis)}`);
    const terms = [field(FIELD.start), ...products].filter((term) => !/(^| )0u$/.test(term));
    return unit === 'words' && this.isArray && terms.length > 0 ? [`((${terms.join(' + ')}) >> 2u)`] : terms;
  }

  /** Declares a site's function and calls it. `inputs` pairs each parameter's declaration with its argument. */
  call(
    site: Site,
    element: string,
    inputs: readonly [string, string][],
    result: string,
    body: () => string[],
    variety = '',
  ): string {
    const all = this.isArray ? [['element: u32', element], ...inputs] : inputs;
    const { name, set, binding } = this.target.resource;
    const place = `set ${set}, binding ${binding}${site.line === undefined ? '' : `, line ${site.line}`}`;
    const callee = this.library.define(
      `tg_${site.operation.replace('-', '_')}${variety && `_${variety}`}_at_${site.id}`,
      `(${all.map(([parameter]) => parameter).join(', ')})${result && ` -> ${result}`}`,
      body,
      `${name.replace(/[^\w.]/g, '_')}: ${place}`,
    );
    return `${callee}(${all.map(([, argument]) => argument).join(', ')})`;
  }

  /** The first statements of a site's function. They note a descriptor that must not be used, with these details. */
  open(site: Site, details: readonly string[]): string[] {
    if (this.usable === 'true') return [];
    const state = this.layout.constants[FIELD.state];
    const isValid = state === STATE.valid ? undefined : `${this.field(FIELD.state, false)} == ${STATE.valid}u`;
    const mayBeInvalid = state !== STATE.valid && state !== STATE.null;
    const isInvalid = mayBeInvalid ? `${this.field(FIELD.state, false)} == ${STATE.invalid}u` : undefined;
    if (!this.isArray) {
      return [
        `let usable = ${isValid};`,
        ...(isInvalid ? this.faults.note(site, 'descriptor', isInvalid, details) : []),
      ];
    }
    const length = this.hoist(this.entry);
    return [
      `let listed = element < ${length};`,
      `let record = ${this.hoist(this.entry + 1)} + select(0u, element, listed) * ${recordWords(this.target.resource)}u;`,
      `let usable = ${allOf(['listed', isValid])};`,
      ...this.faults.note(site, 'descriptor', isInvalid ? `!listed | (${isInvalid})` : '!listed', details),
      ...this.faults.checkUniformity(site, length),
    ];
  }

  /** Notes an access that a usable descriptor does not cover. */
  noteUnless(site: Site, inside: string, details: readonly string[]): string[] {
    return inside === 'true' ? [] : this.faults.note(site, 'bounds', allOf([this.usable, `!(${inside})`]), details);
  }

  /** The statements of a function that gives the size along the axis `dimension`, or zero if there is none. */
  querySize(site: Site, dimension: string): string[] {
    const axes = Array.from({ length: this.rank }, (_, axis) => axis);
    // Private variables would hide from WGSL's analysis that the result is uniform.
    const size = axes.reduce(
      (others, axis) => `select(${others}, ${this.field(FIELD.shape + axis, false)}, ${dimension} == ${axis}u)`,
      '0u',
    );
    return [...this.open(site, []), `return ${this.usable === 'true' ? size : `select(0u, ${size}, usable)`};`];
  }

  /** Whether a value of this many bytes may cross a word where it should not. */
  isMisaligned(bytes = elementBytes(this.target.resource)): boolean {
    return this.layout.alignment < Math.min(bytes, 4);
  }

  /**
   * Calls what `inSlot` writes for the slot of the descriptor, given the names of `inputs`. `result` is its type, or
   * empty. The target must have a slot.
   */
  reach(purpose: string, inputs: readonly [string, string][], result: string, inSlot: InSlot): string {
    return reachSlot(this.library, this.layout.slots, () => this.field(FIELD.slot), {
      purpose,
      inputs,
      result,
      inSlot,
    });
  }

  load(address: string, bits: number): string {
    const name = this.isMisaligned(bits / 8) ? 'load_bytewise' : 'load_element';
    const inSlot: InSlot = (slot, [at]) => `${this.library.include(name, slot)}(${at}, ${bits}u)`;
    return this.reach(`${name}${bits}`, [['u32', address]], 'vec2u', inSlot) + (bits === 64 ? '' : '.x');
  }

  /** Calls one of the functions of element-access.wgsl that work on whole words. */
  onWord(name: 'load_word' | 'load_word_around' | 'store_word', ...values: string[]): string {
    const inSlot: InSlot = (slot, inputs) => `${this.library.include(name, slot)}(${inputs.join(', ')})`;
    const inputs = values.map((value): [string, string] => ['u32', value]);
    return this.reach(name, inputs, name === 'store_word' ? '' : 'u32', inSlot);
  }

  /** A statement. */
  store(address: string, bits: number, value: string): string {
    const name = this.isMisaligned(bits / 8) ? 'store_bytewise' : 'store_element';
    const inSlot: InSlot = (slot, [at, wide]) => `${this.library.include(name, slot)}(${at}, ${bits}u, ${wide})`;
    const inputs: [string, string][] = [
      ['u32', address],
      ['vec2u', bits === 64 ? value : `vec2u(${value}, 0u)`],
    ];
    return `${this.reach(`${name}${bits}`, inputs, '', inSlot)};`;
  }

  /** A word of the record. Hoisting hides from WGSL's analysis that it is uniform. */
  field(field: number, mayHoist = true): string {
    const constant = this.layout.constants[field];
    if (typeof constant === 'number') return `${constant}u`;
    if (this.isArray) return `tg_table[record + ${field}u]`;
    return mayHoist ? this.hoist(this.entry + field) : parameterWord(this.entry + field);
  }

  private fieldInWords(field: number): string {
    const constant = this.layout.constants[field];
    return typeof constant === 'number' ? `${constant / 4}u` : this.hoist(this.entry + field, true);
  }

  private hoist(word: number, inWords = false): string {
    const name = `tg_parameter_${word}${inWords ? '_in_words' : ''}`;
    this.hoisted.set(name, `${parameterWord(word)}${inWords ? ' >> 2u' : ''}`);
    return this.library.declare(name, () => `var<private> ${name}: u32;`);
  }
}

export type InSlot = (slot: number, inputs: readonly string[]) => string;

interface SlotCall {
  purpose: string;
  inputs: readonly [type: string, value: string][];
  result: string;
  inSlot: InSlot;
}

/** WGSL cannot choose a binding at run time, so this switches on the `chosen` slot. */
export function reachSlot(
  library: Library,
  slots: readonly number[],
  chosen: () => string,
  { purpose, inputs, result, inSlot }: SlotCall,
): string {
  const values = inputs.map(([, value]) => value);
  if (slots.length === 1) return inSlot(slots[0] ?? 0, values);
  const names = inputs.map((_, at) => `input_${at}`);
  const parameters = inputs.map(([type], at) => `${names[at]}: ${type}`);
  const signature = `(slot: u32, ${parameters.join(', ')})${result && ` -> ${result}`}`;
  const callee = library.define(`tg_${purpose}_in_${slots.join('_')}`, signature, () => [
    'switch slot {',
    ...slots.map((slot, at) => {
      const label = at === slots.length - 1 ? 'default' : `case ${slot}u`;
      return `  ${label} { ${result && 'return '}${inSlot(slot, names)}; }`;
    }),
    '}',
  ]);
  return `${callee}(${chosen()}, ${values.join(', ')})`;
}

export function bitsType(bits: number): string {
  return bits === 64 ? 'vec2u' : 'u32';
}
