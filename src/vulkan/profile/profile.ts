import type * as Vk from '../../registry/generated/filled.ts';
import type { VkFormat } from '../../registry/generated/names.ts';

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
type Members<Struct> = Intersection<Struct extends unknown ? Omit<Struct, 'sType' | 'pNext'> : never>;

/** Promoted structs repeat members under the same names, so features and properties are kept flat. */
export type FeatureName = keyof Members<Vk.VkPhysicalDeviceFeatures | Vk.VkPhysicalDeviceFeatures2['pNext'][number]>;

export type Properties = Omit<Vk.VkPhysicalDeviceProperties, 'limits' | 'sparseProperties'> &
  Members<
    Vk.VkPhysicalDeviceLimits | Vk.VkPhysicalDeviceSparseProperties | Vk.VkPhysicalDeviceProperties2['pNext'][number]
  >;

export type FormatFeatures = Partial<Members<Vk.VkFormatProperties2['pNext'][number]>>;

/** What the specification leaves to the implementation, and no query of a property shows. */
export interface Quirks {
  /** `scattered` leaves gaps, starts past offset 0, and does not follow the binding numbers. */
  readonly bindingOffsets: 'packed' | 'scattered';
  /** A linear image's row pitch is a multiple of this many bytes. */
  readonly linearRowAlignment: number;
  readonly freshMemory: 'zeros' | 'junk';
}

/** The physical device that a Vulkan Profiles file describes. */
export interface Profile {
  /** Spec versions by name. */
  readonly extensions: ReadonlyMap<string, number>;
  readonly features: ReadonlySet<FeatureName>;
  readonly properties: Properties;
  readonly quirks: Quirks;
  readonly formats: ReadonlyMap<VkFormat, FormatFeatures>;
  readonly queueFamilies: readonly Vk.VkQueueFamilyProperties[];
}
