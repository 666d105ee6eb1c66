import { describe, expect, test } from 'vitest';
import { moduleOf } from './testing/assemble.ts';
import { floatBits, range, useRunner } from './testing/run.ts';

const { rig, run } = useRunner();

describe('barriers that WGSL cannot prove uniform', () => {
  const head = `layout(local_size_x = 8) in; shared uint board[8]; shared uint rounds; uint own;
    layout(binding = 1) uniform tensorARM<uint, 1> tensor;
    uint readTensor() { uint n; tensorReadARM(tensor, uint[](0), n); return n; }
    uint rotate(uint value) {
      uint id = gl_LocalInvocationIndex;
      board[id] = value; barrier(); value = board[(id + 1) % 8]; barrier(); return value;
    }`;

  test.each(['data[8]', 'rounds', 'own', 'readTensor()', 'tensorSizeARM(tensor, 0)'])('under %s', async (count) => {
    const tensor = rig.tensor('VK_FORMAT_R32_UINT', [3]);
    rig.gpu.write(tensor.allocation, 0, new Uint8Array(Uint32Array.of(3).buffer));
    const source = `${head} void main() {
      uint value = gl_LocalInvocationIndex; own = data[8];
      if (value == 0) rounds = data[8];
      barrier();
      for (uint i = 0; i < ${count}; i++) value = rotate(value);
      if (${count} == 3) value = rotate(value); else value = rotate(0);
      data[gl_LocalInvocationIndex] = value; }`;
    expect(await run(source, [...range(8), 3], { others: [tensor] })).toEqual([4, 5, 6, 7, 0, 1, 2, 3, 3]);
  });

  test('after some invocations have returned', async () => {
    const source = `${head} void main() {
      uint id = gl_LocalInvocationIndex;
      if (id >= 4) return;
      board[id] = id + 10; barrier(); data[id] = board[3 - id]; }`;
    expect(await run(source, 8)).toEqual([13, 12, 11, 10, 0, 0, 0, 0]);
  });

  test('that order a buffer', async () => {
    const source = `layout(local_size_x = 32) in; void main() {
      uint id = gl_LocalInvocationIndex;
      data[id] = id; memoryBarrierBuffer(); barrier(); data[32 + id] = data[31 - id]; }`;
    expect((await run(source, 64)).slice(32)).toEqual(range(32).reverse());
  });
});

describe('atomics', () => {
  const cases = [
    ['uint', '5', 'atomicAdd(X, id)', 5 + 2016],
    ['uint', '99', 'atomicMin(X, id + 7)', 7],
    ['int', '5', 'atomicMin(X, int(id) - 9)', -9],
    ['int', '-99', 'atomicMax(X, int(id) - 9)', 54],
    ['uint', '0', 'atomicMax(X, id - 1)', -1],
    ['uint', '0xfff', 'atomicAnd(X, ~id)', 0xfc0],
    ['uint', '0x100', 'atomicOr(X, id)', 0x13f],
    ['uint', '1', 'atomicXor(X, id + 1)', 65],
    ['int', '1', 'atomicExchange(X, -4)', -4],
    ['uint', '0', 'if (atomicCompSwap(X, 0, id + 1) == 0) atomicAdd(data[1], 1); barrier(); X = data[1]', 1],
  ];
  const places = {
    'a buffer': (type) => [`layout(binding = 0) buffer Typed { ${type} x; };`, 'x'],
    'shared memory': (type) => [`shared ${type} x;`, 'x'],
    'a shared struct': (type) => [`struct S { float f; ${type} list[2]; }; shared S s;`, 's.list[1]'],
  };
  for (const [place, declare] of Object.entries(places)) {
    test.each(cases)(`in ${place}: %s %s %s`, async (type, start, change, expected) => {
      const [declaration, x] = declare(type);
      const source = `layout(local_size_x = 64) in; ${declaration} void main() {
        uint id = gl_LocalInvocationIndex;
        if (id == 0) X = ${start};
        memoryBarrier(); barrier(); ${change}; memoryBarrier(); barrier();
        if (id == 0) data[2] = uint(X); }`.replace(/\bX\b/g, x);
      expect((await run(source, 3))[2]).toBe(expected >>> 0);
    });
  }

  test('increment, decrement, subtract, load, store and a float sum', async () => {
    const code = moduleOf({
      capabilities: 'OpCapability AtomicFloat32AddEXT; OpExtension "SPV_EXT_shader_atomic_float_add"',
      modes: 'OpExecutionMode %main LocalSize 16 1 1',
      uses: '%sum',
      globals: `%floatPointer = OpTypePointer Workgroup %float; %sum = OpVariable %floatPointer Workgroup
        %half = OpConstant %float 0.5; %sync = OpConstant %uint 0x108`,
      body: `${range(4, (n) => `%p${n} = OpAccessChain %wordPointer %data %0 %${n}`).join(';')}
        %r0 = OpAtomicIIncrement %uint %p0 %1 %0; %r1 = OpAtomicIDecrement %uint %p1 %1 %0
        %r2 = OpAtomicISub %uint %p2 %1 %0 %2; %r3 = OpAtomicFAddEXT %float %sum %2 %0 %half
        OpControlBarrier %2 %2 %sync
        %total = OpAtomicLoad %float %sum %2 %0; %bits = OpBitcast %uint %total; OpAtomicStore %p3 %1 %0 %bits`,
    });
    expect(await run(code, [0, 20, 40, 0])).toEqual([16, 4, 8, ...floatBits([8])]);
  });
});

test('narrow shared arrays are packed when they would not fit otherwise', async () => {
  const source = `layout(local_size_x = 64) in; shared uint8_t bytes[8000]; shared int16_t shorts[4000];
    void main() { uint id = gl_LocalInvocationIndex;
      bytes[7900 + id] = uint8_t(id + 150); shorts[3900 + id] = int16_t(-int(id)); barrier();
      data[id] = uint(bytes[7963 - id]) * 1000 + uint(-int(shorts[3963 - id])); }`;
  expect(await run(source, 64)).toEqual(range(64, (id) => (213 - id) * 1000 + 63 - id));
});
