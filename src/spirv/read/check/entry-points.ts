import { InvalidSpirvError } from '../../errors.ts';
import { constantPart, integerValue } from '../../ir/constants.ts';
import { VOID } from '../../ir/types.ts';
import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import type { CheckedFunction } from './functions.ts';
import { checkBuiltIn } from './variables.ts';

/** Entry points may share their functions, which are then looked through once for each. */
const MAX_REACHED = 1_000_000;

export interface EntryPoint {
  instruction: Instruction;
  main: CheckedFunction;
  /** All that it reaches, each after those that it calls. */
  functions: CheckedFunction[];
  /** The global variables that it statically uses. */
  variables: Instruction[];
  /** Only a compute shader has one. */
  workgroup?: { size: [number, number, number] };
}

export function checkEntryPoints(ids: Definitions, functions: ReadonlyMap<number, CheckedFunction>): EntryPoint[] {
  const { globals, wordCount } = ids.sections;
  const declarations = globals.filter(({ op }) => op === 'OpEntryPoint');
  if (declarations.length === 0) throw new InvalidSpirvError('The module has no OpEntryPoint', wordCount);
  const modesByEntry = new Map(declarations.map((at): [number, Instruction[]] => [at.word(1), []]));
  for (const mode of globals.filter(({ op }) => op.startsWith('OpExecutionMode')))
    (modesByEntry.get(mode.word(0)) ?? mode.fail(`%${mode.word(0)} is not an entry point`)).push(mode);
  const sizeConstant = globals.find(({ id }) => ids.constants.has(id) && ids.annotations.find('BuiltIn', id));

  const names = new Set<string>();
  let reachedCount = 0;
  return declarations.map((at) => {
    const model = at.enumerant('ExecutionModel');
    at.require(!names.has(`${model} ${at.text}`), `there is another entry point named "${at.text}"`);
    names.add(`${model} ${at.text}`);
    const main = functions.get(at.word(1)) ?? at.fail(`%${at.word(1)} is not a function`);
    const isBare = main.type.result === VOID && main.parameters.length === 0;
    at.require(isBare, 'its function must take nothing and return nothing', 'None-04633');

    const reached = calleesFirst(main, functions);
    const modes = modesByEntry.get(at.word(1)) ?? [];
    reachedCount += reached.reduce((count, code) => count + code.calls.length + code.variables.size, modes.length);
    if (reachedCount > MAX_REACHED) at.unsupported(`after entry points that reach ${MAX_REACHED} calls and variables`);
    for (const call of reached.flatMap(({ calls }) => calls))
      call.require(!modesByEntry.has(call.word(0)), 'it calls an entry point');
    const variables = [...new Set(reached.flatMap((code) => [...code.variables]))].map((id) => ids.definition(at, id));
    checkInterface(ids, at, variables);
    const workgroup = model === 'GLCompute' ? workgroupOf(ids, at, modes, sizeConstant) : undefined;
    return {
      instruction: at,
      main,
      functions: reached,
      variables: variables.sort((a, b) => a.offset - b.offset),
      workgroup,
    };
  });
}

function calleesFirst(main: CheckedFunction, functions: ReadonlyMap<number, CheckedFunction>): CheckedFunction[] {
  const finished = new Set<CheckedFunction>();
  const started = new Set([main]);
  const stack = [{ code: main, next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const call = top.code.calls[top.next++];
    const callee = call && functions.get(call.word(0));
    if (!callee) {
      finished.add(top.code);
      stack.pop();
    } else if (!finished.has(callee)) {
      call.require(!started.has(callee), 'the call is recursive', 'None-04634');
      started.add(callee);
      stack.push({ code: callee, next: 0 });
    }
  }
  return [...finished];
}

function checkInterface(ids: Definitions, at: Instruction, used: readonly Instruction[]): void {
  const listsAll = ids.sections.version >= 0x10400;
  const listed = new Set<number>();
  const builtIns = new Set<string>();
  for (const id of at.ids.slice(1)) {
    const variable = ids.definition(at, id);
    const belongs = variable.op === 'OpVariable' && (listsAll ? !variable.has('Function') : variable.has('Input'));
    at.require(belongs && !(listsAll && listed.has(id)), `%${id} does not belong in its interface`);
    const builtIn = listed.has(id) ? undefined : ids.annotations.find('BuiltIn', id)?.enumerant('BuiltIn');
    if (builtIn && builtIns.has(builtIn)) at.fail(`it has ${builtIn} twice`, 'OpEntryPoint-09658');
    if (builtIn) builtIns.add(builtIn);
    listed.add(id);
  }
  for (const variable of used) {
    const mustBeListed = listsAll || variable.has('Input');
    if (mustBeListed && !listed.has(variable.id)) at.fail(`it uses %${variable.id}, which is not in its interface`);
  }
  const pushConstants = used.filter((variable) => variable.has('PushConstant'));
  at.require(pushConstants.length <= 1, 'it uses more than one push-constant block', 'OpEntryPoint-06674');
}

/** A constant decorated WorkgroupSize overrides the execution mode. */
function workgroupOf(
  ids: Definitions,
  at: Instruction,
  modes: Instruction[],
  builtIn?: Instruction,
): EntryPoint['workgroup'] {
  const mode = modes.find((mode) => mode.has('LocalSize') || mode.has('LocalSizeId'));
  const usesLocalSizeId = mode?.has('LocalSizeId') ?? false;
  mode?.require(usesLocalSizeId === (mode.op === 'OpExecutionModeId'), 'it cannot hold that mode');
  let sizes = mode?.words.slice(2).map((word) => (usesLocalSizeId ? ids.integer(mode, word) : word));
  if (builtIn) {
    const constant = ids.constant(at, builtIn.id);
    checkBuiltIn(
      builtIn,
      ids.annotations.find('BuiltIn', builtIn.id)?.enumerant('BuiltIn') ?? '',
      'constant',
      constant.type,
    );
    sizes = [0, 1, 2].map((axis) => integerValue(constantPart(constant, axis)));
  }
  const [x = 0, y = 0, z = 0] = sizes ?? at.fail('it has no workgroup size', 'None-10685');
  const source = builtIn ?? mode ?? at;
  const mayChange = [source.id, ...source.ids].some((id) => ids.isProvisionalConstant(id));
  source.require(mayChange || Math.min(x, y, z) > 0, `the workgroup size is ${x} x ${y} x ${z}`);
  return { size: [x, y, z] };
}
