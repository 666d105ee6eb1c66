import type { ImageResourceType } from '../reflection.ts';
import type { DescriptorAccess, InSlot } from './descriptor-access.ts';
import { CODECS, IMAGE_FIELD } from './image-layout.ts';
import { FIELD } from './layout.ts';
import type { Library } from './library.ts';

/** Writes the expressions that find, move and convert the texels of a descriptor, for use after its `open`. */
export class Texels {
  constructor(
    private readonly library: Library,
    private readonly descriptor: DescriptorAccess,
    readonly type: ImageResourceType,
  ) {}

  get isFloat(): boolean {
    return this.type.sampledType.kind === 'float';
  }

  /** The bits of the number one. */
  get one(): string {
    return this.isFloat ? '0x3f800000u' : '1u';
  }

  get levels(): string {
    return this.descriptor.field(IMAGE_FIELD.levels);
  }

  /** Of the first level: x, y, and z or the layers. */
  size(mayHoist = true): string {
    return this.#innermostFirst(FIELD.shape, mayHoist);
  }

  /** An ImageLevel, which must exist. Without an index, the first. */
  level(index?: string): string {
    const { descriptor, library } = this;
    const base = library.call('ImageLevel', descriptor.start, this.size(), this.#innermostFirst(FIELD.shape + 3));
    if (index === undefined || this.levels === '1u') return base;
    return library.call('image_level', base, descriptor.field(IMAGE_FIELD.levelTable), index);
  }

  /** The raw texel at a byte address. */
  load(address: string): string {
    return this.#move('load', [['u32', address]], 'vec4u');
  }

  /** A statement. */
  store(address: string, colour: string): string {
    const codes = this.#convert('encode', colour);
    const texel = this.library.call('join_texel', codes, this.#offsets, this.#widths);
    return `${this.#move('store', [['u32', address]], '', ['vec4u', texel])};`;
  }

  /** A raw texel's colour, before it is swizzled. */
  decode(texel: string): string {
    return this.#convert('decode', this.library.call('split_texel', texel, this.#offsets, this.#widths));
  }

  /** Also fills in the components that the format lacks. */
  swizzle(colour: string): string {
    return this.library.call('swizzle_colour', colour, this.#unpack(IMAGE_FIELD.packedSwizzle), this.one);
  }

  get #offsets(): string {
    return this.#unpack(IMAGE_FIELD.packedOffsets);
  }

  get #widths(): string {
    return this.#unpack(IMAGE_FIELD.packedWidths);
  }

  #innermostFirst(first: number, mayHoist = true): string {
    return `vec3u(${[2, 1, 0].map((axis) => this.descriptor.field(first + axis, mayHoist)).join(', ')})`;
  }

  #unpack(field: number): string {
    const word = this.descriptor.layout.constants[field];
    if (typeof word !== 'number') return this.library.call('bytes_of_word', this.descriptor.field(field));
    return `vec4u(${[0, 8, 16, 24].map((shift) => (word >>> shift) & 0xff).join(', ')})`;
  }

  #move(way: 'load' | 'store', address: [string, string][], result: string, ...data: [string, string][]): string {
    const { descriptor, library } = this;
    const { alignment, constants } = descriptor.layout;
    const manner = alignment === 4 ? 'aligned' : constants[IMAGE_FIELD.texelBytes] === alignment ? 'narrow' : 'any';
    const name = `${way}_${manner}_texel`;
    const inSlot: InSlot = (slot, values) => `${library.include(name, slot)}(${values.join(', ')})`;
    return descriptor.reach(
      name,
      [...address, ['u32', descriptor.field(IMAGE_FIELD.texelBytes)], ...data],
      result,
      inSlot,
    );
  }

  #convert(way: 'decode' | 'encode', value: string): string {
    const { descriptor, library, isFloat } = this;
    const known = CODECS[descriptor.layout.constants[IMAGE_FIELD.codec] ?? -1];
    if (known) return library.call(`${way}_${known}`, value, this.#widths);
    const choices = CODECS.filter((codec) => codec.endsWith('int') !== isFloat);
    const signature = '(codec: u32, value: vec4u, widths: vec4u) -> vec4u';
    const callee = library.define(`tg_${way}_any_${isFloat ? 'float' : 'integer'}`, signature, () => [
      'switch codec {',
      ...choices.map((codec, at) => {
        const label = at === 0 ? 'default' : `case ${CODECS.indexOf(codec)}u`;
        return `  ${label} { return ${library.call(`${way}_${codec}`, 'value', 'widths')}; }`;
      }),
      '}',
    ]);
    return `${callee}(${descriptor.field(IMAGE_FIELD.codec)}, ${value}, ${this.#widths})`;
  }
}
