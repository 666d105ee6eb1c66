import { expect, test } from 'vitest';
import { allocateNoise, expectHolds } from '../testing/bytes.ts';
import { ShaderBindingError } from './program.ts';
import { programOf, useRig } from './testing/rig.ts';

const rig = useRig();

const rangeIn = ({ allocation }, offset, size) => ({ kind: 'buffer', range: { allocation, offset, size } });

test.each([0, 1, 2, 4, 260])('members of every size move between buffers at offset %i', async (offset) => {
  const program = await programOf(`
    struct Mixed { uint8_t a; int8_t b; uint16_t c; uint d; uint64_t e; };
    layout(binding = 0, scalar) uniform Source { Mixed source; };
    layout(binding = 1, scalar) buffer Target { Mixed target[]; };
    void main() { target[target.length() - 1] = source; }`);
  const source = allocateNoise(rig.gpu, 400, 1);
  const target = allocateNoise(rig.gpu, 400, 2);
  expect(await rig.run(program, [rangeIn(source, offset, 16), rangeIn(target, offset, 3 * 16 + 5)])).toEqual([]);
  target.bytes.set(source.bytes.subarray(offset, offset + 16), offset + 32);
  await expectHolds(rig.gpu, target);
});

test('no index reaches past the range, and the first that tries is reported', async () => {
  const program = await programOf(`
    layout(binding = 0) buffer Data { uint data[]; };
    layout(binding = 1) buffer Seen { uint seen[]; };
    layout(push_constant) uniform Push { uint indices[6]; };
    layout(local_size_x = 6) in;
    void main() {
      uint i = gl_LocalInvocationID.x;
      seen[i] = data[indices[i]];
      data[indices[i]] = 7;
      atomicAdd(data[indices[i]], 1);
    }`);
  const memory = allocateNoise(rig.gpu, 1024, 3);
  const seen = rig.buffer([1, 1, 1, 1, 1, 1]);
  const push = [1, 2, 70, 2 ** 30, 2 ** 32 - 1, 2 ** 30 - 1];
  const reports = await rig.run(program, [rangeIn(memory, 260, 11), seen], { push });
  const words = new Uint32Array(memory.bytes.buffer);
  expect(await rig.words(seen)).toEqual([words[66], 0, 0, 0, 0, 0]);
  words[66] = 8;
  await expectHolds(rig.gpu, memory);
  const fault = { kind: 'buffer-out-of-bounds', invocation: [1, 0, 0], coordinates: [8] };
  expect(reports).toMatchObject(['load', 'store', 'atomic'].map((operation) => ({ ...fault, site: { operation } })));
});

test('atomics from many workgroups', async () => {
  const program = await programOf(`
    layout(binding = 0) buffer Totals { uint sum, least, most; int signedLeast, signedMost; uint all, any, odd, lock, winners, last, chain; };
    layout(local_size_x = 64) in;
    void main() {
      uint i = gl_GlobalInvocationID.x;
      atomicAdd(sum, i); atomicMin(least, i + 3); atomicMax(most, i - 1);
      atomicMin(signedLeast, int(i) - 100); atomicMax(signedMost, int(i) - 100);
      atomicAnd(all, ~i); atomicOr(any, i); atomicXor(odd, i * i);
      if (atomicCompSwap(lock, 5, 6) == 5) atomicAdd(winners, 1);
      atomicAdd(chain, atomicExchange(last, 2));
    }`);
  const totals = rig.buffer([0, 99, 0, 0, 0, -1, 0, 0, 5, 0, 0, 0]);
  await rig.run(program, [totals], { groups: [8, 1, 1] });
  const odd = [...Array(512).keys()].reduce((all, i) => all ^ (i * i), 0);
  expect(await rig.words(totals, Int32Array)).toEqual([130816, 3, -1, -100, 411, -512, 511, odd, 6, 1, 2, 1022]);

  const misaligned = rangeIn(allocateNoise(rig.gpu, 64, 1), 2, 48);
  expect(() => rig.work(program, [misaligned])).toThrow(ShaderBindingError);
});

test('one buffer bound three times', async () => {
  const program = await programOf(`
    layout(binding = 0) uniform A { uint first; };
    layout(binding = 1) readonly buffer B { uint source[]; };
    layout(binding = 2) writeonly buffer C { uint target[]; };
    void main() { target[2] = first + source[1]; }`);
  const buffer = rig.buffer([30, 12, 0]);
  await rig.run(program, [buffer, buffer, buffer]);
  expect(await rig.words(buffer)).toEqual([30, 12, 42]);
});

test('push constants of every size, with each dispatch keeping its own', async () => {
  const program = await programOf(`
    layout(push_constant, scalar) uniform Push { layout(offset = 4) uint8_t place; uint8_t bytes[3]; uint16_t a, b; uint c; uint64_t wide[2]; };
    layout(binding = 0) buffer Seen { uvec4 seen[]; };
    void main() { uint i = place; seen[i] = uvec4(bytes[i], b, wide[i] >> 32, wide[1]); }`);
  const seen = rig.buffer(8);
  const pushed = (place) => [0, 0x0c0b0a00 + place, 0x12340000, 0, 1, 2, 3, 4];
  rig.gpu.run([0, 1].map((place) => rig.work(program, [seen], { push: pushed(place) })));
  await rig.reporter.collect();
  expect(await rig.words(seen)).toEqual([10, 0x1234, 2, 3, 11, 0x1234, 4, 3]);
});

test('indirect counts come from an earlier shader, and too many are reported', async () => {
  const writer = await programOf(`
    layout(binding = 0) buffer Data { uint count; uint counts[3]; };
    layout(push_constant) uniform Push { uint x; };
    void main() { count = 0; counts = uint[](x, 2, 3); }`);
  const counter = await programOf(`
    layout(binding = 0) buffer Data { uint count; };
    void main() { atomicAdd(count, gl_NumWorkGroups.y); }`);
  const data = rig.buffer(4);
  const run = (x, options) => {
    const groups = { ...data.range, offset: 4, size: 12 };
    rig.gpu.run([rig.work(writer, [data], { push: [x] }), rig.work(counter, [data], { groups, ...options })]);
    return rig.reporter.collect();
  };
  expect(await run(65536)).toMatchObject([{ kind: 'indirect-too-large', coordinates: [65536, 2, 3] }]);
  expect(await run(5, { mostGroups: [5, 5, 2] })).toMatchObject([{ kind: 'indirect-too-large' }]);
  for (const x of [5, 0]) {
    expect(await run(x, { mostGroups: [5, 2, 3] })).toEqual([]);
    expect((await rig.words(data))[0]).toBe(x * 12);
  }
  expect(() => rig.work(counter, [data], { groups: [1, 2 ** 31, 1] })).toThrow(/runs at most \d+ along an axis/);
});
