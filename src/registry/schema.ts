/**
 * What must be enabled for a name to be usable: alternatives, each a list of core versions and extensions that are all
 * needed, as in `VK_VERSION_1_3,VK_KHR_a+VK_KHR_b`. The empty string is Vulkan 1.0.
 */
export type Requirement = string;

export type FieldKind =
  | 'sType'
  | 'pNext'
  | 'integer'
  | 'float'
  | 'bool'
  | 'enum'
  | 'flags'
  | 'handle'
  | 'anyHandle'
  | 'struct'
  | 'string'
  | 'bytes'
  | 'opaque';

/** A struct's member or a command's parameter. */
export interface Field {
  readonly name: string;
  readonly kind: FieldKind;
  /** The C type for numbers, the bits' enum for flags, and the Vulkan type otherwise. */
  readonly type: string;
  /** Points to one value. */
  readonly pointer?: true;
  /** Points to an array, whose length the named field holds. */
  readonly count?: string;
  /** Is an array of this fixed length. */
  readonly length?: number;
  /** May be 0 or NULL. */
  readonly optional?: true;
  readonly optionalElements?: true;
  /** Has no implicit rule: explicit ones say when it matters. */
  readonly unchecked?: true;
  /** Is a count that must not be 0. */
  readonly nonZero?: true;
  /** The ID of the rule that a handle of another parent breaks. */
  readonly parentRule?: string;
}

export interface StructSchema {
  readonly sType?: string;
  readonly fields: readonly Field[];
  /** The sTypes that its pNext chain may hold, among the structs that have a schema. */
  readonly extendedBy?: readonly string[];
  /** May stand in one chain several times. */
  readonly mayRepeat?: true;
  /** At most one member is given, and the others are null. */
  readonly isUnion?: true;
}

export interface CommandSchema {
  /** The inputs. The output, and the count of an enumeration, are not among them. */
  readonly params: readonly Field[];
  readonly output?: Field;
  /** The name that its rules go by, if that is another. */
  readonly aliasOf?: string;
  readonly requires?: Requirement;
  /** For a recorded command, the queue capabilities of which it needs one. */
  readonly queues?: readonly string[];
  /** The results with which it may fail. */
  readonly errorCodes?: readonly string[];
  /** Returns a promise, because it waits or maps. */
  readonly waits?: true;
}

/** An enum's or bitmask's values by name, grouped by what they require. */
export type EnumSchema = Readonly<Record<Requirement, Readonly<Record<string, number | bigint>>>>;

export interface ExtensionSchema {
  readonly level: 'instance' | 'device';
  readonly specVersion: number;
  readonly depends: Requirement;
}

/** One way to be allowed a SPIR-V capability or extension: a requirement, and perhaps a feature or a property's value. */
export interface SpirvEnable {
  readonly requires: Requirement;
  readonly feature?: string;
  readonly property?: string;
  readonly value?: string;
}

export type FormatSchema = readonly [compatibilityClass: string, blockSize: number, componentCount: number];
