import type { ImageInput } from './backend.ts';
import type { DescriptorAccess } from './descriptor-access.ts';
import { allOf, indent, onlyIf, type Library } from './library.ts';
import type { Texels } from './texels.ts';

const FILTERED_AXES = { '1D': 1, '2D': 2, '3D': 3, Cube: 2, Buffer: 1 } as const;

/** Writes the bodies of the functions that sample. Their loops hold one load, which keeps the compilation short. */
export class Sampling {
  readonly #axes: 1 | 2 | 3;
  readonly #isCube: boolean;

  constructor(
    private readonly library: Library,
    private readonly descriptor: DescriptorAccess,
    private readonly texels: Texels,
    private readonly given: ReadonlySet<ImageInput>,
  ) {
    this.#axes = FILTERED_AXES[texels.type.dimension];
    this.#isCube = texels.type.dimension === 'Cube';
  }

  sample(): string[] {
    const { library, texels } = this;
    const { isFloat } = texels;
    const weight = ['shares.x', 'shares.y', 'shares.z'].slice(0, this.#axes).join(' * ');
    const cubeWeight = () => library.call('cube_weight', 'area', 'wanted.xy', 'level.size.x', weight);
    const accumulate = () => [
      'let shares = select(1.0 - area.fraction, area.fraction, sides);',
      `let weight = share * ${this.#isCube ? cubeWeight() : weight};`,
      // An infinite texel without weight must not make the sum a NaN.
      'sum += weight * bitcast<vec4f>(select(vec4u(), colour, weight > 0.0));',
    ];
    const eachTap = [
      `let sides = ${library.call('tap_sides', 'tap')};`,
      'let wanted = select(low, high, sides);',
      ...this.#fetch('wanted', 'is_linear'),
      ...(isFloat ? accumulate() : []),
    ];
    const eachLevel = [
      `let level = ${texels.level('mips.level + pass_index')};`,
      'let share = select(1.0 - mips.fraction, mips.fraction, pass_index == 1u);',
      `let area = ${library.call('footprint_of', 'state', 'place', 'level.size', 'is_linear')};`,
      `let first = area.first${this.given.has('offset') ? ' + offset' : ''};`,
      `let low = ${this.#wrap('first')};`,
      `let high = ${this.#wrap('first + 1')};`,
      'for (var tap = 0u; tap < taps; tap++) {',
      ...indent(eachTap),
      '}',
    ];
    return [
      ...this.#begin(),
      `let mips = ${library.call('choose_mips', 'state', this.#lod(), texels.levels)};`,
      `let is_linear = ${isFloat ? 'mips.is_linear' : 'false'};`,
      `let taps = select(1u, ${2 ** this.#axes}u, is_linear);`,
      `let passes = ${isFloat && texels.levels !== '1u' ? 'select(1u, 2u, mips.fraction > 0.0)' : '1u'};`,
      'var sum = vec4f();',
      'for (var pass_index = 0u; pass_index < passes; pass_index++) {',
      ...indent(eachLevel),
      '}',
      `return ${texels.swizzle('select(bitcast<vec4u>(sum), colour, taps * passes == 1u)')};`,
    ];
  }

  gather(): string[] {
    const { library, texels } = this;
    const hasCorners = this.#isCube && texels.isFloat;
    return [
      ...this.#begin(),
      `let level = ${texels.level()};`,
      `let first = ${library.call('footprint_of', 'state', 'place', 'level.size', 'true')}.first;`,
      'var gathered = vec4u();',
      ...(hasCorners ? ['var corners = vec4<bool>();'] : []),
      'for (var tap = 0u; tap < 4u; tap++) {',
      ...indent([
        `let wanted = ${this.#wrap('first + vec3i(columns[tap], rows[tap], 0)')};`,
        ...this.#fetch('wanted', 'true'),
        `gathered[tap] = ${texels.swizzle('colour')}[component & 3u];`,
        ...(hasCorners ? ['corners[tap] = all(vec2u(wanted.xy) >= level.size.xy);'] : []),
      ]),
      '}',
      `return ${hasCorners ? library.call('fill_corner', 'gathered', 'corners') : 'gathered'};`,
    ];
  }

  /** Defines `state`, `border`, `place` (on the face, for a cube), `slice` (the first layer) and `colour`. */
  #begin(): string[] {
    const { descriptor, library, given } = this;
    const isSeparate = given.has('state');
    const hasSampler = isSeparate ? library.call('sampler_has', 'state', library.constant('IS_SAMPLER')) : undefined;
    const usable = allOf([descriptor.usable, hasSampler]);
    const faces = this.#isCube ? 6 : 1;
    const slice = () => `${faces} * ${library.call('nearest_layer', 'layer', `${descriptor.size(0)} / ${faces}u`)}`;
    const onFace = () => [
      `let face = ${library.call('cube_face', 'position')};`,
      `let place = ${library.call('face_position', 'position', 'face')};`,
    ];
    return [
      ...(usable === 'true' ? [] : onlyIf(`!(${usable})`, ['return vec4u();'])),
      ...(isSeparate
        ? []
        : [`let state = ${descriptor.sampler('state')};`, `let border = ${descriptor.sampler('border')};`]),
      ...(this.#isCube ? onFace() : ['let place = position;']),
      `let slice = ${given.has('layer') ? slice() : '0'};`,
      'var colour = vec4u();',
    ];
  }

  #lod(): string {
    const { library } = this;
    if (this.given.has('lod')) return 'lod';
    const gradients = ['along_x', 'along_y'].map((gradient) =>
      this.#isCube ? library.call('face_gradient', 'position', 'face', gradient) : gradient,
    );
    return library.call('gradient_lod', ...gradients, this.texels.size());
  }

  /** A cube ignores the address modes. */
  #wrap(texel: string): string {
    return this.#isCube ? texel : this.library.call('wrap_texel', 'state', texel, 'level.size');
  }

  /** Sets `colour` to that of a wrapped texel of `level`, or of the border. */
  #fetch(texel: string, crossesEdges: string): string[] {
    const { library, texels } = this;
    const at = this.#isCube
      ? `${library.call('cube_texel', `${texel}.xy`, 'face', 'level.size.x', crossesEdges)} + vec3i(0, 0, slice)`
      : { 1: `vec3i(${texel}.x, 0, slice)`, 2: `vec3i(${texel}.xy, slice)`, 3: texel }[this.#axes];
    return [
      `let at = vec3u(${at});`,
      'let inside = all(at < level.size);',
      `let texel = ${texels.load(`select(0u, ${library.call('texel_address', 'level', 'at')}, inside)`)};`,
      `colour = select(${library.call('border_colour', 'state', 'border', texels.one)}, ${texels.decode('texel')}, inside);`,
    ];
  }
}
