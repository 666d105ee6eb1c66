import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { isUpdatableWhileBound, runsOf, type DescriptorSet } from './set.ts';
import type { Run } from './table.ts';
import { checkRunsFit, checkWriteSource, checkWriteTarget } from './write-rules.ts';

type Copy = Struct<'VkCopyDescriptorSet'>;

const COPY_SIDES = [
  {
    side: 'src',
    binding: 'VUID-VkCopyDescriptorSet-srcBinding-00345',
    fits: 'VUID-VkCopyDescriptorSet-srcArrayElement-00346',
  },
  {
    side: 'dst',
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
    if (dstSet) {
      yield* checkWriteTarget(write, dstSet.table, at);
      yield* checkNotInFlight(dstSet, runsOf(dstSet.table, write), at);
    } else {
      const vuid = 'VUID-VkWriteDescriptorSet-dstSet-00320';
      const [badHandle] = at.field('dstSet').release(vuid);
      yield badHandle ?? at.field('dstSet').breaks(vuid, 'is VK_NULL_HANDLE, but must be a VkDescriptorSet.');
    }
    yield* checkWriteSource(device, write, 'VUID-vkUpdateDescriptorSets-pDescriptorWrites-06493', at);
  }
  for (const [copy, at] of call.field('pDescriptorCopies').each(pDescriptorCopies)) {
    yield* checkCopyRanges(copy, at);
    yield* checkCopyKinds(copy, at);
    yield* checkNotInFlight(copy.dstSet, runsOf(copy.dstSet.table, copy), at);
  }
}

function* checkNotInFlight(set: DescriptorSet, runs: readonly Run[], at: Path): Findings {
  const why = runs.every(({ binding }) => isUpdatableWhileBound(binding)) ? undefined : set.whyInUse();
  if (why !== undefined) yield at.field('dstSet').breaks('VUID-vkUpdateDescriptorSets-None-03047', why);
}

function* checkCopyRanges(copy: Copy, at: Path): Findings {
  const located: Run[][] = [];
  for (const { side, ...vuids } of COPY_SIDES) {
    const [{ table }, number, first] = [copy[`${side}Set`], copy[`${side}Binding`], copy[`${side}ArrayElement`]];
    const binding = table.layout.binding(number);
    const runs = table.locate(number, first, copy.descriptorCount);
    located.push(runs);
    if (binding)
      yield* checkRunsFit(runs, binding, first, copy.descriptorCount, vuids.fits, at.field('descriptorCount'));
    else yield at.field(`${side}Binding`).breaks(vuids.binding, `${copy[`${side}Set`]} has no binding ${number}.`);
  }
  const [sources = [], targets = []] = located;
  const types = new Set([...sources, ...targets].map(({ binding }) => binding.type));
  if (types.size > 1)
    yield at.breaks('VUID-VkCopyDescriptorSet-dstBinding-02632', `mixes ${[...types].join(' and ')}.`);
  const overlaps = (a: Run, b: Run) =>
    a.binding === b.binding && a.first < b.first + b.count && b.first < a.first + a.count;
  if (copy.srcSet === copy.dstSet && sources.some((source) => targets.some((target) => overlaps(source, target)))) {
    yield at.breaks('VUID-VkCopyDescriptorSet-srcSet-00349', `its source and destination overlap in ${copy.srcSet}.`);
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
