// Each invocation handles one element, or one run of a row, and finds its coordinates from the tensor's own sizes.

export const WORKGROUP_SIZE = 128;

const range = (length) => Array.from({ length }, (_, i) => i);

const declare = (tensors, element, rank, buffer) => `#version 460
  #extension GL_ARM_tensors : require
  #extension GL_EXT_shader_explicit_arithmetic_types : require
  layout(local_size_x = ${WORKGROUP_SIZE}) in;
  ${tensors.map((name, i) => `layout(binding = ${i}) uniform tensorARM<${element.glsl}, ${rank}> ${name};`).join('\n')}
  ${buffer ? `layout(binding = ${tensors.length}, std430) buffer Data { ${buffer} data[]; };` : ''}`;

/** Gives `body` the coordinates `at` of a run's start, its packed `index`, and how much of its row is `left`. */
const forEachRun = (rank, length, body) => `
  void main() {
    uint width = tensorSizeARM(t, ${rank - 1}), runs = (width + ${length - 1}) / ${length};
    uint row = gl_GlobalInvocationID.x / runs, column = gl_GlobalInvocationID.x % runs * ${length};
    uint index = row * width + column, left = width - column, at[${rank}];
    at[${rank - 1}] = column;
    ${range(rank - 1)
      .reverse()
      .map((d) => `at[${d}] = row % tensorSizeARM(t, ${d}); row /= tensorSizeARM(t, ${d});`)
      .join('\n')}
    if (row > 0) return;
    ${body}
  }`;

export function elementAccess(element, rank, access) {
  const call = `${access === 'read' ? 'tensorReadARM' : 'tensorWriteARM'}(t, at, data[index]);`;
  return declare(['t'], element, rank, element.glsl) + forEachRun(rank, 1, call);
}

/** The last run of a row may reach past it. */
export function arrayAccess(element, rank, access, length) {
  const each = (statement) => `for (uint i = 0; i < ${length}; i++) if (i < left) ${statement}`;
  const body =
    access === 'read'
      ? `tensorReadARM(t, at, run); ${each('data[index + i] = run[i];')}`
      : `${each('run[i] = data[index + i];')} tensorWriteARM(t, at, run);`;
  return (
    declare(['t'], element, rank, element.glsl) + forEachRun(rank, length, `${element.glsl} run[${length}]; ${body}`)
  );
}

export function booleanOperation(element, rank, operator, operand) {
  const other = Boolean(operand);
  const result = { and: `x && ${other}`, or: `x || ${other}`, xor: `x ^^ ${other}`, not: '!x' }[operator];
  const body = `bool x; tensorReadARM(t, at, x); tensorWriteARM(result, at, ${result});`;
  return declare(['t', 'result'], element, rank, undefined) + forEachRun(rank, 1, body);
}

export function sizeQuery(element, rank) {
  const stores = range(rank).map((d) => `data[${d}] = tensorSizeARM(t, ${d});`);
  return `${declare(['t'], element, rank, 'uint')} void main() { if (gl_LocalInvocationIndex == 0) { ${stores.join(' ')} } }`;
}
