import { VulkanObject } from '../call/object.ts';
import type { Instance } from './instance.ts';
import { versionsUpTo } from './versions.ts';

export class PhysicalDevice extends VulkanObject {
  /** What a device made from this one can use without enabling anything. */
  readonly baseline: readonly string[];
  private readonly queryable: ReadonlySet<string>;

  constructor(readonly instance: Instance) {
    super('VkPhysicalDevice', instance);
    const { properties, extensions } = this.context.profile;
    this.baseline = [...versionsUpTo(Math.min(instance.apiVersion, properties.apiVersion)), ...instance.extensions];
    this.queryable = new Set([...this.baseline, ...extensions.keys()]);
  }

  /** Queries may name whatever the device supports. */
  override get enabled(): ReadonlySet<string> {
    return this.queryable;
  }
}
