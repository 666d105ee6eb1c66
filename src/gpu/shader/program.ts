import {
  writesThroughAddresses,
  mayUseTable,
  PARAMETER,
  parameterLayout,
  targetsOf,
  type ParameterLayout,
  type Target,
} from '../../spirv/backend/layout.ts';
import type { Resource, Shader } from '../../spirv/reflection.ts';
import { WORD } from '../alignment.ts';
import { placeOf } from '../copy/rows.ts';
import { COUNTS_SIZE, type Encoder } from '../encoder.ts';
import type { Gpu } from '../gpu.ts';
import type { Binding } from '../kernels.ts';
import type { GpuWork } from '../work.ts';
import { bindingLimits, checkGroupsFit, checkShaderFits, checkSharedMemoryFits } from './device-limits.ts';
import type { AddressableRange, ShaderBindings, ShaderDispatch, Triple } from './dispatch.ts';
import { sizeOf } from './packing.ts';
import { planBindings, type BindingPlan } from './plan.ts';
import type { ShaderReporter } from './reporter.ts';
import { Variants, type Translation, type Variant } from './variants.ts';

export { ShaderBindingError } from './dispatch.ts';
export type { Descriptor, ShaderBindings, ShaderDispatch, ShaderReport, ShaderReportKind } from './dispatch.ts';
export { ShaderReporter } from './reporter.ts';

/** How dispatches with the same descriptors and counts are run. */
interface Launch {
  /** Missing if they are indirect. */
  readonly groups: Triple | undefined;
  readonly fixesGroups: boolean;
  readonly variant: Variant;
  /** Kept if no dispatch has anything of its own but its push constants, which are these. */
  kept?: { readonly work: GpuWork; readonly pushConstants: Uint8Array };
}

/** All that is kept for one combination of descriptors. */
interface Prepared {
  readonly plan: BindingPlan;
  readonly groupLimit: number;
  readonly isOnCpu: boolean;
  launch?: Launch;
  /** How many dispatches in a row have had the counts of `launch`. */
  repeats: number;
  bindings?: readonly Binding[];
}

/** A tree with a level for each resource, whose edges are descriptor arrays, and one for what is addressable. It forgets what the caller forgets. */
interface CacheNode {
  readonly children: WeakMap<object, CacheNode>;
  prepared?: Prepared;
}

/** A small dispatch that has come this often in a row is worth a pipeline that knows its counts, as a large one is. */
const MANY_REPEATS = 1000;

const NO_RANGES: readonly AddressableRange[] = [];

/** A shader that can be dispatched. It is translated and compiled when a dispatch first needs it. */
export class ShaderProgram {
  private readonly targets: readonly Target[];
  private readonly resources: readonly Resource[];
  private readonly parameters: ParameterLayout;
  private readonly variants: Variants;
  private readonly cache: CacheNode = { children: new WeakMap() };
  private uniformSites: readonly number[] | undefined;

  constructor(readonly shader: Shader) {
    this.targets = targetsOf(shader);
    this.resources = [...new Set(this.targets.map(({ resource }) => resource))];
    this.parameters = parameterLayout(shader, this.targets);
    this.variants = new Variants(shader, this.targets);
  }

  /** Work to be run once for each call, before the reporter's next `collect`. Throws a ShaderBindingError if WebGPU cannot do it. */
  dispatch<Tag>(gpu: Gpu, reporter: ShaderReporter<Tag>, dispatch: ShaderDispatch<Tag>): GpuWork {
    const { groups, pushConstants, tag } = dispatch;
    const [direct, indirect] = 'allocation' in groups ? [undefined, groups] : [groups, undefined];
    const prepared = this.prepare(gpu, dispatch);
    const { plan, groupLimit } = prepared;
    if (direct) checkGroupsFit(groupLimit, direct);
    if (direct?.includes(0)) return { reads: [], writes: [], encode: () => undefined };

    const launch = this.launchFor(gpu, prepared, dispatch, direct);
    if (launch.kept?.pushConstants === pushConstants) return launch.kept.work;
    const { variant } = launch;
    const { faults, usesReports, usesTable } = variant;
    const most = (axis: 0 | 1 | 2) => Math.min(dispatch.mostGroups?.[axis] ?? Infinity, groupLimit);
    const mostGroups = indirect && ([most(0), most(1), most(2)] as const);
    const { scratch } = reporter;
    const memory = plan.slots.map(({ direct, size }, slot) => ({
      ...(direct ?? { buffer: scratch.take(slot, size), offset: 0 }),
      size,
    }));
    const table = usesTable ? scratch.take('table', plan.table.byteLength) : undefined;
    const reporting = { tag, sites: this.shader.sites, faults, arrayLengths: plan.arrayLengths, mostGroups };
    const reserved = usesReports || indirect ? reporter.reserve(reporting) : undefined;
    const page = reserved?.page.allocation.buffer;
    const buffers = keepBindings(prepared, memory, [table, usesReports ? page : undefined]);

    const workgroups = 'allocation' in groups ? placeOf(groups) : (variant.groups ?? groups);

    const encode = (encoder: Encoder) => {
      // The encoder copies the parameters at once, so all dispatches can fill in the same array.
      const { parameters } = plan;
      parameters.set(direct ?? [], PARAMETER.groups);
      parameters[PARAMETER.firstCell] = reserved?.firstCell ?? 0;
      parameters[PARAMETER.serial] = reserved?.serial ?? 0;
      const pushed = new Uint8Array(
        parameters.buffer,
        PARAMETER.pushConstants * WORD,
        this.parameters.pushConstantBytes,
      );
      pushed.fill(0).set(pushConstants.subarray(0, pushed.length));

      reserved?.page.prepare(encoder);
      if (table) scratch.uploadTable(encoder, plan.table, table);
      if (indirect && reserved && page) {
        const { buffer, offset } = placeOf(indirect);
        encoder.commands.copyBufferToBuffer(
          buffer,
          offset,
          page,
          (reserved.firstCell + faults.length) * WORD,
          COUNTS_SIZE,
        );
      }
      copyGathered(encoder, plan, buffers, 'in');
      encoder.dispatch(variant, { parameters, buffers, workgroups });
      copyGathered(encoder, plan, buffers, 'out');
    };
    const work = { reads: indirect ? [...plan.reads, indirect] : plan.reads, writes: plan.writes, encode };
    if (!reserved && !table && plan.slots.every(({ direct }) => direct)) launch.kept = { work, pushConstants };
    return work;
  }

  /** The WGSL, for people to read: for these descriptors, or else for valid ones of any shape. */
  wgsl(bindings?: ShaderBindings): Translation {
    let layout = this.variants.typicalLayout();
    if (bindings) {
      const { targets, writableSlots, addressSlots } = this.plan(bindings);
      layout = { targets, writableSlots, addressSlots, uniformSites: this.sitesToCheck(bindings) };
    }
    const { code, sourceLines } = this.variants.translate(layout);
    return { code, sourceLines };
  }

  private prepare(gpu: Gpu, bindings: ShaderBindings): Prepared {
    let node = this.cache;
    for (const resource of this.resources) node = childOf(node, bindings.descriptors(resource));
    if (this.shader.usesAddresses) node = childOf(node, bindings.addressable?.() ?? NO_RANGES);
    if (node.prepared) return node.prepared;
    const { limits, adapterInfo } = gpu.device;
    return (node.prepared = {
      plan: this.plan(bindings, limits),
      groupLimit: limits.maxComputeWorkgroupsPerDimension,
      isOnCpu: adapterInfo?.architecture === 'swiftshader',
      repeats: 0,
    });
  }

  private plan(bindings: ShaderBindings, limits?: GPUSupportedLimits): BindingPlan {
    if (limits) checkShaderFits(limits, this.shader, this.parameters);
    const descriptors = new Map(this.resources.map((resource) => [resource, bindings.descriptors(resource)]));
    const { usesAddresses } = this.shader;
    const addressable = usesAddresses
      ? {
          ranges: bindings.addressable?.() ?? NO_RANGES,
          isWritten: writesThroughAddresses(this.shader),
        }
      : undefined;
    const ownBindings = 1 + Number(mayUseTable(this.shader, this.targets));
    return planBindings(this.targets, this.parameters, descriptors, bindingLimits(ownBindings, limits), addressable);
  }

  private launchFor(gpu: Gpu, prepared: Prepared, bindings: ShaderBindings, groups: Triple | undefined): Launch {
    const { plan, isOnCpu, launch: last } = prepared;
    const isRepeat = last !== undefined && [0, 1, 2].every((axis) => last.groups?.[axis] === groups?.[axis]);
    prepared.repeats = isRepeat ? prepared.repeats + 1 : 1;
    const fixesGroups = groups !== undefined && (prepared.repeats >= MANY_REPEATS || this.variants.isLarge(groups));
    if (isRepeat && last.fixesGroups === fixesGroups) return last;
    const variant =
      last && !last.fixesGroups && !fixesGroups
        ? last.variant
        : this.variants.choose(plan, this.sitesToCheck(bindings), fixesGroups ? groups : undefined, isOnCpu);
    if (variant !== last?.variant) checkSharedMemoryFits(gpu.device.limits, this.shader, variant.code);
    return (prepared.launch = { groups, fixesGroups, variant });
  }

  private sitesToCheck({ checkUniformity }: ShaderBindings): readonly number[] {
    const { sites, workgroupSize } = this.shader;
    if (workgroupSize.every((size) => size === 1)) return [];
    this.uniformSites ??= sites.filter((site) => site.index === 'dynamic' && checkUniformity(site)).map(({ id }) => id);
    return this.uniformSites;
  }
}

function childOf({ children }: CacheNode, key: object): CacheNode {
  let child = children.get(key);
  if (!child) children.set(key, (child = { children: new WeakMap() }));
  return child;
}

/** Returns the same array for as long as the buffers are the same, which lets the encoder keep its bind group. */
function keepBindings(prepared: Prepared, memory: Binding[], whole: (GPUBuffer | undefined)[]): readonly Binding[] {
  const wanted = [...memory, ...whole.flatMap((buffer) => (buffer ? [{ buffer, offset: 0, size: buffer.size }] : []))];
  const kept = prepared.bindings;
  if (kept?.length === wanted.length && kept.every(({ buffer }, at) => buffer === wanted[at]?.buffer)) return kept;
  return (prepared.bindings = wanted);
}

/** Brings what could not be bound where it lies to its scratch buffer, or takes back what may have been written. */
function copyGathered(encoder: Encoder, { slots }: BindingPlan, bindings: readonly Binding[], way: 'in' | 'out'): void {
  for (const [slot, { direct, pieces }] of slots.entries()) {
    const scratch = bindings[slot]?.buffer;
    if (direct || !scratch) continue;
    for (const { piece, start } of pieces) {
      const { buffer, first, isWritten } = piece;
      if (way === 'in') encoder.commands.copyBufferToBuffer(buffer, first, scratch, start, sizeOf(piece));
      else if (isWritten) encoder.commands.copyBufferToBuffer(scratch, start, buffer, first, sizeOf(piece));
    }
  }
}
