import { quote } from '../capture/script-error.ts';
import { bytesOf, FileError } from '../formats/tensor-data.ts';
import { decodeSourceCode } from '../formats/text.ts';
import { compileGlsl, GlslError } from '../glsl/index.ts';
import { parseDefine } from '../glsl/options.ts';
import { encodeSpecConstants } from '../helpers/shader/constants.ts';
import { describeScalar } from '../spirv/element-types.ts';
import { hasSpirvMagic } from '../spirv/magic.ts';
import type { SpecConstant } from '../spirv/reflection.ts';
import { spellPath } from './json-places.ts';
import { MAX_LISTED, MAX_SHADER_BYTES } from './limits.ts';
import type { Entry, Scenario } from './scenario.ts';
import type { SourceFiles } from './source-files.ts';

type Shader = Entry<'shader'>;

function definesOf(scenario: Scenario, { at, build_options }: Shader): Record<string, string> {
  const options = build_options.match(/\S+/g) ?? [];
  // Arm's tools take +D too, where -D would be read as a flag of their own.
  const stray = options.find((option) => !/^[-+]D./.test(option));
  if (stray) scenario.fail([...at, 'build_options'], `${quote(stray)} is not of the form -DNAME or -DNAME=VALUE`);
  return Object.fromEntries(options.map((option) => parseDefine(option.slice(2))));
}

function asSpirv(bytes: Uint8Array): Uint8Array {
  if (hasSpirvMagic(bytes)) return bytes;
  throw new FileError('it is not a SPIR-V module. If it is source, give "type": "GLSL".');
}

function asGlsl(bytes: Uint8Array): string {
  if (hasSpirvMagic(bytes)) throw new FileError('it is a SPIR-V module, so give "type": "SPIR-V".');
  return decodeSourceCode(bytes);
}

/** The shader's SPIR-V. */
export async function loadShader(scenario: Scenario, files: SourceFiles, shader: Shader): Promise<Uint8Array> {
  if (shader.type === 'SPIR-V') return files.parse(shader, MAX_SHADER_BYTES, asSpirv);
  const source = await files.parse(shader, MAX_SHADER_BYTES, asGlsl);
  // Arm's runner searches these from the last, and from the working folder, where its manual says the scenario's.
  const folders = [...shader.include_dirs.toReversed(), ''];
  try {
    return await compileGlsl(source, {
      fileName: files.pathOf(shader.src),
      defaultVersion: 460,
      defines: definesOf(scenario, shader),
      includePaths: [...folders.map((folder) => files.pathOf(folder)), ...folders],
      async readInclude(path) {
        const bytes = await files.read(path, MAX_SHADER_BYTES);
        if (bytes) files.shaders.add(path);
        return bytes && decodeSourceCode(bytes);
      },
    });
  } catch (error) {
    if (!(error instanceof GlslError)) throw error;
    return scenario.fail([...shader.at, 'src'], 'the shader does not compile', error);
  }
}

/**
 * The bytes of each specialisation constant, by ID. As in Arm's runner, a number's spelling decides its 32 bits: 1 is an
 * integer and 1.0 a float. A constant of another width, which that runner cannot set, takes the number's value.
 */
export function specializationOf(scenario: Scenario, shader: Shader, declared: readonly SpecConstant[]) {
  const scalars = new Map(declared.map(({ id, scalar }) => [id, scalar]));
  return shader.specialization_constants.map(({ id, value }, index) => {
    const member = ['specialization_constants', index, 'value'];
    const scalar = scalars.get(id);
    if (!scalar && scenario.warnings.length < MAX_LISTED) {
      const message = `is ${id}, which no constant of the shader has, so its value is ignored.`;
      scenario.warn(shader, ['specialization_constants', index, 'id'], 'constant-id', message);
    }
    if (scalar && scalar.kind !== 'bool' && scalar.bits !== 32)
      return { id, bytes: encodeSpecConstants(declared, { [id]: value }).get(id) as Uint8Array };
    const isFloat = scenario.floats.has(spellPath([...shader.at, ...member]));
    if (scalar && isFloat !== (scalar.kind === 'float') && value !== 0) {
      const [given, advice] = isFloat ? ['a float', 'without a point'] : ['an integer', `as ${Number(value)}.0`];
      const message = `is ${given}, whose bits the shader reads as ${describeScalar(scalar)}. Write it ${advice}.`;
      scenario.warn(shader, member, 'constant-type', message);
    }
    if (!isFloat && (Number(value) < -(2 ** 31) || Number(value) >= 2 ** 32))
      scenario.warn(shader, member, 'constant-type', `is ${value}, which does not fit in 32 bits.`);
    return { id, bytes: bytesOf((isFloat ? Float32Array : Uint32Array).of(Number(value))) };
  });
}
