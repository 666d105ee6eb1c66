import { makeKernel } from './kernel.ts';

const INCREMENT = `#extension GL_EXT_buffer_reference : require
  layout(buffer_reference, buffer_reference_align = 8) buffer Counter { uint count; };
  layout(push_constant) uniform P { Counter counter; };
  void main() { counter.count++; }`;

/** Gives a function that adds 1 to the word at a device address, on line 4 of a shader. */
export async function incrementer(s) {
  const kernel = await makeKernel(s, INCREMENT);
  return (address) => kernel.run(1, [...new Uint32Array(BigUint64Array.of(address).buffer)]);
}
