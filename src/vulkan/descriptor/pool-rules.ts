import { chained, chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkMultiple } from '../memory/range-rules.ts';
import { hasVariableCount } from './set-layout.ts';
import { INLINE_UNIFORM_BLOCK } from './types.ts';

export function* checkCreatePool({ pCreateInfo: info }: Args<'vkCreateDescriptorPool'>, call: Path): Findings {
  const at = call.field('pCreateInfo');
  if (info.maxSets === 0) {
    yield at
      .field('maxSets')
      .breaks('VUID-VkDescriptorPoolCreateInfo-descriptorPoolOverallocation-09227', 'is 0, but must be at least 1.');
  }
  for (const [{ type, descriptorCount }, here] of at.field('pPoolSizes').each(info.pPoolSizes)) {
    const countAt = here.field('descriptorCount');
    if (descriptorCount === 0)
      yield countAt.breaks('VUID-VkDescriptorPoolSize-descriptorCount-00302', 'is 0, but must be at least 1.');
    if (type !== INLINE_UNIFORM_BLOCK) continue;
    yield* checkMultiple(BigInt(descriptorCount), 4n, 'VUID-VkDescriptorPoolSize-type-02218', countAt);
    if (
      !chained(info, 'VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO')
        ?.maxInlineUniformBlockBindings
    ) {
      yield here
        .field('type')
        .breaks(
          'VUID-VkDescriptorPoolCreateInfo-pPoolSizes-09424',
          `${type} needs maxInlineUniformBlockBindings in pNext.`,
        );
    }
  }
}

export function* checkAllocateSets({ pAllocateInfo: info }: Args<'vkAllocateDescriptorSets'>, call: Path): Findings {
  const at = call.field('pAllocateInfo');
  for (const [layout, here] of at.field('pSetLayouts').each(info.pSetLayouts)) {
    if (layout.isForPushing)
      yield here.breaks('VUID-VkDescriptorSetAllocateInfo-pSetLayouts-00308', `${layout} is for push descriptors.`);
    if (layout.isForDescriptorBuffers)
      yield here.breaks('VUID-VkDescriptorSetAllocateInfo-pSetLayouts-08009', `${layout} is for descriptor buffers.`);
    if (layout.isUpdateAfterBind && !info.descriptorPool.isUpdateAfterBind) {
      const message = `${layout} needs a pool with VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT, which ${info.descriptorPool} lacks.`;
      yield here.breaks('VUID-VkDescriptorSetAllocateInfo-pSetLayouts-03044', message);
    }
  }
  for (const [link, here] of chainedAt(
    info,
    'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO',
    at,
  )) {
    if (link.descriptorSetCount !== 0 && link.descriptorSetCount !== info.descriptorSetCount) {
      const message = `is ${link.descriptorSetCount}, but must be 0 or the number of sets, ${info.descriptorSetCount}.`;
      yield here
        .field('descriptorSetCount')
        .breaks('VUID-VkDescriptorSetVariableDescriptorCountAllocateInfo-descriptorSetCount-03045', message);
    }
    for (const [count, countAt, index] of here.field('pDescriptorCounts').each(link.pDescriptorCounts)) {
      const most = info.pSetLayouts[index]?.bindings.find(hasVariableCount)?.count ?? Infinity;
      if (count > most)
        yield countAt.breaks(
          'VUID-VkDescriptorSetAllocateInfo-pSetLayouts-09380',
          `is ${count}, but the layout allows ${most}.`,
        );
    }
  }
}

export function* checkFreeSets(
  { descriptorPool, descriptorSetCount, pDescriptorSets }: Args<'vkFreeDescriptorSets'>,
  call: Path,
): Findings {
  const at = call.field('pDescriptorSets');
  const flag = 'VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT';
  if (!descriptorPool.flags.includes(flag)) {
    yield call
      .field('descriptorPool')
      .breaks('VUID-vkFreeDescriptorSets-descriptorPool-00312', `${descriptorPool} was created without ${flag}.`);
  }
  const vuid = 'VUID-vkFreeDescriptorSets-pDescriptorSets-00310';
  if (!pDescriptorSets) yield at.breaks(vuid, `is NULL, but descriptorSetCount is ${descriptorSetCount}.`);
  yield* at.release(vuid);
  for (const [set, here] of at.each(pDescriptorSets)) {
    const why = set?.whyInUse();
    if (why !== undefined) yield here.breaks('VUID-vkFreeDescriptorSets-pDescriptorSets-00309', why);
  }
}
