import { issueHandle, type Handle } from '../../registry/handle.ts';
import type { Context } from './context.ts';

const objects = new WeakMap<Handle, VulkanObject>();

/** The object behind a handle, also after it was destroyed. */
export function objectOf(handle: Handle): VulkanObject | undefined {
  return objects.get(handle);
}

export abstract class VulkanObject {
  readonly handle: Handle;
  readonly context: Context;
  readonly parent?: VulkanObject;
  /** The living objects that were created or retrieved from this one. */
  readonly children = new Set<VulkanObject>();
  alive = true;
  debugName = '';
  hasAllocator = false;

  constructor(type: string, owner: VulkanObject | Context) {
    this.context = owner instanceof VulkanObject ? owner.context : owner;
    if (owner instanceof VulkanObject) this.parent = owner;
    this.parent?.children.add(this);
    this.handle = issueHandle(type, ++this.context.lastObjectId);
    objects.set(this.handle, this);
  }

  /** The core versions and extensions that calls on this object may use. */
  get enabled(): ReadonlySet<string> {
    return this.parent?.enabled ?? new Set();
  }

  /** Ends this object and those that go with it, such as a pool's command buffers. */
  destroy(): void {
    for (const child of this.children) child.destroy();
    this.parent?.children.delete(this);
    this.alive = false;
  }

  toString(): string {
    return `${this.handle.type} ${this.handle.id}${this.debugName && ` ${JSON.stringify(this.debugName)}`}`;
  }
}
