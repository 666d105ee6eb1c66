import type { ImageResourceType, Site } from '../reflection.ts';
import type { AtomicOperation, ImageInput, ImageInputs } from './backend.ts';
import { atomicInSlot } from './buffer-access.ts';
import type { DescriptorAccess } from './descriptor-access.ts';
import { allOf, choose, onlyIf, type Library } from './library.ts';
import { Sampling } from './sampling.ts';
import { Texels } from './texels.ts';

const INPUT_TYPES: Record<ImageInput, string> = {
  at: 'vec3u',
  mip: 'u32',
  colour: 'vec4u',
  operand: 'u32',
  comparator: 'u32',
  position: 'vec3f',
  layer: 'f32',
  lod: 'f32',
  along_x: 'vec3f',
  along_y: 'vec3f',
  offset: 'vec3i',
  columns: 'vec4i',
  rows: 'vec4i',
  component: 'u32',
  state: 'vec4u',
  border: 'vec4u',
};

/** Writes the function of one site that reaches an image. A texel outside it reads as zero bits, and is not written. */
export class ImageAccess {
  readonly #texels: Texels;
  readonly #given: ReadonlySet<ImageInput>;

  constructor(
    private readonly library: Library,
    private readonly descriptor: DescriptorAccess,
    private readonly site: Site,
    type: ImageResourceType,
    private readonly inputs: ImageInputs,
  ) {
    this.#texels = new Texels(library, descriptor, type);
    this.#given = new Set(inputs.map(([name]) => name));
  }

  /** An expression; for a write, a statement. */
  write(element: string, atomic: AtomicOperation): string {
    const sampling = new Sampling(this.library, this.descriptor, this.#texels, this.#given);
    const call = (result: string, body: () => string[], variety?: string) => this.#call(element, result, body, variety);
    switch (this.site.operation) {
      case 'image-write':
        return `${call('', () => this.#store())};`;
      case 'image-atomic':
        return call('u32', () => this.#atomic(atomic), atomic.replace('-', '_'));
      case 'image-size':
        return call('vec3u', () => this.#size());
      case 'image-levels':
        return call('u32', () => [`return ${choose('0u', this.#texels.levels, this.descriptor.usable)};`]);
      case 'image-sample':
        return call('vec4u', () => sampling.sample());
      case 'image-gather':
        return call('vec4u', () => sampling.gather());
      default:
        return call('vec4u', () => this.#load());
    }
  }

  #call(element: string, result: string, reach: () => string[], variety?: string): string {
    const { descriptor, site } = this;
    const inputs = this.inputs.map(([name, code]): [string, string] => [`${name}: ${INPUT_TYPES[name]}`, code]);
    const withoutMemory = result ? [`return ${result}();`] : [];
    const body = () => [
      ...descriptor.open(site, []),
      ...(descriptor.layout.slots.length > 0 ? reach() : withoutMemory),
    ];
    return descriptor.call(site, element, inputs, result, body, variety);
  }

  /** Defines `level`, and gives the conditions that it is the one that was asked for. */
  #findLevel(): [statement: string, conditions: string[]] {
    const texels = this.#texels;
    const { usable } = this.descriptor;
    if (!this.#given.has('mip')) return [`let level = ${texels.level()};`, [usable]];
    const exists = `mip < ${texels.levels}`;
    return [`let level = ${texels.level(`select(0u, mip, ${exists})`)};`, [usable, exists]];
  }

  /** Defines `inside` and `address`. */
  #findTexel(): string[] {
    const [level, conditions] = this.#findLevel();
    const details = ['at.x', 'at.y', 'at.z', ...(this.#given.has('mip') ? ['mip'] : [])];
    return [
      level,
      `let inside = ${allOf([...conditions, 'all(at < level.size)'])};`,
      ...this.descriptor.noteUnless(this.site, 'inside', details),
      `let address = select(0u, ${this.library.call('texel_address', 'level', 'at')}, inside);`,
    ];
  }

  #load(): string[] {
    const texels = this.#texels;
    return [
      ...this.#findTexel(),
      `let texel = select(vec4u(), ${texels.load('address')}, inside);`,
      `let colour = ${texels.decode('texel')};`,
      `return ${choose('vec4u()', texels.swizzle('colour'), this.descriptor.usable)};`,
    ];
  }

  #store(): string[] {
    return [...this.#findTexel(), ...onlyIf('inside', [this.#texels.store('address', 'colour')])];
  }

  #atomic(operation: AtomicOperation): string[] {
    const names = ['address', ...(['operand', 'comparator'] as const).filter((name) => this.#given.has(name))];
    const old = this.descriptor.reach(
      `atomic_${operation.replace('-', '_')}`,
      names.map((name) => ['u32', name]),
      'u32',
      (slot, values) => atomicInSlot(this.library, operation, slot, values),
    );
    // In a view of a narrower format, the word would hold bytes that are not the texel's.
    const isWord = `((address | level.strides.x) & 3u) == 0u`;
    return [
      ...this.#findTexel(),
      'var old = 0u;',
      ...onlyIf(allOf(['inside', isWord]), [`old = ${old};`]),
      'return old;',
    ];
  }

  #size(): string[] {
    // Private variables would hide from WGSL's analysis that the result is uniform.
    if (!this.#given.has('mip'))
      return [`return ${choose('vec3u()', this.#texels.size(false), this.descriptor.usable)};`];
    const [level, conditions] = this.#findLevel();
    return [level, `return ${choose('vec3u()', 'level.size', allOf(conditions))};`];
  }
}
