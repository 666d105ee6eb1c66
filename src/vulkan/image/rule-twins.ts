// Some rules have a second ID in editions of the specification with more extensions. The Khronos layer gives that one,
// so programs that filter by ID get both.
import type { Findings, Path } from '../call/path.ts';

const TWINS: Readonly<Record<string, string>> = {
  'VUID-VkImageCreateInfo-format-00943': 'VUID-VkImageCreateInfo-pNext-01975',
  'VUID-VkImageMemoryRequirementsInfo2-image-01591': 'VUID-VkImageMemoryRequirementsInfo2-image-02280',
  'VUID-vkGetImageSubresourceLayout-image-07789': 'VUID-vkGetImageSubresourceLayout-image-07790',
  'VUID-VkImageViewCreateInfo-image-01482': 'VUID-VkImageViewCreateInfo-image-06724',
  'VUID-VkImageViewCreateInfo-subresourceRange-01483': 'VUID-VkImageViewCreateInfo-subresourceRange-06725',
  'VUID-VkImageViewCreateInfo-image-06727': 'VUID-VkImageViewCreateInfo-image-06728',
  'VUID-VkImageViewCreateInfo-usage-02276': 'VUID-VkImageViewCreateInfo-usage-08931',
};

/** Like `at.breaks`, and again under the rule's second ID if it has one. */
export function* breaksWithTwin(at: Path, vuid: string, message: string): Findings {
  yield at.breaks(vuid, message);
  const twin = TWINS[vuid];
  if (twin !== undefined) yield at.breaks(twin, message);
}
