// Compiles, translates and runs shaders. The page starts it when it is first needed, and ends it on Stop.
import { expose } from 'comlink';
import { ElementTextError } from '../../src/formats/element-text.ts';
import type { TensorData } from '../../src/formats/tensor-data.ts';
import { reflectOrRefuse } from '../../src/helpers/shader/reflect.ts';
import { ArgumentError, compileGlsl } from '../../src/index.ts';
import { readModule } from '../../src/spirv/index.ts';
import { listModule } from '../inspector/spirv-text.ts';
import { MAX_LINES } from './console.ts';
import type { DeviceChoice, LogLine } from './contract.ts';
import { profileOf } from './device.ts';
import { holdLifeline } from './lifeline.ts';
import { attempt, toProblem } from './problems.ts';
import type { Dispatch, DispatchResult, Generated, ShaderRequest, ShaderWorker } from './shader/contract.ts';
import { computeEntryPoints, describeShader, specConstantName } from './shader/describe.ts';
import { generate } from './shader/generate.ts';
import { toGrey } from './shader/grey.ts';
import { guardedRun } from './shader/guarded-run.ts';

/** A run follows a translation of the same text. */
let compiled: { source: string; module: Uint8Array } | undefined;

let recordLastRun: (() => Promise<Uint8Array>) | undefined;

async function prepare({ code, entryPoint, specConstants }: ShaderRequest) {
  let module = code;
  if (typeof module === 'string') {
    if (compiled?.source !== module) compiled = { source: module, module: await compileGlsl(module) };
    module = compiled.module;
  }
  const declared = readModuleOrRefuse(module);
  const constants = declared.specConstants.map(specConstantName);
  const given = [...specConstants].filter(([name]) => constants.includes(name));
  const names = computeEntryPoints(declared);
  const chosen = [entryPoint, 'main'].find((name) => names.some((other) => other === name)) ?? names[0];
  return { module, choices: { entryPoint: chosen, specConstants: Object.fromEntries(given) } };
}

function readModuleOrRefuse(code: Uint8Array) {
  try {
    return readModule(code);
  } catch {
    // This fails too, and names the rule as Vulkan would.
    return reflectOrRefuse(code, {}).module;
  }
}

function generateInput(name: string, recipe: Generated): TensorData {
  try {
    return generate(name, recipe);
  } catch (error) {
    throw error instanceof ElementTextError ? new ArgumentError(`input ${name}`, error.message) : error;
  }
}

async function run(
  request: ShaderRequest,
  dispatch: Dispatch,
  device: DeviceChoice,
  onProgress: (text: string) => void,
): Promise<DispatchResult> {
  recordLastRun = undefined;
  const { module, choices } = await prepare(request);
  const inputs = new Map<string, TensorData>();
  const generated = new Map<string, TensorData>();
  for (const [name, input] of dispatch.inputs) {
    const data =
      'pattern' in input ? generateInput(name, input) : dispatch.greyInputs.has(name) ? toGrey(input) : input;
    inputs.set(name, data);
    if ('pattern' in input && !dispatch.outputs.has(name)) generated.set(name, data);
  }
  const { outputs, log, record } = await guardedRun(
    module,
    {
      ...choices,
      inputs: Object.fromEntries(inputs),
      outputs: Object.fromEntries(dispatch.outputs),
      pushConstants: Object.fromEntries(dispatch.pushConstants),
      samplers: Object.fromEntries(dispatch.samplers),
      groups: dispatch.groups,
    },
    { profile: profileOf(device), onProgress },
  );
  recordLastRun = record;
  const cut: LogLine = { level: 'warn', text: `These are the first ${MAX_LINES} of ${log.length} lines.` };
  return {
    tensors: 'problem' in outputs ? outputs : { value: new Map([...Object.entries(outputs.value), ...generated]) },
    log: log.length > MAX_LINES ? [cut, ...log.slice(0, MAX_LINES)] : log,
    canRecord: record !== undefined,
  };
}

const worker: ShaderWorker = {
  translate: (request) =>
    attempt(async () => {
      const { module, choices } = await prepare(request);
      // The module itself goes first, so that an error has its word offsets.
      const translation = describeShader(reflectOrRefuse(module, choices));
      if (!request.wantsListing) return translation;
      const { numbered, ...listing } = listModule(module);
      const { wgsl, sourceLines } = describeShader(reflectOrRefuse(numbered, choices));
      return { ...translation, wgsl, sourceLines, listing };
    }),

  run: (...request) =>
    run(...request).catch((error: unknown) => ({ tensors: { problem: toProblem(error) }, log: [], canRecord: false })),

  record: () => attempt(() => recordLastRun?.() ?? Promise.reject(new Error('Run the shader first.'))),
};

holdLifeline();
expose(worker);
