import { suggestion } from '../../registry/nearest-name.ts';
import { InvalidSpirvError, UnsupportedSpirvError } from '../../spirv/errors.ts';
import { readModule, specialize } from '../../spirv/index.ts';
import type { Shader, SpirvModule } from '../../spirv/reflection.ts';
import { Path } from '../../vulkan/call/path.ts';
import { ArgumentError, UnsupportedError, ValidationError } from '../../vulkan/errors.ts';
import { encodeSpecConstants, listNames, type ConstantValue } from './constants.ts';

export interface ShaderChoices {
  /** By default the module's only compute entry point, or else `main`. */
  entryPoint?: string;
  /** By name or by constant ID. */
  specConstants?: Readonly<Record<string, ConstantValue>>;
}

export interface Reflection {
  readonly module: SpirvModule;
  readonly entryPoint: string;
  readonly constants: ReadonlyMap<number, Uint8Array>;
  readonly shader: Shader;
}

export function reflect(code: Uint8Array, { entryPoint: wanted, specConstants = {} }: ShaderChoices): Reflection {
  const module = readModule(code);
  if (module.unsupported) throw module.unsupported;
  const names = module.entryPoints
    .filter(({ executionModel }) => executionModel === 'GLCompute')
    .map(({ name }) => name);
  const entryPoint = wanted ?? (names.length === 1 ? names[0] : undefined) ?? 'main';
  if (!names.includes(entryPoint)) {
    throw new ArgumentError(
      `entry point ${entryPoint}`,
      `the module has no such compute entry point.${suggestion(entryPoint, names) || ` ${listNames(names)}`}`,
    );
  }
  const constants = encodeSpecConstants(module.specConstants, specConstants);
  return { module, entryPoint, constants, shader: specialize(module, entryPoint, constants) };
}

/** As `reflect`, but with the errors that a Vulkan call would throw. */
export function reflectOrRefuse(code: Uint8Array, choices: ShaderChoices): Reflection {
  try {
    return reflect(code, choices);
  } catch (error) {
    if (error instanceof UnsupportedSpirvError) throw new UnsupportedError(`${error.message}.`);
    if (!(error instanceof InvalidSpirvError)) throw error;
    const violation = Path.of('vkCreateShaderModule').breaks(error.vuid, `${error.message}.`);
    throw new ValidationError('runShader', [{ ...violation, path: 'the shader' }]);
  }
}
