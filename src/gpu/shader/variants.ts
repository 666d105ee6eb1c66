import { IMAGE_FIELD } from '../../spirv/backend/image-layout.ts';
import {
  writesThroughAddresses,
  elementBytes,
  FIELD,
  isImage,
  isWritten,
  recordWords,
  STATE,
  type PipelineLayout,
  type Target,
  type TargetLayout,
} from '../../spirv/backend/layout.ts';
import type { Fault } from '../../spirv/backend/report-layout.ts';
import { specialiseSizes, unrollNarrowRows } from '../../spirv/backend/specialise-sizes.ts';
import { WgslBackend } from '../../spirv/backend/wgsl-backend.ts';
import { bundleInvocations, canBundle } from '../../spirv/bundle/index.ts';
import { writeWgsl } from '../../spirv/index.ts';
import type { Shader } from '../../spirv/reflection.ts';
import { WORD } from '../alignment.ts';
import type { Kernel } from '../kernels.ts';
import type { Triple } from './dispatch.ts';
import type { BindingPlan } from './plan.ts';

/** A pipeline takes tens of milliseconds to compile, so only so many are made for particular shapes. */
const MOST_EXACT_VARIANTS = { small: 4, large: 12 };
const MOST_ANY_SHAPE_VARIANTS = 8;

/** From this many invocations, a dispatch gains enough from a pipeline that knows its workgroup counts. */
const LARGE_DISPATCH = 16384;

const FORMAT_FIELDS: readonly number[] = [
  IMAGE_FIELD.texelBytes,
  IMAGE_FIELD.packedOffsets,
  IMAGE_FIELD.packedWidths,
  IMAGE_FIELD.codec,
];

export interface Translation {
  readonly code: string;
  /** The source line of each line of `code`. */
  readonly sourceLines: readonly (number | undefined)[];
}

export interface Variant extends Translation, Kernel {
  readonly faults: readonly Fault[];
  readonly usesTable: boolean;
  readonly usesReports: boolean;
  /** The counts to run it with, if it serves only one kind of dispatch. Bundling makes them fewer than were asked for. */
  readonly groups?: Triple;
}

/**
 * A shader's pipelines, in three tiers: for exact shapes, for any shape in given bindings, and for any descriptors at
 * all. Each tier takes over when the one before is full, so the number is bounded and none is compiled twice.
 */
export class Variants {
  private readonly exact = new Map<string, Variant>();
  private readonly anyShape = new Map<string, Variant>();
  private readonly universal = new Map<string, Variant>();

  constructor(
    private readonly shader: Shader,
    private readonly targets: readonly Target[],
  ) {}

  /** Whether a dispatch with these counts is worth a pipeline of their own. */
  isLarge([x, y, z]: Triple): boolean {
    const [width, height, depth] = this.shader.workgroupSize;
    return x * y * z * width * height * depth >= LARGE_DISPATCH;
  }

  choose(plan: BindingPlan, uniformSites: readonly number[], groups: Triple | undefined, isForCpu: boolean): Variant {
    const { targets, writableSlots, slotWords, addressSlots } = plan;
    const known = { targets, writableSlots, addressSlots, uniformSites, isForCpu };
    const exact = { ...known, slotWords };
    return (
      (groups && this.find(this.exact, { ...exact, groups }, MOST_EXACT_VARIANTS.large)) ??
      this.find(this.exact, exact, MOST_EXACT_VARIANTS.small) ??
      this.find(this.anyShape, this.forAnyShape(known), MOST_ANY_SHAPE_VARIANTS) ??
      this.add(this.universal, this.forAnyDescriptors(known))
    );
  }

  /** A layout for a reader who has bound nothing: valid descriptors, with a binding for each resource. */
  typicalLayout(): PipelineLayout {
    const resources = [...new Set(this.targets.map(({ resource }) => resource))];
    const { usesAddresses } = this.shader;
    return {
      targets: this.targets.map((target) => {
        const slot = resources.indexOf(target.resource);
        return { constants: shapeless(target, STATE.valid, slot), slots: [slot], alignment: loosest(target, WORD) };
      }),
      writableSlots: [
        ...resources.map((one) => this.targets.some((target) => target.resource === one && isWritten(target))),
        ...(usesAddresses ? [writesThroughAddresses(this.shader)] : []),
      ],
      addressSlots: usesAddresses ? [resources.length] : [],
      uniformSites: [],
    };
  }

  translate(layout: PipelineLayout): Variant {
    const backend = new WgslBackend(this.shader, layout);
    const { groups, isForCpu } = layout;
    // Unrolling and bundling lengthen the compilation, which only a large dispatch repays.
    if (!groups || !this.isLarge(groups)) return this.write(this.shader, backend, layout);
    const shader = specialiseSizes(this.shader, (site, axis) => backend.fixedSize(site, axis));
    const plain = this.write(unrollNarrowRows(shader), backend, layout);
    // A report names its invocation, so only a shader with nothing to report can be bundled.
    const bundled = isForCpu && !plain.usesReports && canBundle(shader) && bundleInvocations(shader, groups);
    if (!bundled) return plain;
    const smaller = { ...layout, groups: bundled.groups };
    const variant = this.write(bundled.shader, new WgslBackend(bundled.shader, smaller), smaller);
    return variant.usesReports ? plain : variant;
  }

  private write(shader: Shader, backend: WgslBackend, { groups, writableSlots }: PipelineLayout): Variant {
    const { code, sourceLines } = writeWgsl(shader, backend);
    const { faults, usesTable, usesReports } = backend;
    const storageBuffers = writableSlots.length + Number(usesTable) + Number(usesReports);
    const label = `shader ${shader.sourceFile ?? ''}`.trim();
    return { label, code, sourceLines, storageBuffers, faults, usesTable, usesReports, groups };
  }

  private find(tier: Map<string, Variant>, layout: PipelineLayout, most: number): Variant | undefined {
    return tier.size < most ? this.add(tier, layout) : tier.get(JSON.stringify(layout));
  }

  private add(tier: Map<string, Variant>, layout: PipelineLayout): Variant {
    const key = JSON.stringify(layout);
    const variant = tier.get(key) ?? this.translate(layout);
    tier.set(key, variant);
    return variant;
  }

  private forAnyShape(layout: PipelineLayout): PipelineLayout {
    const targets = this.loosen(layout, (target, { constants, slots, alignment }) => ({
      constants: shapeless(target, constants[FIELD.state] === STATE.valid ? STATE.valid : null, null).map(
        (loose, field) =>
          isImage(target.resource.type) && FORMAT_FIELDS.includes(field) ? (constants[field] ?? null) : loose,
      ),
      slots,
      alignment: alignmentOf(target, alignment),
    }));
    return { ...layout, targets };
  }

  private forAnyDescriptors(layout: PipelineLayout): PipelineLayout {
    const slots = layout.writableSlots.map((_, slot) => slot);
    const isMisaligned = this.forAnyShape(layout).targets.some(({ alignment }, at) => {
      const target = this.targets[at];
      return target !== undefined && alignment < loosest(target, WORD);
    });
    const targets = this.loosen(layout, (target) => ({
      constants: shapeless(target, null, null),
      slots,
      alignment: loosest(target, isMisaligned ? 1 : WORD),
    }));
    const addressSlots = this.shader.usesAddresses ? slots : [];
    return { ...layout, targets, addressSlots, writableSlots: slots.map(() => true) };
  }

  private loosen(layout: PipelineLayout, change: (target: Target, known: TargetLayout) => TargetLayout) {
    return this.targets.flatMap((target, at) => (layout.targets[at] ? [change(target, layout.targets[at])] : []));
  }
}

function shapeless({ resource }: Target, state: number | null, slot: number | null): (number | null)[] {
  const constants = Array<number | null>(recordWords(resource))
    .fill(null)
    .with(FIELD.state, state)
    .with(FIELD.slot, slot);
  return isImage(resource.type) || resource.type.kind === 'sampler'
    ? constants
    : constants.with(-1, elementBytes(resource));
}

/** For a pipeline that knows no formats, in which a texel may be anywhere. */
function loosest(target: Target, alignment: number): number {
  return isImage(target.resource.type) ? 1 : alignmentOf(target, alignment);
}

/** No more than the elements need, so that rows of odd and even lengths share a pipeline. */
function alignmentOf({ resource }: Target, alignment: number): number {
  return resource.type.kind === 'tensor' ? Math.min(alignment, elementBytes(resource)) : alignment;
}
