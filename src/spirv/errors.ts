/** The rule that a module breaks when no more specific one applies. */
export const MALFORMED_MODULE = 'VUID-VkShaderModuleCreateInfo-pCode-08737';

/** The module breaks a rule of SPIR-V, or of Vulkan's environment for it. */
export class InvalidSpirvError extends Error {
  override readonly name = 'InvalidSpirvError';
  readonly vuid: string;
  readonly wordOffset: number;

  constructor(problem: string, wordOffset: number, vuid: string = MALFORMED_MODULE) {
    super(`${problem} (at word ${wordOffset})`);
    this.vuid = vuid;
    this.wordOffset = wordOffset;
  }
}

/** The module is valid, but needs something that the translator lacks. */
export class UnsupportedSpirvError extends Error {
  override readonly name = 'UnsupportedSpirvError';
  readonly wordOffset: number;

  constructor(what: string, wordOffset: number) {
    super(`${what} is not supported (at word ${wordOffset})`);
    this.wordOffset = wordOffset;
  }
}
