import type { VkResult } from '../registry/generated/names.ts';

/** One broken rule. */
export interface Violation {
  /** The rule's ID. It starts with `UNASSIGNED-` where the specification states the rule but gives it none. */
  readonly vuid: string;
  /** The member at fault, as in `vkCreateTensorARM -> pCreateInfo.pDescription.pStrides[2]`. */
  readonly path: string;
  readonly message: string;
  /** Where the specification states the rule. */
  readonly url: string;
}

/** Something valid but suspect. */
export interface Warning {
  readonly id: string;
  readonly path: string;
  readonly message: string;
}

/** The call breaks Vulkan's rules, and has changed nothing. */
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
    super(`${path}: ${problem}`);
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

/** A wait that nothing is left to end. */
export class StallError extends Error {
  override readonly name = 'StallError';
}

export class ProfileError extends Error {
  override readonly name = 'ProfileError';
}
