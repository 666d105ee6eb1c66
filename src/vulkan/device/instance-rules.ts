import { checkSameAllocator } from '../call/allocator-rules.ts';
import { chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { VulkanObject } from '../call/object.ts';
import type { Findings, Path } from '../call/path.ts';
import { API_VERSION_1_0 } from './versions.ts';

const LEAKS_NAMED = 10;

export function* checkCreateInstance({ pCreateInfo: info }: Args<'vkCreateInstance'>, call: Path): Findings {
  const at = call.field('pCreateInfo');
  const apiVersion = info.pApplicationInfo?.apiVersion ?? 0;
  if (apiVersion !== 0 && apiVersion < API_VERSION_1_0) {
    const message = `is ${apiVersion}, but must be 0 or at least VK_API_VERSION_1_0 (${API_VERSION_1_0}).`;
    yield at.field('pApplicationInfo', 'apiVersion').breaks('VUID-VkApplicationInfo-apiVersion-04010', message);
  }
  for (const [, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT', at)) {
    if (info.ppEnabledExtensionNames.includes('VK_EXT_debug_utils')) continue;
    yield here.breaks('VUID-VkInstanceCreateInfo-pNext-04926', 'needs VK_EXT_debug_utils in ppEnabledExtensionNames.');
  }
}

export function* checkNoLeaks(leaks: readonly VulkanObject[], vuid: string, at: Path): Findings {
  if (leaks.length === 0) return;
  const rest = leaks.length > LEAKS_NAMED ? ` and ${leaks.length - LEAKS_NAMED} more` : '';
  yield at.breaks(vuid, `still has ${leaks.slice(0, LEAKS_NAMED).join(', ')}${rest}, which must be destroyed first.`);
}

export function* checkDestroyInstance({ instance, pAllocator }: Args<'vkDestroyInstance'>, at: Path): Findings {
  if (!instance) return;
  const devices = instance.physicalDevices.flatMap(({ children }) => [...children]);
  yield* checkNoLeaks(devices, 'VUID-vkDestroyInstance-instance-00629', at.field('instance'));
  yield* checkSameAllocator(instance, pAllocator, at, {
    missing: 'VUID-vkDestroyInstance-instance-00630',
    unexpected: 'VUID-vkDestroyInstance-instance-00631',
  });
}
