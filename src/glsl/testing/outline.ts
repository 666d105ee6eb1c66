import { VALUE_ENUMS } from '../../spirv/generated/enumerants.ts';
import { compileGlsl, GlslError } from '../index.ts';
import { scalarOf } from '../lower-types.ts';
import { EditableModule, enumerant, wordsString } from '../module.ts';

const EXTENSIONS = [
  'GL_ARM_tensors',
  'GL_EXT_shader_explicit_arithmetic_types',
  'GL_EXT_nonuniform_qualifier',
  'GL_EXT_debug_printf',
  'GL_EXT_integer_dot_product',
];

/** A whole shader in which `text` starts on line 1. */
export const shader = (text) =>
  `#version 460\n${EXTENSIONS.map((name) => `#extension ${name} : require\n`).join('')}#line 1\n${text}`;

export async function problemsOf(source) {
  const outcome = await compileGlsl(source).catch((error) => error);
  if (outcome instanceof GlslError) return outcome.problems;
  throw outcome instanceof Error ? outcome : new Error('The shader compiled.');
}

/** What a module declares and does with tensors, free of ids. */
export function outline(code) {
  const module = new EditableModule(new Uint32Array(Uint8Array.from(code).buffer));
  const names = new Map(module.all('OpName').map(({ words }) => [words[0], wordsString(words.slice(1))]));
  const decorations = (id) => module.all('OpDecorate').filter(({ words }) => words[0] === id);
  const nameOf = (kind, code) => Object.keys(VALUE_ENUMS[kind]).find((name) => enumerant(kind, name) === code);

  function spell(id) {
    const definition = module.definition(id);
    const { op, words } = definition;
    if (op === 'OpConstant') return String(words[2] | 0);
    if (op === 'OpTypeTensorARM') return `<${spell(words[1])},${spell(words[2])}>`;
    if (op === 'OpTypeArray') return `${spell(words[1])}[${spell(words[2])}]`;
    if (op === 'OpTypeRuntimeArray') return `${spell(words[1])}[]`;
    if (op === 'OpTypePointer') return spell(words[2]);
    if (op === 'OpTypeVector') return `${spell(words[1])}x${words[2]}`;
    return scalarOf(definition)?.name ?? names.get(id) ?? op;
  }
  const typeOf = (id) => spell(module.definition(id).words[0]);
  const tensor = (id) =>
    typeOf(id) +
    decorations(id)
      .map(({ words }) => ` ${nameOf('Decoration', words[1])}`)
      .join('');
  const operands = ([mask, value]) => (mask ? ` mask ${mask}${value ? ` else ${spell(value)}` : ''}` : '');

  function describe({ op, words }) {
    if (op === 'OpTensorReadARM') return `read ${tensor(words[2])} ${spell(words[0])}${operands(words.slice(4))}`;
    if (op === 'OpTensorWriteARM') return `write ${tensor(words[0])} ${typeOf(words[2])}${operands(words.slice(3))}`;
    if (op === 'OpTensorQuerySizeARM') return `size ${tensor(words[2])} ${spell(words[3])}`;
    if (op !== 'OpExtInst' || !wordsString(module.definition(words[2]).words.slice(1)).includes('Printf')) return;
    return ['print', wordsString(module.definition(words[4]).words.slice(1)), ...words.slice(5).map(typeOf)].join(' ');
  }

  const [operations, lines] = [[], []];
  let line;
  for (const instruction of module.instructions) {
    if (instruction.op === 'OpLine') line = instruction.words[1];
    const text = describe(instruction);
    if (!text) continue;
    operations.push(text);
    lines.push(line);
  }
  const variables = module.all('OpVariable').filter(({ words }) => spell(words[0]).startsWith('<'));
  const qualifiers = (id) =>
    decorations(id).map(({ words }) => [nameOf('Decoration', words[1]), ...words.slice(2)].join('='));
  return {
    capabilities: module
      .all('OpCapability')
      .map(({ words }) => nameOf('Capability', words[0]))
      .sort(),
    extensions: module
      .all('OpExtension')
      .map(({ words }) => wordsString(words))
      .sort(),
    tensors: variables
      .map(({ words: [type, id] }) => [names.get(id), spell(type), ...qualifiers(id).sort()].join(' '))
      .sort(),
    operations,
    lines,
  };
}
