import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { isUpdatableWhileBound, runsOf, type DescriptorSet } from './set.ts';
import type { Run } from './table.ts';
import { SAMPLER } from './types.ts';
import { breaksInSpan, checkSpanFits, checkWriteSource, checkWriteTarget } from './write-rules.ts';

type Copy = Struct<'VkCopyDescriptorSet'>;

const OVERLAP_RULE = 'VUID-VkCopyDescriptorSet-srcSet-00349';

const COPY_SIDES = [
  {
    side: 'src',
    valid: 'VUID-VkCopyDescriptorSet-srcSet-parameter',
    binding: 'VUID-VkCopyDescriptorSet-srcBinding-00345',
    fits: 'VUID-VkCopyDescriptorSet-srcArrayElement-00346',
  },
  {
    side: 'dst',
    valid: 'VUID-VkCopyDescriptorSet-dstSet-parameter',
    binding: 'VUID-VkCopyDescriptorSet-dstBinding-00347',
    fits: 'VUID-VkCopyDescriptorSet-dstArrayElement-00348',
  },
] as const;

export function* checkUpdateSets(
  { device, pDescriptorWrites, pDescriptorCopies }: Args<'vkUpdateDescriptorSets'>,
  call: Path,
): Findings {
  for (const [write, at] of call.field('pDescriptorWrites').each(pDescriptorWrites)) {
    const { dstSet } = write;
    const setRule = 'VUID-VkWriteDescriptorSet-dstSet-00320';
    if (dstSet) {
      yield* checkLayoutAlive(dstSet, setRule, at.field('dstSet'));
      yield* checkWriteTarget(write, dstSet.table, at);
      yield* checkNotInFlight(dstSet, runsOf(dstSet.table, write), at);
    } else {
      const [badHandle] = at.field('dstSet').release(setRule);
      if (badHandle) yield badHandle;
      // The second is the ID that the Khronos layer gives.
      for (const vuid of badHandle ? [] : [setRule, 'UNASSIGNED-GeneralParameterError-RequiredHandle'])
        yield at.field('dstSet').breaks(vuid, 'is VK_NULL_HANDLE, but must be a VkDescriptorSet.');
    }
    yield* checkWriteSource(device, write, 'VUID-vkUpdateDescriptorSets-pDescriptorWrites-06493', at);
  }
  for (const [copy, at] of call.field('pDescriptorCopies').each(pDescriptorCopies)) {
    yield* checkCopyRanges(copy, at);
    yield* checkCopyKinds(copy, at);
    yield* checkNotInFlight(copy.dstSet, runsOf(copy.dstSet.table, copy), at);
  }
}

function* checkLayoutAlive(set: DescriptorSet, vuid: string, at: Path): Findings {
  const { layout } = set.table;
  if (!layout.alive) yield at.breaks(vuid, `${set} was allocated with ${layout}, which has been destroyed.`);
}

function* checkNotInFlight(set: DescriptorSet, runs: readonly Run[], at: Path): Findings {
  const why = runs.every(({ binding }) => isUpdatableWhileBound(binding)) ? undefined : set.whyInUse();
  if (why !== undefined) yield at.field('dstSet').breaks('VUID-vkUpdateDescriptorSets-None-03047', why);
}

function* checkCopySide(copy: Copy, { side, ...vuids }: (typeof COPY_SIDES)[number], at: Path): Findings {
  const [set, number] = [copy[`${side}Set`], copy[`${side}Binding`]];
  yield* checkLayoutAlive(set, vuids.valid, at.field(`${side}Set`));
  const start = set.table.layout.declared(number);
  if (!start) {
    yield at.field(`${side}Binding`).breaks(vuids.binding, `${set} has no binding ${number}.`);
    return;
  }
  const span = { table: set.table, start, first: copy[`${side}ArrayElement`], count: copy.descriptorCount };
  const countAt = at.field('descriptorCount');
  yield* checkSpanFits(span, vuids.fits, countAt);
  const [[, unlike] = []] = breaksInSpan(span);
  // The second is the ID that the Khronos layer gives.
  if (unlike) for (const vuid of [vuids.fits, OVERLAP_RULE]) yield countAt.breaks(vuid, `in ${set}, ${unlike}`);
}

function* checkCopyRanges(copy: Copy, at: Path): Findings {
  const { srcSet, dstSet, srcBinding, dstBinding } = copy;
  for (const side of COPY_SIDES) yield* checkCopySide(copy, side, at);
  const [from, to] = [srcSet.table.layout.declared(srcBinding), dstSet.table.layout.declared(dstBinding)];
  if (from && to && from.type !== to.type) {
    const message = `binding ${dstBinding} is ${to.type}, but the source is ${from.type}.`;
    yield at.field('dstBinding').breaks('VUID-VkCopyDescriptorSet-dstBinding-02632', message);
  }
  if (to?.type === SAMPLER && to.immutableSamplers) {
    const message = `binding ${dstBinding} of ${dstSet} has immutable samplers.`;
    yield at.field('dstBinding').breaks('VUID-VkCopyDescriptorSet-dstBinding-02753', message);
  }
  if (srcSet !== dstSet) return;
  const targets = new Map(runsOf(dstSet.table, copy).map((run) => [run.binding, run]));
  const overlaps = (a: Run, b?: Run) => b && a.first < b.first + b.count && b.first < a.first + a.count;
  const sources = srcSet.table.locate(srcBinding, copy.srcArrayElement, copy.descriptorCount);
  if (sources.some((source) => overlaps(source, targets.get(source.binding)))) {
    yield at.breaks(OVERLAP_RULE, `its source and destination overlap in ${srcSet}.`);
  }
}

function* checkCopyKinds({ srcSet, dstSet }: Copy, at: Path): Findings {
  const aspects = [
    [
      'layout',
      srcSet.table.layout,
      dstSet.table.layout,
      'VUID-VkCopyDescriptorSet-srcSet-01918',
      'VUID-VkCopyDescriptorSet-srcSet-04885',
    ],
    [
      'pool',
      srcSet.pool,
      dstSet.pool,
      'VUID-VkCopyDescriptorSet-srcSet-01920',
      'VUID-VkCopyDescriptorSet-srcSet-04887',
    ],
  ] as const;
  for (const [aspect, source, target, onlySource, onlyTarget] of aspects) {
    if (source.isUpdateAfterBind === target.isUpdateAfterBind) continue;
    const [vuid, has, lacks] = source.isUpdateAfterBind ? [onlySource, srcSet, dstSet] : [onlyTarget, dstSet, srcSet];
    yield at.breaks(vuid, `the ${aspect} of ${has} is for updates after binding, and that of ${lacks} is not.`);
  }
}
