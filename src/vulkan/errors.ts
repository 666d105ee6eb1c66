import type { VkResult } from '../registry/generated/names.ts';

/** Where in a shader's execution something happened. */
export interface ShaderPlace {
  /** The source line, if the module has debug information. */
  readonly line?: number;
  /** In place of `line`, if the instruction comes from an included file. */
  readonly included?: { readonly file: string; readonly line: number };
  /** The instruction's offset in the module, in words. */
  readonly wordOffset?: number;
  readonly set?: number;
  readonly binding?: number;
  /** The index into the binding's array of descriptors. */
  readonly element?: number;
  /** The global invocation ID. */
  readonly invocation: readonly number[];
  /** The tensor coordinates that were accessed. */
  readonly coordinates?: readonly number[];
}

/** One broken rule. */
export interface Violation {
  /** The rule's ID. It starts with `UNASSIGNED-` where the specification states the rule but gives it none. */
  readonly vuid: string;
  /** The member at fault, as in `vkCreateTensorARM -> pCreateInfo.pDescription.pStrides[2]`. */
  readonly path: string;
  readonly message: string;
  /** Where the specification states the rule. */
  readonly url: string;
  /** For a rule that a shader broke as it ran. */
  readonly shader?: ShaderPlace;
}

/** Something valid but suspect. */
export interface Warning {
  readonly id: string;
  readonly path: string;
  readonly message: string;
  readonly shader?: ShaderPlace;
}

/** One call of debugPrintfEXT. */
export interface Print {
  readonly text: string;
  readonly shader: ShaderPlace;
}

/** The call breaks Vulkan's rules, and has changed nothing; or it is the wait after a shader that broke them. */
export class ValidationError extends Error {
  override readonly name = 'ValidationError';

  constructor(
    readonly command: string,
    readonly violations: readonly Violation[],
  ) {
    super(violations.map(({ vuid, path, message, url }) => `${vuid}\n  ${path}: ${message}\n  ${url}`).join('\n'));
  }
}

/** The arguments could not be written in C: a member does not exist, or a value has the wrong type. */
export class ArgumentError extends Error {
  override readonly name = 'ArgumentError';

  constructor(
    readonly path: string,
    problem: string,
  ) {
    // Both may quote a name from a user's file, however long.
    super(`${path}: ${problem}`.replace(/(\S{300})\S+/g, '$1...'));
  }
}

/** Valid Vulkan that tensorglass does not emulate. */
export class UnsupportedError extends Error {
  override readonly name = 'UnsupportedError';
}

/** A valid call that failed with an error code. */
export class ResultError extends Error {
  override readonly name = 'ResultError';

  constructor(
    readonly result: VkResult,
    reason: string,
  ) {
    super(`${result}: ${reason}`);
  }
}

/** A failure that the `faults` option of `createVulkan` asked for. */
export class InjectedFault extends ResultError {}

/** A wait that nothing is left to end. */
export class StallError extends Error {
  override readonly name = 'StallError';
}

export class ProfileError extends Error {
  override readonly name = 'ProfileError';
}
