import type { ImageInput } from '../backend/backend.ts';
import { isImage } from '../backend/layout.ts';
import { scalarConstant, u32, zero } from '../ir/constants.ts';
import type { Expression } from '../ir/program.ts';
import {
  asNumeric,
  F32,
  I32,
  type ImageType,
  type NumericType,
  numericType,
  partCount,
  type Type,
  U32,
  VOID,
} from '../ir/types.ts';
import { nth, times } from '../lists.ts';
import { axesOf, imageOperands, sizeComponents, texelCoordinates } from '../read/image-operands.ts';
import type { Site, SiteOperation } from '../reflection.ts';
import type { Context, Lower } from './context.ts';
import { fromWord } from './memory.ts';
import { pointerTo } from './pointers.ts';

type Inputs = Partial<Record<ImageInput, Expression>>;

const WORDS_4 = numericType(U32.scalar, 4);
const CUBE_FACES = 6;
/** From the first texel of a footprint, in the order of a gather's result. */
const GATHERED = { columns: [0, 1, 1, 0], rows: [1, 1, 0, 0] };

/** One instruction on an image, which is its first operand. */
class ImageUse {
  readonly image: ImageType;
  readonly #operands: ReadonlyMap<string, number[]>;

  constructor(private readonly context: Context) {
    const { ids, at } = context;
    const operand = ids.operand(at, 0);
    const type = operand.kind === 'pointer' ? operand.pointee : operand;
    const image = type.kind === 'sampled-image' ? type.image : type;
    this.image = image.kind === 'image' ? image : at.fail('its operand is not an image');
    this.#operands = imageOperands(at);
  }

  /** The values of an image operand; none if it is missing. */
  operand(name: string): Expression[] {
    return (this.#operands.get(name) ?? []).map((id) => this.context.value(id));
  }

  /** As 32-bit integers; none if there is no offset. */
  offset(): Expression[] {
    return [...this.operand('ConstOffset'), ...this.operand('Offset')].flatMap((value) => this.convert(I32, value));
  }

  convert(type: NumericType, value: Expression): Expression[] {
    const { context } = this;
    return context.components(value).map((part) => {
      if (part.type === type) return part;
      if (type === F32) return context.operation('OpFConvert', type, [part]);
      const isResized = asNumeric(part.type).scalar !== U32.scalar;
      return context.operation(isResized ? 'OpSConvert' : 'OpBitcast', type, [part]);
    });
  }

  /** Filled up with zeros. */
  vector(type: NumericType, length: number, parts: readonly Expression[]): Expression {
    return this.context.construct(
      numericType(type.scalar, length),
      times(length, (axis) => parts[axis] ?? zero(type)),
    );
  }

  /** The second operand, with any offset, as x, y, and z or the layer. */
  texel(): Expression {
    const { context, image } = this;
    const offset = this.offset().map((step) => context.toBits(step));
    const parts = context
      .components(context.operand(1))
      .slice(0, texelCoordinates(image))
      .map((part, axis) => {
        const [index, step] = [context.toIndex(part), offset[axis]];
        return step ? context.words('OpIAdd', index, step) : index;
      });
    return this.vector(U32, 3, image.dimension === '1D' ? parts.toSpliced(1, 0, u32(0)) : parts);
  }

  /** The second operand, projected if the instruction says so. */
  position(): Inputs {
    const { context, image } = this;
    const parts = this.convert(F32, context.operand(1));
    const [along, extra] = [parts.slice(0, axesOf(image)), parts[axesOf(image)]];
    const project = (part: Expression) =>
      extra && this.#isProjective ? context.operation('OpFDiv', F32, [part, extra]) : part;
    return { position: this.vector(F32, 3, along.map(project)), ...(image.arrayed && { layer: extra }) };
  }

  /** Not yet evaluated. */
  access(operation: SiteOperation, type: Type, given: Inputs, details: Partial<Site> = {}): Expression {
    const { context } = this;
    const pointer = context.pointer(context.at.word(0));
    const { site, element } = context.reach(pointer, operation);
    Object.assign(site, this.#details(), details);
    const extended = context.at.has('SignExtend') ? I32 : context.at.has('ZeroExtend') ? U32 : undefined;
    if (extended && site.resource && isImage(site.resource.type)) site.resource.type.sampledType = extended.scalar;
    if (pointer.sampler) {
      const sampler = context.reach(
        { ...pointer.sampler, nonUniform: pointer.sampler.nonUniform || pointer.nonUniform },
        'sampler',
      );
      site.sampler = sampler.site;
      const part = (input: ImageInput) =>
        context.define(
          { kind: 'site', site: sampler.site, type: WORDS_4, inputs: [input], operands: [sampler.element] },
          'sampling',
        );
      given = { ...given, state: part('state'), border: part('border') };
    }
    const inputs = Object.keys(given) as ImageInput[];
    return { kind: 'site', site, type, inputs, operands: [element, ...Object.values(given)] };
  }

  colour(operation: SiteOperation, inputs: Inputs): Expression {
    const { context } = this;
    const bits = context.define(this.access(operation, WORDS_4, inputs), 'texel');
    return context.resultType === WORDS_4 ? bits : context.operation('OpBitcast', context.resultType, [bits]);
  }

  get #isProjective(): boolean {
    return this.context.at.op === 'OpImageSampleProjExplicitLod';
  }

  #details(): Partial<Site> {
    return {
      ...([...this.#operands.keys()].some((name) => name.includes('Offset')) && { hasOffset: true }),
      ...(this.#isProjective && { isProjective: true }),
    };
  }
}

const sample: Lower = (context) => {
  const use = new ImageUse(context);
  const inputs = use.position();
  const offset = use.offset();
  if (offset.length > 0) inputs.offset = use.vector(I32, 3, offset);
  const [lod] = use.operand('Lod').flatMap((value) => use.convert(F32, value));
  const [alongX, alongY] = use.operand('Grad').map((value) => use.vector(F32, 3, use.convert(F32, value)));
  return use.colour('image-sample', { ...inputs, ...(lod ? { lod } : { along_x: alongX, along_y: alongY }) });
};

const querySize: Lower = (context, at) => {
  const use = new ImageUse(context);
  const { image } = use;
  const inputs = at.op === 'OpImageQuerySizeLod' ? { mip: context.toIndex(context.operand(1)) } : {};
  const size = context.define(use.access('image-size', numericType(U32.scalar, 3), inputs), 'size');
  const type = asNumeric(context.resultType);
  const parts = times(sizeComponents(image), (axis) => {
    const isLayers = image.arrayed && axis === type.components - 1;
    const count = context.part(size, isLayers ? 2 : axis);
    const isFaces = isLayers && image.dimension === 'Cube';
    return fromWord(context, numericType(type.scalar), isFaces ? context.words('OpUDiv', count, CUBE_FACES) : count);
  });
  return parts.length === 1 ? nth(parts, 0) : context.construct(type, parts);
};

export const IMAGES: Record<string, Lower> = {
  OpSampledImage: (context, at) => ({ ...context.pointer(at.word(0)), sampler: context.pointer(at.word(1)) }),
  OpImage: (context, at) => ({ ...context.pointer(at.word(0)), sampler: undefined }),
  OpImageSampleExplicitLod: sample,
  OpImageSampleProjExplicitLod: sample,
  OpImageQuerySize: querySize,
  OpImageQuerySizeLod: querySize,

  OpImageQueryLevels: (context) =>
    fromWord(
      context,
      context.resultType,
      context.define(new ImageUse(context).access('image-levels', U32, {}), 'levels'),
    ),

  OpImageRead(context) {
    const use = new ImageUse(context);
    return use.colour('image-read', { at: use.texel() });
  },

  OpImageFetch(context) {
    const use = new ImageUse(context);
    const [level] = use.operand('Lod');
    return use.colour('image-fetch', { at: use.texel(), ...(level && { mip: context.toIndex(level) }) });
  },

  OpImageWrite(context) {
    const use = new ImageUse(context);
    const texel = context.operand(2);
    const texelComponents = partCount(texel.type) || 1;
    const colour =
      texelComponents === 4 && texel.type !== WORDS_4
        ? context.operation('OpBitcast', WORDS_4, [texel])
        : use.vector(
            U32,
            4,
            context.components(texel).map((part) => context.toBits(part)),
          );
    context.emit({
      kind: 'evaluate',
      value: use.access('image-write', VOID, { at: use.texel(), colour }, { texelComponents }),
    });
    return undefined;
  },

  OpImageGather(context) {
    const use = new ImageUse(context);
    const shared = use.offset();
    const own = use
      .operand('ConstOffsets')
      .flatMap((all) => context.parts(all))
      .map((offset) => use.convert(I32, offset));
    const along = (axis: number, steps: readonly number[]) =>
      use.vector(
        I32,
        4,
        steps.map(
          (step, tap) =>
            own[tap]?.[axis] ??
            context.operation('OpIAdd', I32, [shared[axis] ?? zero(I32), scalarConstant(I32, step)]),
        ),
      );
    const component = context.toIndex(context.operand(2));
    return use.colour('image-gather', {
      ...use.position(),
      columns: along(0, GATHERED.columns),
      rows: along(1, GATHERED.rows),
      component,
    });
  },

  OpImageTexelPointer(context, at) {
    const use = new ImageUse(context);
    return pointerTo({ kind: 'texel', type: use.image.texel, image: context.pointer(at.word(0)), at: use.texel() });
  },
};
