import type { Site } from '../reflection.ts';
import { bitsType, type DescriptorAccess } from './descriptor-access.ts';
import { elementBytes } from './layout.ts';
import { allOf, choose, onlyIf, type Library } from './library.ts';

/** What is certain about a u32, in every invocation and iteration. */
export interface Certainty {
  readonly most: number;
  /** A power of two. */
  readonly multipleOf: number;
}

export const UNCERTAIN: Certainty = { most: 0xffffffff, multipleOf: 1 };

/** Writes the function of one site that reads or writes a tensor. */
export class TensorAccess {
  private readonly coordinates: string[];
  private readonly bytes: number;
  private readonly count: number;

  constructor(
    private readonly library: Library,
    private readonly descriptor: DescriptorAccess,
    private readonly site: Site,
    private readonly certainties: readonly Certainty[],
  ) {
    this.coordinates = Array.from({ length: descriptor.rank }, (_, axis) => `at_${axis}`);
    this.bytes = elementBytes(descriptor.target.resource);
    this.count = site.elementCount ?? 1;
  }

  read(element: string, coordinates: readonly string[], outOfBoundsBits?: string): string {
    const inputs = this.inputs(coordinates);
    const type = bitsType(this.bytes * 8);
    if (outOfBoundsBits !== undefined) inputs.push([`outside: ${type}`, outOfBoundsBits]);
    const outside = outOfBoundsBits === undefined ? `${type}()` : 'outside';
    return this.descriptor.call(this.site, element, inputs, this.dataType, () => {
      const lines = this.descriptor.open(this.site, this.coordinates);
      if (this.descriptor.layout.slots.length === 0) {
        return [...lines, `return ${this.gather(Array<string>(this.count).fill(outside))};`];
      }
      // A shader that gives a value for them means to read outside.
      const inside = this.locate(lines, outOfBoundsBits === undefined);
      const stored = this.bytes < 4 && this.count > 1 && !this.descriptor.isMisaligned() ? this.loadWords(lines) : [];
      const values = inside.map((condition, at) => {
        const bits = stored[at] ?? this.descriptor.load(choose('0u', this.addressOf(at), condition), this.bytes * 8);
        return choose(outside, this.isBool ? `u32(${bits} != 0u)` : bits, condition);
      });
      return [...lines, `return ${this.gather(values)};`];
    });
  }

  write(element: string, coordinates: readonly string[], bits: string): string {
    const inputs = this.inputs(coordinates);
    inputs.push([`data: ${this.dataType}`, bits]);
    const call = this.descriptor.call(this.site, element, inputs, '', () => {
      const lines = this.descriptor.open(this.site, this.coordinates);
      if (this.descriptor.layout.slots.length === 0) return lines;
      const stores = this.locate(lines, true).flatMap((condition, at) => {
        const value = this.site.elementCount === undefined ? 'data' : `data[${at}]`;
        return onlyIf(condition, [this.descriptor.store(this.addressOf(at), this.bytes * 8, value)]);
      });
      return [...lines, ...stores];
    });
    return `${call};`;
  }

  private get isBool(): boolean {
    const { type } = this.descriptor.target.resource;
    return type.kind === 'tensor' && type.element.kind === 'bool';
  }

  private get dataType(): string {
    const type = bitsType(this.bytes * 8);
    return this.site.elementCount === undefined ? type : `array<${type}, ${this.count}>`;
  }

  private get innermost(): Certainty {
    return this.certainties[this.descriptor.rank - 1] ?? UNCERTAIN;
  }

  private inputs(values: readonly string[]): [string, string][] {
    return this.coordinates.map((name, axis) => [`${name}: u32`, values[axis] ?? '0u']);
  }

  private gather(values: readonly string[]): string {
    return this.site.elementCount === undefined ? values.join() : `array(\n    ${values.join(',\n    ')},\n  )`;
  }

  private addressOf(at: number): string {
    return at === 0 ? 'address' : `address + ${at * this.bytes}u`;
  }

  /** Adds the statements that define `address`, and returns for each element the condition that it exists. */
  private locate(lines: string[], isReported: boolean): string[] {
    const { descriptor, coordinates, count } = this;
    const last = descriptor.rank - 1;
    const name = (label: string, condition: string) => {
      if (!condition.includes(' ')) return condition;
      lines.push(`let ${label} = ${condition};`);
      return label;
    };
    const inRow = allOf(coordinates.slice(0, -1).map((_, axis) => this.within(axis, 0)));
    const row = name('in_row', allOf([descriptor.usable, inRow]));
    const step = this.innermost.multipleOf;
    // Where runs start on multiples of a step that also divides the size, each step is all inside or all outside.
    const together = Math.min(step, lowestBit(descriptor.constantSize(last) ?? 1));
    const inside: string[] = [];
    for (let at = 0; at < count; at++) {
      inside.push(inside[at - (at % together)] ?? name(`inside_${at}`, allOf([row, this.within(last, at)])));
    }
    const ends = [...new Set([inside[0], inside.at(-1)])];
    const isAlwaysInside = ends.every((end) => end === descriptor.usable);
    if (isReported && !isAlwaysInside) lines.push(...descriptor.noteUnless(this.site, allOf(ends), coordinates));
    const terms = coordinates.map((coordinate, axis) => `${coordinate} * ${descriptor.stride(axis)}`);
    lines.push(`let address = ${[descriptor.start, ...terms].filter((term) => term !== '0u').join(' + ') || '0u'};`);
    return inside;
  }

  /** Coordinates wrap, so that a run which starts at -1 has its second element at 0. */
  private within(axis: number, offset: number): string {
    if (axis < 0) return 'true';
    const { most } = this.certainties[axis] ?? UNCERTAIN;
    if (most + offset < (this.descriptor.constantSize(axis) ?? 0)) return 'true';
    return `${this.coordinates[axis]}${offset ? ` + ${offset}u` : ''} < ${this.descriptor.size(axis)}`;
  }

  /** Adds the statements that load a run of narrow elements a word at a time, and returns each element. */
  private loadWords(lines: string[]): string[] {
    const { descriptor, bytes, count } = this;
    const words = Math.ceil((count * bytes) / 4);
    const isAligned = descriptor.layout.alignment === 4 && (this.innermost.multipleOf * bytes) % 4 === 0;
    for (let word = 0; word < words + Number(!isAligned); word++) {
      lines.push(`let word_${word} = ${descriptor.loadWordAround(this.addressOf((word * 4) / bytes))};`);
    }
    for (let word = 0; word < words && !isAligned; word++) {
      lines.push(`let run_${word} = ${this.library.include('join_words')}(address, word_${word}, word_${word + 1});`);
    }
    return Array.from({ length: count }, (_, at) => {
      const word = `${isAligned ? 'word' : 'run'}_${(at * bytes) >> 2}`;
      const shift = ((at * bytes) & 3) * 8;
      if (shift + bytes * 8 === 32) return `(${word} >> ${shift}u)`;
      return `(${shift ? `(${word} >> ${shift}u)` : word} & 0x${'ff'.repeat(bytes)}u)`;
    });
  }
}

function lowestBit(value: number): number {
  return value === 0 ? 1 : (value & -value) >>> 0;
}
