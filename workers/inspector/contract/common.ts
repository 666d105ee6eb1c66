// What the other parts of the contract are made of.

/**
 * A row of the timeline, from 0, and the state just after it; -1 is before everything. A row is a step of the script
 * or one execution of a recorded command. Executions follow the call that started them, in the order in which they
 * ran, so `point - 1` is always "before".
 */
export type Point = number;

export interface PageRequest {
  start: number;
  count: number;
}

export interface Page<Item> {
  total: number;
  items: Item[];
}

export interface ObjectRef {
  id: number;
  /** Such as `VkTensorARM`. */
  type: string;
  /** Its debug name, or else the name that the script gave it, or else empty. */
  name: string;
}

/** A member of a call's arguments or of its output. */
export interface ValueNode {
  /** The member's name, or an index such as `[2]`. */
  key: string;
  /** As in `pCreateInfo.pDescription.pStrides[2]`; a finding's `member` is one of these. */
  path: string;
  kind: 'struct' | 'list' | 'handle' | 'enum' | 'flags' | 'number' | 'boolean' | 'string' | 'bytes' | 'null';
  /** The Vulkan or C type, where it is known. */
  type?: string;
  /** The value on one line. For a struct or a list, a summary. */
  text: string;
  /** What a handle names, or the buffer that a device address lies in. */
  object?: ObjectRef;
  /** Left out by the program, so 0, NULL or inferred. */
  implied?: boolean;
  /** A list of more than 256 is cut, except for the elements that a finding names; `text` gives the full length. */
  children?: ValueNode[];
}
