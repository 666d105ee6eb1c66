import type { DispatchReport } from '../../../workers/script-contract.ts';
import { formatInfo } from '../../formats/element-formats.ts';
import { writeNpy } from '../../formats/npy.ts';
import { isPicture, pngSamples, writePng } from '../../formats/png.ts';
import { elementCount, packedSize, type TensorData } from '../../formats/tensor-data.ts';
import { compileGlsl, GlslError } from '../../glsl/index.ts';
import { parseDefine } from '../../glsl/options.ts';
import { encodePushConstants } from '../../helpers/shader/constants.ts';
import { asCodes } from '../../helpers/shader/pictures.ts';
import { reflectOrRefuse } from '../../helpers/shader/reflect.ts';
import { ArgumentError, UnsupportedError, ValidationError, type ShaderPlace } from '../../vulkan/errors.ts';
import type { BrowserPlayer } from '../browser-player.ts';
import { saveCapture } from '../capture-files.ts';
import { CommandError } from '../errors.ts';
import { count, describePrint, describeViolation, describeWarning, listed } from '../finding-text.ts';
import { checkOutputs, writeOutputs } from '../output-files.ts';
import type { Exchange } from '../page-server.ts';
import type { Verdict } from '../report-format.ts';
import { printLines } from '../terminal.ts';
import { compareArrays, describeDifference, type Tolerance } from '../../formats/compare.ts';
import { isPngPath, type DispatchFlags, type Named } from './flags.ts';
import { ArrayFiles, readInclude, readShader } from './input-files.ts';
import type { Expectation, GivenArray } from './expectations.ts';
import { planOutputs, type Output } from './plan.ts';
import { samplersOf } from './samplers.ts';

type Result = Output & TensorData;

const complain = (lines: readonly string[]) => printLines(lines, process.stderr);
const lineIn = (file: string, line?: number) => (line === undefined ? file : `${file}:${line}`);

async function readArrays(files: ArrayFiles, flags: readonly Named[] = []): Promise<GivenArray[]> {
  const arrays: GivenArray[] = [];
  for (const { name, value: source } of flags) arrays.push({ name, source, array: await files.read(source) });
  return arrays;
}

async function compile(source: string, fileName: string, flags: DispatchFlags): Promise<Uint8Array> {
  const read: string[] = [];
  const code = await compileGlsl(source, {
    fileName,
    defines: Object.fromEntries((flags.define ?? []).map(parseDefine)),
    includePaths: flags.include,
    readInclude: (path) => (read.push(path), readInclude(path)),
  });
  const written = [...(flags.out ?? []).map(({ path }) => path), flags.wgsl ?? [], flags.capture ?? []].flat();
  if (read.length > 0) checkOutputs(written, read, 'a file that the shader includes');
  return code;
}

/** Does all that needs no GPU. */
async function prepare(shaderPath: string, flags: DispatchFlags) {
  const source = await readShader(shaderPath);
  const code = typeof source === 'string' ? await compile(source, shaderPath, flags) : source;
  const options = {
    groups: flags.groups,
    entryPoint: flags.entry,
    specConstants: Object.fromEntries((flags.spec ?? []).map(({ name, value }) => [name, value])),
    pushConstants: Object.fromEntries((flags.push ?? []).map(({ name, value }) => [name, value.split(',')])),
  };
  const { shader } = reflectOrRefuse(code, options);
  if (flags.wgsl !== undefined) {
    // Otherwise only the page translates, and Node need not load the backend.
    const { ShaderProgram } = await import('../../gpu/shader/program.ts');
    writeOutputs([{ path: flags.wgsl, content: new ShaderProgram(shader).wgsl().code }]);
  }

  const files = new ArrayFiles();
  const inputs = await readArrays(files, flags.in);
  const outputs = planOutputs(shader.resources, inputs, flags.out ?? [], await readArrays(files, flags.expect));
  encodePushConstants(shader.pushConstants, options.pushConstants);
  const samplers = samplersOf(flags.sampler ?? [], shader.resources);
  await complain(files.notes);
  return {
    code,
    options: { ...options, samplers },
    inputs,
    outputs,
    sourcePath: shader.sourceFile || shaderPath,
  };
}

/** `sourcePath` is the file that the shader's line numbers count in. */
async function printReport(report: DispatchReport, shaderPath: string, sourcePath = shaderPath): Promise<Verdict> {
  const { prints = [], warnings = [], violations = [], error } = report;
  const place = ({ shader }: { shader?: ShaderPlace }) => {
    if (shader?.included) return lineIn(shader.included.file, shader.included.line);
    return shader?.line === undefined ? shaderPath : lineIn(sourcePath, shader.line);
  };
  await printLines(prints.flatMap((print) => describePrint(place(print), print)));
  await complain([
    ...warnings.flatMap((warning) => describeWarning(place(warning), warning)),
    ...violations.flatMap((violation) => describeViolation(place(violation), violation)),
    ...(error === undefined ? [] : `${shaderPath}: error: ${error}`.split('\n')),
  ]);
  if (error !== undefined) return 'unplayable';
  return violations.length > 0 ? 'violation' : 'valid';
}

async function save(results: readonly Result[]): Promise<void> {
  const notes: string[] = [];
  const files = results.flatMap(({ path, ...result }) => {
    if (path === undefined) return [];
    const content = isPngPath(path)
      ? writePng(result, (note) => notes.push(`${path}: note: ${note}`))
      : writeNpy(result);
    return { path, result, content };
  });
  writeOutputs(files);
  await complain(notes);
  await printLines(
    files.map(
      ({ path, result }) => `${result.name}: wrote ${path}, ${formatInfo(result.format).label} ${listed(result.shape)}`,
    ),
  );
}

async function matches(result: Result, expected: Expectation, tolerance: Tolerance): Promise<boolean> {
  const { name, source, array, actualFormat } = expected;
  const mismatch = isPicture(array)
    ? compareArrays(pngSamples(result), asCodes(array), tolerance)
    : compareArrays({ ...array, format: actualFormat, bytes: result.bytes }, array, tolerance);
  if (!mismatch) {
    await printLines([`${name}: matches ${source}`]);
    return true;
  }
  await complain([
    `${name}: mismatch: differs from ${source} in ${mismatch.count} of ${count(elementCount(array.shape), 'element')}`,
    `  first ${describeDifference(mismatch.first)}`,
    `  worst ${describeDifference(mismatch.worst)}`,
  ]);
  return false;
}

async function run(shaderPath: string, flags: DispatchFlags, player: BrowserPlayer, exchange: Exchange) {
  const { code, options, inputs, outputs, sourcePath } = await prepare(shaderPath, flags);
  exchange.outgoing = [code, ...inputs.map(({ array }) => array.bytes)];
  const request = {
    codeSize: code.length,
    inputs: inputs.map(({ name, array: { format, shape } }) => ({ name, format, shape })),
    outputs: outputs.map(({ name, shape }) => ({ name, shape })),
    options,
    capture: flags.capture !== undefined,
  };
  const report = await player.dispatch(request, flags.timeout);
  let verdict = await printReport(report, shaderPath, sourcePath);
  if (flags.capture !== undefined) {
    const saved = await saveCapture(flags.capture, exchange, report.captureError);
    if (saved) await printLines([`wrote the capture ${flags.capture}`]);
    else verdict = 'unplayable';
  }
  if (verdict !== 'valid') return verdict;

  let offset = 0;
  const take = (size: number) => exchange.incoming.subarray(offset, (offset += size));
  const results = outputs.map((output) => ({ ...output, bytes: take(packedSize(output.format, output.shape)) }));
  await save(results);
  for (const result of results) {
    for (const expected of result.expectations) if (!(await matches(result, expected, flags))) verdict = 'violation';
  }
  return verdict;
}

/** Runs the shader on the files that the flags name, and reports to the terminal. */
export async function runJob(
  shaderPath: string,
  flags: DispatchFlags,
  player: BrowserPlayer,
  exchange: Exchange,
): Promise<Verdict> {
  try {
    return await run(shaderPath, flags, player, exchange);
  } catch (error) {
    if (error instanceof ValidationError) return printReport({ violations: error.violations }, shaderPath);
    if (error instanceof UnsupportedError) return printReport({ error: `unsupported: ${error.message}` }, shaderPath);
    if (error instanceof ArgumentError) throw new CommandError(error.message);
    if (!(error instanceof GlslError)) throw error;
    await complain(
      error.problems.map(({ file = shaderPath, line, message }) => `${lineIn(file, line)}: error: ${message}`),
    );
    return 'unplayable';
  }
}
