import type { VkObjectType } from '../../registry/generated/names.ts';
import type { Args } from '../call/command.ts';
import type { VulkanObject } from '../call/object.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from './device.ts';

const letters = (name: string) => name.replace(/^VK_OBJECT_TYPE|^Vk|_/g, '').toUpperCase();

function descendsFrom(object: VulkanObject | undefined, ancestor: VulkanObject): boolean {
  return object !== undefined && (object === ancestor || descendsFrom(object.parent, ancestor));
}

interface TargetRules {
  unknownType: string;
  nullHandle: string;
  wrongHandle: string;
  otherInstance: string;
  otherPhysicalDevice: string;
  otherDevice: string;
}

function* checkTarget(
  device: Device,
  { objectType, objectHandle: object }: { objectType: VkObjectType; objectHandle: VulkanObject | null },
  rules: TargetRules,
  at: Path,
): Findings {
  const here = at.field('objectHandle');
  const isTyped = objectType !== 'VK_OBJECT_TYPE_UNKNOWN';
  if (!isTyped) yield at.field('objectType').breaks(rules.unknownType, 'must not be VK_OBJECT_TYPE_UNKNOWN.');
  const invalid = [...here.release(rules.wrongHandle)];
  yield* invalid;
  if (!object) {
    if (invalid.length === 0) yield here.breaks(rules.nullHandle, 'must not be VK_NULL_HANDLE.');
    return;
  }
  const { type } = object.handle;
  if (isTyped && letters(objectType) !== letters(type))
    yield here.breaks(rules.wrongHandle, `is ${object}, but objectType is ${objectType}.`);
  if (descendsFrom(object, device) || descendsFrom(device, object)) return;
  const vuid =
    { VkInstance: rules.otherInstance, VkPhysicalDevice: rules.otherPhysicalDevice }[type] ?? rules.otherDevice;
  yield here.breaks(vuid, `${object} is neither a parent nor a child of ${device}.`);
}

export function* checkObjectName(
  { device, pNameInfo: info }: Args<'vkSetDebugUtilsObjectNameEXT'>,
  call: Path,
): Findings {
  const at = call.field('pNameInfo');
  const rules = {
    unknownType: 'VUID-vkSetDebugUtilsObjectNameEXT-pNameInfo-02587',
    nullHandle: 'VUID-vkSetDebugUtilsObjectNameEXT-pNameInfo-02588',
    wrongHandle: 'VUID-VkDebugUtilsObjectNameInfoEXT-objectType-02590',
    otherInstance: 'VUID-vkSetDebugUtilsObjectNameEXT-pNameInfo-07872',
    otherPhysicalDevice: 'VUID-vkSetDebugUtilsObjectNameEXT-pNameInfo-07873',
    otherDevice: 'VUID-vkSetDebugUtilsObjectNameEXT-pNameInfo-07874',
  };
  yield* checkTarget(device, info, rules, at);
  if (info.objectType === 'VK_OBJECT_TYPE_UNKNOWN' && !info.objectHandle) {
    yield at.breaks('VUID-VkDebugUtilsObjectNameInfoEXT-objectType-02589', 'has neither a type nor a handle.');
  }
}

export function checkObjectTag({ device, pTagInfo }: Args<'vkSetDebugUtilsObjectTagEXT'>, at: Path): Findings {
  const rules = {
    unknownType: 'VUID-VkDebugUtilsObjectTagInfoEXT-objectType-01908',
    nullHandle: 'VUID-VkDebugUtilsObjectTagInfoEXT-objectHandle-01910',
    wrongHandle: 'VUID-VkDebugUtilsObjectTagInfoEXT-objectHandle-01910',
    otherInstance: 'VUID-vkSetDebugUtilsObjectTagEXT-pNameInfo-07875',
    otherPhysicalDevice: 'VUID-vkSetDebugUtilsObjectTagEXT-pNameInfo-07876',
    otherDevice: 'VUID-vkSetDebugUtilsObjectTagEXT-pNameInfo-07877',
  };
  return checkTarget(device, pTagInfo, rules, at.field('pTagInfo'));
}

/** A primary command buffer may end a label that another began, so it is judged when it is submitted. */
export function* checkCmdEndLabel({ commandBuffer }: Args<'vkCmdEndDebugUtilsLabelEXT'>, at: Path): Findings {
  if (commandBuffer.isSecondary && commandBuffer.recording.labelDepth === 0) {
    yield at.breaks(
      'VUID-vkCmdEndDebugUtilsLabelEXT-commandBuffer-01913',
      `${commandBuffer} is secondary and has no open label.`,
    );
  }
}

export function* checkQueueEndLabel({ queue }: Args<'vkQueueEndDebugUtilsLabelEXT'>, at: Path): Findings {
  if (queue.labelDepth === 0)
    yield at.breaks('VUID-vkQueueEndDebugUtilsLabelEXT-None-01911', `${queue} has no open label.`);
}
