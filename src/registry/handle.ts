/** Names a Vulkan object. Handles are compared by identity, so a copy of one is not valid. */
export interface Handle<Type extends string = string> {
  readonly type: Type;
  readonly id: number;
}

const issued = new WeakSet<object>();

export function issueHandle<Type extends string>(type: Type, id: number): Handle<Type> {
  const handle = Object.freeze({ type, id });
  issued.add(handle);
  return handle;
}

export function isHandle(value: unknown): value is Handle {
  return typeof value === 'object' && value !== null && issued.has(value);
}
