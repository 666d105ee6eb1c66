import { BIT_ENUMS, VALUE_ENUMS } from '../generated/enumerants.ts';
import { GLSL_INSTRUCTIONS } from '../generated/glsl-instructions.ts';
import { INSTRUCTIONS } from '../generated/instructions.ts';

/**
 * Assembles text like that of spirv-as, in which `;` also ends an instruction. It checks nothing. A number is one
 * word; `1.5` is a float. An enumerant whose name has several meanings is told apart by the instruction that has it.
 */
export function assemble(text: string, version = 0x10500): Uint8Array {
  const ids = new Map<string, number>();
  const words = [];

  function encode(token, kinds) {
    if (token.startsWith('%')) return [ids.get(token) ?? ids.set(token, ids.size + 1).size];
    if (token.startsWith('"')) {
      const bytes = new Uint8Array((new TextEncoder().encode(token).length + 2) & ~3);
      new TextEncoder().encodeInto(token.slice(1, -1), bytes);
      return [...new Uint32Array(bytes.buffer)];
    }
    if (/^-?\d+\.\d/.test(token)) return [...new Uint32Array(Float32Array.of(Number(token)).buffer)];
    if (/^-?\d(?!D$)/.test(token)) return [Number(token) >>> 0];
    return [token.split('|').reduce((mask, name) => mask | enumerant(name, kinds), 0)];
  }

  for (const line of text.split(/[\n;]/)) {
    const tokens = line.match(/"[^"]*"|\S+/g);
    if (!tokens) continue;
    const result = tokens[1] === '=' ? tokens.splice(0, 2)[0] : undefined;
    const [name, ...operands] = tokens;
    const row = INSTRUCTIONS[name];
    if (!row) throw new Error(`No instruction ${name}`);
    const kinds = row.operands?.replace(/[?*]/g, '').split(' ') ?? [];
    if (result) operands.splice(kinds.indexOf('IdResult'), 0, result);
    const encoded = operands.flatMap((token) => encode(token, kinds));
    words.push(((encoded.length + 1) << 16) | row.code, ...encoded);
  }
  return new Uint8Array(Uint32Array.from([0x07230203, version, 0, ids.size + 1, 0, ...words]).buffer);
}

function enumerant(name, kinds) {
  const tables = [...kinds, 'BuiltIn', 'FPRoundingMode'].map((kind) => VALUE_ENUMS[kind] ?? BIT_ENUMS[kind]);
  const row = [...tables, INSTRUCTIONS, GLSL_INSTRUCTIONS].find((table) => table?.[name])?.[name];
  if (!row) throw new Error(`No enumerant ${name}`);
  return row.code;
}

/**
 * A module round `body`. It has `%data`, a buffer of words at binding 0; the types `%void`, `%bool`, `%uint`, `%int`
 * and `%float`; and the uints `%0` to `%9`. `READ %name %index` and `WRITE %index %value` reach the buffer.
 */
export function moduleOf({
  capabilities = '',
  modes = 'OpExecutionMode %main LocalSize 1 1 1',
  uses = '',
  decorations = '',
  globals = '',
  functions = '',
  body = '',
  model = 'Logical GLSL450',
  version = 0x10500,
}) {
  let pointers = 0;
  const reach = (index, then) =>
    `%word${++pointers} = OpAccessChain %wordPointer %data %0 ${index}; ${then(`%word${pointers}`)}`;
  const text = `
    OpCapability Shader; ${capabilities}
    %glsl = OpExtInstImport "GLSL.std.450"
    OpMemoryModel ${model}
    OpEntryPoint GLCompute %main "main" ${version >= 0x10400 ? '%data' : ''} ${uses}
    ${modes}
    ${decorations}
    OpDecorate %words ArrayStride 4; OpDecorate %Data Block; OpMemberDecorate %Data 0 Offset 0
    OpDecorate %data DescriptorSet 0; OpDecorate %data Binding 0
    %void = OpTypeVoid; %bool = OpTypeBool; %uint = OpTypeInt 32 0; %int = OpTypeInt 32 1; %float = OpTypeFloat 32
    ${Array.from({ length: 10 }, (_, n) => `%${n} = OpConstant %uint ${n}`).join(';')}
    %true = OpConstantTrue %bool; %action = OpTypeFunction %void
    %words = OpTypeRuntimeArray %uint; %Data = OpTypeStruct %words; %DataPointer = OpTypePointer StorageBuffer %Data
    %wordPointer = OpTypePointer StorageBuffer %uint; %data = OpVariable %DataPointer StorageBuffer
    ${globals}
    ${functions}
    %main = OpFunction %void None %action; %entry = OpLabel
    ${body}
    OpReturn; OpFunctionEnd`
    .replace(/READ (%\w+) (%\w+)/g, (_, name, index) => reach(index, (word) => `${name} = OpLoad %uint ${word}`))
    .replace(/WRITE (%\w+) (%\w+)/g, (_, index, value) => reach(index, (word) => `OpStore ${word} ${value}`));
  return assemble(text, version);
}

export const TENSOR_CAPABILITIES = 'OpCapability TensorsARM; OpExtension "SPV_ARM_tensors"';
