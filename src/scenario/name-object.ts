import type { OpenDevice } from '../helpers/open-device.ts';
import type { VkObjectType } from '../registry/generated/names.ts';
import type { Handle } from '../registry/index.ts';

type Unprefixed<Type> = Type extends `VK_OBJECT_TYPE_${infer Name}` ? Name : never;

/** Messages and the inspector then call the object what the scenario calls it. */
export function nameObject<Named extends Handle>(
  { vk, device }: OpenDevice,
  type: Unprefixed<VkObjectType>,
  objectHandle: Named,
  pObjectName: string,
): Named {
  const pNameInfo = { objectType: `VK_OBJECT_TYPE_${type}`, objectHandle, pObjectName } as const;
  vk.vkSetDebugUtilsObjectNameEXT({ device, pNameInfo });
  return objectHandle;
}
