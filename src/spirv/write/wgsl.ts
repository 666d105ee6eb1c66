import type { Backend } from '../backend/backend.ts';
import type { ProgramFunction, Variable } from '../ir/program.ts';
import { numericType, U32, VOID } from '../ir/types.ts';
import { nth } from '../lists.ts';
import { type Form, placeBarriers } from '../passes/fit-to-wgsl.ts';
import type { Shader } from '../reflection.ts';
import { ExpressionWriter } from './expressions.ts';
import { ModuleScope } from './module-scope.ts';
import { type Line, StatementWriter } from './statements.ts';

export interface Wgsl {
  /** Its entry point is `main`. */
  code: string;
  /** The source line of each line of `code`. */
  sourceLines: (number | undefined)[];
}

const GLOBAL_ID = 'global_invocation_id';

const linesOf = (text: string): Line[] => text.split('\n').map((line) => ({ text: line }));

/** The shader's own code comes first, then the helpers that it calls. */
export function writeWgsl(shader: Shader, backend: Backend): Wgsl {
  const { program } = shader;
  const module = new ModuleScope();
  for (const variable of program.globals) module.variable(variable);
  const forms = placeBarriers(program, (site) => backend.isUniform(site));
  const entry = nth(program.functions, program.functions.length - 1);
  const callees = program.functions
    .slice(0, -1)
    .map((code) => writeFunction(module, backend, code, forms.get(code) ?? code));
  const main = writeEntryPoint(module, backend, shader, entry, forms.get(entry) ?? entry);

  const helpers = [backend.declarations(), module.numerics.declarations()].filter(Boolean).map(linesOf);
  const sections = [module.declarations.flatMap(linesOf), ...callees, ...main, ...helpers];
  const lines = sections.filter(({ length }) => length > 0).flatMap((section) => [...section, { text: '' }]);
  return { code: lines.map(({ text }) => text).join('\n'), sourceLines: lines.map(({ source }: Line) => source) };
}

function parameterList(
  module: ModuleScope,
  expressions: ExpressionWriter,
  parameters: readonly Variable[],
  asInputs = false,
): string {
  const declare = (variable: Variable) => {
    const type = module.type(variable.type);
    const attribute = asInputs ? `@builtin(${variable.name}) ` : '';
    return `${attribute}${expressions.name(variable)}: ${variable.space === 'reference' ? `ptr<function, ${type}>` : type}`;
  };
  return parameters.map(declare).join(', ');
}

function writeFunction(
  module: ModuleScope,
  backend: Backend,
  code: ProgramFunction,
  { parameters, body }: Form,
): Line[] {
  const name = module.function(code);
  const expressions = new ExpressionWriter(module, backend);
  const list = parameterList(module, expressions, [...parameters, ...code.builtIns]);
  const result = code.result === VOID ? '' : module.type(code.result);
  const { lines } = new StatementWriter(module, backend, expressions, body);
  if (result && body.at(-1)?.kind !== 'return') lines.push({ text: `  return ${result}();` });
  return [{ text: `fn ${name}(${list})${result && ` -> ${result}`} {`, source: code.line }, ...lines, { text: '}' }];
}

/** Every invocation must reach the backend's epilogue, so if there is one, the body goes in a function of its own. */
function writeEntryPoint(
  module: ModuleScope,
  backend: Backend,
  shader: Shader,
  entry: ProgramFunction,
  form: Form,
): Line[][] {
  const expressions = new ExpressionWriter(module, backend);
  const used = [...entry.builtIns];
  const globalId: Variable = used.find(({ name }) => name === GLOBAL_ID) ?? {
    name: GLOBAL_ID,
    type: numericType(U32.scalar, 3),
    space: 'built-in',
  };
  const inputs = parameterList(module, expressions, [...new Set([globalId, ...used])], true);
  const { lines: body } = new StatementWriter(module, backend, expressions, form.body);
  const indented = (statements: readonly string[]) =>
    statements.flatMap(linesOf).map(({ text }) => ({ text: `  ${text}` }));
  const head = [
    { text: `@compute @workgroup_size(${shader.workgroupSize.join(', ')})` },
    { text: `fn main(${inputs}) {`, source: entry.line },
    ...indented(backend.prologue(expressions.name(globalId))),
  ];
  const epilogue = backend.epilogue();
  if (epilogue.length === 0) return [[...head, ...body, { text: '}' }]];

  const name = module.namer.name('shader_main', '');
  const call = `${name}(${used.map((variable) => expressions.name(variable)).join(', ')});`;
  return [
    [{ text: `fn ${name}(${parameterList(module, expressions, used)}) {`, source: entry.line }, ...body, { text: '}' }],
    [...head, ...indented([call, ...epilogue]), { text: '}' }],
  ];
}
