import {
  elementBytes,
  FIELD,
  isWritten,
  recordWords,
  STATE,
  type PipelineLayout,
  type Target,
  type TargetLayout,
} from '../../spirv/backend/layout.ts';
import type { Fault } from '../../spirv/backend/report-layout.ts';
import { specialiseSizes } from '../../spirv/backend/specialise-sizes.ts';
import { WgslBackend } from '../../spirv/backend/wgsl-backend.ts';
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

export interface Translation {
  readonly code: string;
  /** The source line of each line of `code`. */
  readonly sourceLines: readonly (number | undefined)[];
}

export interface Variant extends Translation, Kernel {
  readonly faults: readonly Fault[];
  readonly usesTable: boolean;
  readonly usesReports: boolean;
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

  /** The counts, if a dispatch with them is worth a pipeline of its own. */
  groupsToFix(groups: Triple): Triple | undefined {
    const invocations = [...groups, ...this.shader.workgroupSize].reduce((product, count) => product * count);
    return invocations >= LARGE_DISPATCH ? groups : undefined;
  }

  choose(plan: BindingPlan, uniformSites: readonly number[], groups: Triple | undefined): Variant {
    const exact = { targets: plan.targets, writableSlots: plan.writableSlots, uniformSites };
    return (
      (groups && this.find(this.exact, { ...exact, groups }, MOST_EXACT_VARIANTS.large)) ??
      this.find(this.exact, exact, MOST_EXACT_VARIANTS.small) ??
      this.find(this.anyShape, this.forAnyShape(exact), MOST_ANY_SHAPE_VARIANTS) ??
      this.add(this.universal, this.forAnyDescriptors(exact))
    );
  }

  /** A layout for a reader who has bound nothing: valid descriptors, with a binding for each resource. */
  typicalLayout(): PipelineLayout {
    const resources = [...new Set(this.targets.map(({ resource }) => resource))];
    return {
      targets: this.targets.map((target) => {
        const slot = resources.indexOf(target.resource);
        return { constants: shapeless(target, STATE.valid, slot), slots: [slot], alignment: alignmentOf(target, WORD) };
      }),
      writableSlots: resources.map((one) =>
        this.targets.some((target) => target.resource === one && isWritten(target)),
      ),
      uniformSites: [],
    };
  }

  translate(layout: PipelineLayout): Variant {
    const backend = new WgslBackend(this.shader, layout);
    // Unrolling lengthens the compilation, which only a large dispatch repays.
    const shader = layout.groups
      ? specialiseSizes(this.shader, (site, axis) => backend.fixedSize(site, axis))
      : this.shader;
    const { code, sourceLines } = writeWgsl(shader, backend);
    const { faults, usesTable, usesReports } = backend;
    const storageBuffers = layout.writableSlots.length + Number(usesTable) + Number(usesReports);
    const label = `shader ${this.shader.sourceFile ?? ''}`.trim();
    return { label, code, sourceLines, storageBuffers, faults, usesTable, usesReports };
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
      constants: shapeless(target, constants[FIELD.state] === STATE.valid ? STATE.valid : null, null),
      slots,
      alignment: alignmentOf(target, alignment),
    }));
    return { ...layout, targets };
  }

  private forAnyDescriptors(layout: PipelineLayout): PipelineLayout {
    const slots = layout.writableSlots.map((_, slot) => slot);
    const isMisaligned = this.forAnyShape(layout).targets.some(({ alignment }, at) => {
      const target = this.targets[at];
      return target !== undefined && alignment < alignmentOf(target, WORD);
    });
    const targets = this.loosen(layout, (target) => ({
      constants: shapeless(target, null, null),
      slots,
      alignment: alignmentOf(target, isMisaligned ? 1 : WORD),
    }));
    return { ...layout, targets, writableSlots: slots.map(() => true) };
  }

  private loosen(layout: PipelineLayout, change: (target: Target, known: TargetLayout) => TargetLayout) {
    return this.targets.flatMap((target, at) => (layout.targets[at] ? [change(target, layout.targets[at])] : []));
  }
}

function shapeless({ resource }: Target, state: number | null, slot: number | null): (number | null)[] {
  const constants = Array<number | null>(recordWords(resource)).fill(null);
  return constants.with(FIELD.state, state).with(FIELD.slot, slot).with(-1, elementBytes(resource));
}

/** No more than the elements need, so that rows of odd and even lengths share a pipeline. */
function alignmentOf({ resource }: Target, alignment: number): number {
  return resource.type.kind === 'tensor' ? Math.min(alignment, elementBytes(resource)) : alignment;
}
