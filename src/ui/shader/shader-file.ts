import { dataViewOf, FileError } from '../../formats/tensor-data.ts';
import { decodeSourceCode } from '../../formats/text.ts';
import { hasSpirvMagic } from '../../spirv/magic.ts';

/** Text alone is GLSL. A SPIR-V module has text if its source was compiled into it. */
export interface ShaderFile {
  name: string;
  text?: string;
  module?: Uint8Array;
}

const MAX_SHADER_BYTES = 16 * 2 ** 20;
const HEADER_BYTES = 20;
const OP = { sourceContinued: 2, source: 3, string: 7, extInstImport: 11, extInst: 12 };
const DEBUG = { source: 35, sourceContinued: 102 };

/** The main source that `glslang -g` or `-gVS` leaves in a module. A damaged module is for the translator to refuse. */
function embeddedSource(module: Uint8Array): string | undefined {
  const view = dataViewOf(module);
  const strings = new Map<number, string>();
  const sources: string[] = [];
  for (let at = HEADER_BYTES, end; at + 4 <= module.length; at = end) {
    end = at + 4 * view.getUint16(at + 2, true);
    if (end === at || end > module.length) break;
    const word = (index: number) => (at + 4 * index < end ? view.getUint32(at + 4 * index, true) : 0);
    const text = (index: number) => new TextDecoder().decode(module.subarray(at + 4 * index, end)).split('\0')[0] ?? '';
    const op = view.getUint16(at, true);
    const debugOp = op === OP.extInst && strings.get(word(3))?.startsWith('NonSemantic.Shader.DebugInfo') && word(4);
    if (op === OP.string || op === OP.extInstImport) strings.set(word(1), text(2));
    else if (op === OP.source) sources.push(text(4));
    else if (op === OP.sourceContinued) sources.push(sources.pop() + text(1));
    else if (debugOp === DEBUG.source) sources.push(strings.get(word(6)) ?? '');
    else if (debugOp === DEBUG.sourceContinued) sources.push(`${sources.pop()}${strings.get(word(5))}`);
  }
  // For SPIR-V 1.0, glslang lists its options above the text.
  return sources.find(Boolean)?.replace(/^(\/\/ OpModuleProcessed .*\n)+#line 1\n/, '');
}

const hasShaderName = ({ name }: File) => /\.(comp|glsl|spv)$/i.test(name);

/** Undefined for a file that is not a shader. SPIR-V is known by its content, and GLSL by its name. */
export async function readShaderFile(file: File): Promise<ShaderFile | undefined> {
  const { name, size } = file;
  const isModule = hasSpirvMagic(new Uint8Array(await file.slice(0, 4).arrayBuffer()));
  if (!isModule && !hasShaderName(file)) return undefined;
  if (size > MAX_SHADER_BYTES) throw new FileError(`The shader holds ${size} bytes, and the limit is 16 MiB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isModule) return { name, module: bytes, text: embeddedSource(bytes)?.replace(/\r\n?/g, '\n') };
  if (/\.spv$/i.test(name)) throw new FileError('The file does not begin with the magic number of SPIR-V, 0x07230203.');
  return { name, text: decodeSourceCode(bytes).replace(/\r\n?/g, '\n') };
}
