import { expect } from 'vitest';
import { requestDefaultDevice } from '../../../gpu/testing/devices.ts';
import { Numerics } from '../index.ts';
import { describe } from './expressions.ts';
import { ANY_NAN, decode } from './float-reference.ts';
import { evaluate } from './reference.ts';

const device = await requestDefaultDevice();

/** Compile time grows faster than a shader's length. */
const EXPRESSIONS_PER_SHADER = 16;

/** Each component of each input and result has a column of 64-bit cells, and an invocation works on one row. */
function writeShader(expressions, rows) {
  const numerics = new Numerics();
  const lines = [];
  const columns = [];
  const loaded = new Map();
  const cell = (column, scalar) => `cells[${column * rows}u + id.x]${scalar.bits === 64 ? '' : '.x'}`;
  const addColumns = ({ components }, leaf) =>
    Array.from({ length: components }, (_, component) => columns.push({ leaf, component }) - 1);

  const load = (leaf) => {
    const { scalar, components } = leaf.type;
    const parts = addColumns(leaf.type, leaf).map((column) => numerics.fromBits(scalar, cell(column, scalar)));
    const name = `input${loaded.size}`;
    lines.push(`let ${name} = ${components > 1 ? `${numerics.typeName(leaf.type)}(${parts})` : parts};`);
    loaded.set(leaf, name);
    return name;
  };
  const write = (expression) => {
    const { type, types, name, options, member } = expression;
    if (expression.isLiteral) return numerics.literal(type, expression.valueAt(0));
    if (!name) return loaded.get(expression) ?? load(expression);
    const args = expression.args.map((arg) => ({ type: arg.type, code: write(arg) }));
    if (name === 'toIndex') return numerics.toIndex(args[0]);
    if (member !== undefined) return numerics.operationPair(name, types, args)[member];
    return numerics.operation(name, type, args, options);
  };
  const outputs = expressions.map((expression, n) => {
    const { scalar, components } = expression.type;
    lines.push(`let result${n}: ${numerics.typeName(expression.type)} = ${write(expression)};`);
    return addColumns(expression.type).map((column, i) => {
      lines.push(
        `${cell(column, scalar)} = ${numerics.toBits(scalar, `result${n}${components > 1 ? `[${i}]` : ''}`)};`,
      );
      return column;
    });
  });
  const code = `@group(0) @binding(0) var<storage, read_write> cells: array<vec2u>;
    @compute @workgroup_size(${Math.min(rows, 64)}) fn main(@builtin(global_invocation_id) id: vec3u) {
    ${lines.join('\n')}\n}\n${numerics.declarations()}`;
  return { code, columns, outputs };
}

async function compile(code) {
  const module = device.createShaderModule({ code });
  const { messages } = await module.getCompilationInfo();
  expect(messages.map(({ message, lineNum }) => `${message}: ${code.split('\n')[lineNum - 1]}`)).toEqual([]);
  return module;
}

/** WGSL's checks alone, which are far quicker than making a pipeline. */
export async function expectToCompile(expressions) {
  for (let i = 0; i < expressions.length; i += 500) await compile(writeShader(expressions.slice(i, i + 500), 1).code);
}

async function runBatch(expressions, rows) {
  const { code, columns, outputs } = writeShader(expressions, rows);
  const cells = new BigUint64Array(columns.length * rows);
  columns.forEach(({ leaf, component }, column) => {
    for (let row = 0; leaf && row < rows; row++) cells[column * rows + row] = leaf.valueAt(row)[component];
  });
  const pipeline = await device.createComputePipelineAsync({
    layout: 'auto',
    compute: { module: await compile(code) },
  });
  const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
  const buffer = device.createBuffer({ size: cells.byteLength, usage: STORAGE | COPY_SRC | COPY_DST });
  const readable = device.createBuffer({ size: cells.byteLength, usage: MAP_READ | COPY_DST });
  device.queue.writeBuffer(buffer, 0, cells);
  const encoder = device.createCommandEncoder();
  const pass = encoder.beginComputePass();
  pass.setPipeline(pipeline);
  const entries = [{ binding: 0, resource: { buffer } }];
  pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
  pass.dispatchWorkgroups(Math.ceil(rows / 64));
  pass.end();
  encoder.copyBufferToBuffer(buffer, 0, readable, 0, cells.byteLength);
  device.queue.submit([encoder.finish()]);
  await readable.mapAsync(GPUMapMode.READ);
  cells.set(new BigUint64Array(readable.getMappedRange()));
  buffer.destroy();
  readable.destroy();
  return outputs.map((output) => (row) => output.map((column) => cells[column * rows + row]));
}

/** For each expression, a function from a row to the bits that the GPU gave. `rows` is 1 or a multiple of 64. */
export async function run(expressions, rows) {
  const batches = [];
  for (let i = 0; i < expressions.length; i += EXPRESSIONS_PER_SHADER) {
    batches.push(runBatch(expressions.slice(i, i + EXPRESSIONS_PER_SHADER), rows));
  }
  return (await Promise.all(batches)).flat();
}

/** Compares with the reference, which must give an answer in some row for all but `openShare` of the expressions. */
export async function expectExact(expressions, rows = 512, openShare = 0) {
  const results = await run(expressions, rows);
  const wrong = [];
  const open = [];
  expressions.forEach((expression, n) => {
    const agrees = (actual, expected) =>
      expected === ANY_NAN ? Number.isNaN(decode(expression.type.scalar, actual)) : actual === (expected ?? actual);
    let isChecked = false;
    for (let row = 0; row < rows; row++) {
      const [actual, expected] = [results[n](row), evaluate(expression, row)];
      isChecked ||= expected.some((bits) => bits !== undefined);
      if (actual.every((bits, i) => agrees(bits, expected[i]))) continue;
      const [got, wanted] = [actual, expected].map((value) => value.map((bits) => bits?.toString(16)));
      return wrong.push(`${describe(expression, row)} gave ${got}, not ${wanted}`);
    }
    if (!isChecked) open.push(describe(expression, 0));
  });
  expect(wrong.slice(0, 20).join('\n')).toBe('');
  expect(open.length, `unchecked: ${open.slice(0, 5)}`).toBeLessThanOrEqual(openShare * expressions.length);
}
