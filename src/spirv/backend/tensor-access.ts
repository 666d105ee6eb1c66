import { hex } from '../numeric/representation.ts';
import type { Site } from '../reflection.ts';
import { UNKNOWN, type Bounds } from './bounds.ts';
import { bitsType, type DescriptorAccess } from './descriptor-access.ts';
import { elementBytes } from './layout.ts';
import { allOf, choose, onlyIf, type Library } from './library.ts';

/**
 * Writes the function of one site that reads or writes a tensor. It counts in words wherever it can, because on a CPU
 * adapter a shift costs as much as six multiplications.
 */
export class TensorAccess {
  private readonly coordinates: string[];
  private readonly bytes: number;
  private readonly count: number;
  /** Whether the first element starts a word. */
  private readonly isAligned: boolean;
  /** So many elements, counted from the first, are all inside or all outside. */
  private readonly together: number;
  private readonly lines: string[] = [];
  /** For each element, the condition that it exists. */
  private readonly inside: string[] = [];
  private readonly defined = new Set<string>();

  constructor(
    private readonly library: Library,
    private readonly descriptor: DescriptorAccess,
    private readonly site: Site,
    private readonly bounds: readonly Bounds[],
  ) {
    const { rank, target, layout } = descriptor;
    const { multipleOf } = bounds[rank - 1] ?? UNKNOWN;
    const length = descriptor.constantSize(rank - 1) || 1;
    this.coordinates = Array.from({ length: rank }, (_, axis) => `at_${axis}`);
    this.bytes = elementBytes(target.resource);
    this.count = site.elementCount ?? 1;
    this.isAligned = layout.alignment === 4 && (multipleOf * this.bytes) % 4 === 0;
    const isAlwaysInRow = this.within(rank - 1, this.count - 1) === 'true';
    this.together = isAlwaysInRow ? this.count : Math.min(multipleOf, (length & -length) >>> 0);
  }

  read(element: string, coordinates: readonly string[], outOfBoundsBits?: string): string {
    const inputs = this.inputs(coordinates);
    const type = bitsType(this.bytes * 8);
    if (outOfBoundsBits !== undefined) inputs.push([`outside: ${type}`, outOfBoundsBits]);
    const outside = outOfBoundsBits !== undefined ? 'outside' : this.bytes === 8 ? 'vec2u()' : '0u';
    return this.descriptor.call(this.site, element, inputs, this.dataType, () => {
      // A shader that gives a value for them means to read outside.
      const hasMemory = this.open(outOfBoundsBits === undefined);
      const values = this.elements.map((at) => (hasMemory ? this.load(at, outside) : outside));
      const data = this.site.elementCount === undefined ? values.join() : `array(\n    ${values.join(',\n    ')},\n  )`;
      return [...this.lines, `return ${data};`];
    });
  }

  write(element: string, coordinates: readonly string[], bits: string): string {
    const inputs = this.inputs(coordinates);
    inputs.push([`data: ${this.dataType}`, bits]);
    const call = this.descriptor.call(this.site, element, inputs, '', () => {
      const stores = this.open(true) ? this.elements.flatMap((at) => this.store(at)) : [];
      return [...this.lines, ...stores];
    });
    return `${call};`;
  }

  private get elements(): number[] {
    return [...Array(this.count).keys()];
  }

  private get dataType(): string {
    const type = bitsType(this.bytes * 8);
    return this.site.elementCount === undefined ? type : `array<${type}, ${this.count}>`;
  }

  private inputs(values: readonly string[]): [string, string][] {
    return this.coordinates.map((name, axis) => [`${name}: u32`, values[axis] ?? '0u']);
  }

  /** Finds the descriptor and checks the coordinates. Returns whether there can be memory behind it. */
  private open(isReported: boolean): boolean {
    const { descriptor, coordinates, inside } = this;
    this.lines.push(...descriptor.open(this.site, coordinates));
    if (descriptor.layout.slots.length === 0) return false;
    const name = (label: string, condition: string) =>
      condition.includes(' ') ? this.define(label, () => condition) : condition;
    const inRow = allOf([descriptor.usable, ...coordinates.slice(0, -1).map((_, axis) => this.within(axis, 0))]);
    const row = name('in_row', inRow);
    for (const at of this.elements) {
      const first = inside[at - (at % this.together)];
      inside.push(first ?? name(`inside_${at}`, allOf([row, this.within(descriptor.rank - 1, at)])));
    }
    const ends = [...new Set([inside[0], inside.at(-1)])];
    if (isReported && ends.some((end) => end !== descriptor.usable)) {
      this.lines.push(...descriptor.noteUnless(this.site, allOf(ends), coordinates));
    }
    return true;
  }

  /** Coordinates wrap, so that a run which starts at -1 has its second element at 0. */
  private within(axis: number, offset: number): string {
    const { most } = this.bounds[axis] ?? UNKNOWN;
    if (axis < 0 || most + offset < (this.descriptor.constantSize(axis) ?? 0)) return 'true';
    return `${this.coordinates[axis]}${offset ? ` + ${offset}u` : ''} < ${this.descriptor.size(axis)}`;
  }

  private load(at: number, outside: string): string {
    const { descriptor, bytes, isAligned } = this;
    const inside = this.inside[at] ?? 'false';
    const word = (at * bytes) >> 2;
    const loadWord = (index: number) => descriptor.onWord('load_word', choose('0u', this.wordIndex(index), inside));
    if (isAligned && bytes >= 4) {
      return choose(outside, bytes === 8 ? `vec2u(${loadWord(word)}, ${loadWord(word + 1)})` : loadWord(word), inside);
    }
    if (isAligned && this.together >= Math.min(4 / bytes, this.count)) {
      const filler = outside === '0u' ? outside : `${outside} * 0x${bytes === 1 ? '01010101' : '00010001'}u`;
      return this.extract(
        this.define(`word_${word}`, () => choose(filler, loadWord(word), inside)),
        at,
      );
    }
    if (isAligned)
      return choose(
        outside,
        this.extract(
          this.define(`word_${word}`, () => loadWord(word)),
          at,
        ),
        inside,
      );
    if (this.count === 1 || descriptor.isMisaligned()) {
      return choose(
        outside,
        this.normalise(descriptor.load(choose('0u', this.address(at * bytes), inside), bytes * 8)),
        inside,
      );
    }
    const around = (index: number) =>
      this.define(`around_${index}`, () => descriptor.onWord('load_word_around', this.address(4 * index)));
    const joined = () =>
      `${this.library.include('join_words')}(${this.address(0)}, ${around(word)}, ${around(word + 1)})`;
    return choose(outside, this.extract(this.define(`word_${word}`, joined), at), inside);
  }

  private store(at: number): string[] {
    const { descriptor, bytes, isAligned } = this;
    const inside = this.inside[at] ?? 'false';
    const value = (index: number) => (this.site.elementCount === undefined ? 'data' : `data[${index}]`);
    const word = (at * bytes) >> 2;
    const storeWord = (index: number, bits: string) =>
      `${descriptor.onWord('store_word', this.wordIndex(index), bits)};`;
    if (isAligned && bytes === 8) {
      return onlyIf(inside, [storeWord(word, `${value(at)}.x`), storeWord(word + 1, `${value(at)}.y`)]);
    }
    const perWord = 4 / bytes;
    if (!isAligned || this.together < perWord || (word + 1) * perWord > this.count) {
      return onlyIf(inside, [descriptor.store(this.address(at * bytes), bytes * 8, value(at))]);
    }
    if (at % perWord !== 0) return [];
    const scaled = (index: number) => value(at + index) + (index ? ` * 0x1${'00'.repeat(index * bytes)}u` : '');
    return onlyIf(inside, [storeWord(word, Array.from({ length: perWord }, (_, index) => scaled(index)).join(' + '))]);
  }

  /** A narrow element, out of the word of the run that holds it. */
  private extract(word: string, at: number): string {
    const shift = ((at * this.bytes) & 3) * 8;
    if (shift > 0 && this.library.layout.isForCpu) {
      return this.normalise(
        this.library.call(
          'bits_without_shift',
          word,
          hex((256 ** this.bytes - 1) * 2 ** shift),
          `0x1.8p${23 + shift}f`,
          hex(256 ** this.bytes - 1),
        ),
      );
    }
    if (shift + this.bytes * 8 === 32) return this.normalise(`(${word} >> ${shift}u)`);
    return this.normalise(`(${shift ? `(${word} >> ${shift}u)` : word} & 0x${'ff'.repeat(this.bytes)}u)`);
  }

  private normalise(bits: string): string {
    const { type } = this.descriptor.target.resource;
    return type.kind === 'tensor' && type.element.kind === 'bool' ? `u32(${bits} != 0u)` : bits;
  }

  /** Of a byte of the run. */
  private address(offset: number): string {
    const first = this.define('address', () => this.place('bytes', (last) => scale(last, this.bytes)));
    return offset ? `${first} + ${offset}u` : first;
  }

  /** Of a word of an aligned run. */
  private wordIndex(offset: number): string {
    // The shift keeps the sign of a run that starts before its row.
    const inWords = (last: string) =>
      this.bytes < 4 ? `u32(i32(${last}) >> ${2 / this.bytes}u)` : scale(last, this.bytes / 4);
    const first = this.define('index', () => this.place('words', inWords));
    return offset ? `${first} + ${offset}u` : first;
  }

  private place(unit: 'bytes' | 'words', inRow: (coordinate: string) => string): string {
    const row = this.descriptor.rowTerms(this.coordinates.slice(0, -1), unit);
    return [...row, inRow(this.coordinates.at(-1) ?? '0u')].join(' + ');
  }

  /** Adds a `let` the first time that its name is asked for. */
  private define(name: string, value: () => string): string {
    if (!this.defined.has(name)) {
      const statement = `let ${name} = ${value()};`;
      this.lines.push(statement);
      this.defined.add(name);
    }
    return name;
  }
}

function scale(value: string, factor: number): string {
  return factor === 1 ? value : `${value} * ${factor}u`;
}
