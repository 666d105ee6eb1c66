import { describe, expect, test } from 'vitest';
import { moduleOf } from './testing/assemble.ts';
import walkDebug from './testing/fixtures/walk.debug.spv?url';
import walkOptimised from './testing/fixtures/walk.opt.spv?url';
import walk from './testing/fixtures/walk.spv?url';
import { randomProgram } from './testing/random-programs.ts';
import { range, useRunner } from './testing/run.ts';
import { glsl } from './testing/translate.ts';

const { run } = useRunner();

test.each(range(30))('random program %i agrees with its reference', async (seed) => {
  const { source, input, expected } = randomProgram(seed);
  expect(await run(source, input)).toEqual(expected);
});

test.each([walk, walkDebug, walkOptimised])('runs %s, from other tools', async (url) => {
  const search = (n, limit) => {
    for (let i = 1; i < limit; i++) {
      const choice = ((n + i) >>> 0) % 5;
      if (choice === 2) continue;
      n = (choice === 0 ? n + i : choice === 1 ? n : n ^ (i * 9)) >>> 0;
      if (choice < 2 && n % 11 === 0) return n;
      n = (n * 3 + 1) >>> 0;
    }
    return n + 1;
  };
  const input = range(8, (id) => id * 37 + 2);
  let [a, b] = [input, range(8)];
  for (let round = 0; round < 4; round++) {
    const board = a.map((value, id) => search(value, 4 + id));
    [a, b] = [b.map((value, id) => (value + board[(id + 1) % 8]) >>> 0), a];
  }
  const code = new Uint8Array(await (await fetch(url)).arrayBuffer());
  expect(await run(code, [9, ...input])).toEqual([9, ...a.map((value, id) => (value ^ b[id]) >>> 0)]);
});

describe('phis', () => {
  test('are copied in parallel, and keep their last value after a loop that ends at its back edge', async () => {
    const body = `READ %count %0; OpBranch %loop
      %loop = OpLabel
      %a = OpPhi %uint %1 %entry %b %loop; %b = OpPhi %uint %2 %entry %a %loop; %i = OpPhi %uint %0 %entry %next %loop
      %next = OpIAdd %uint %i %1; %more = OpULessThan %bool %next %count
      OpLoopMerge %done %loop None; OpBranchConditional %more %loop %done
      %done = OpLabel; WRITE %0 %a; WRITE %1 %b; WRITE %2 %i`;
    expect(await run(moduleOf({ body }), [4, 0, 0])).toEqual([2, 1, 3]);
    expect(await run(moduleOf({ body }), [3, 0, 0])).toEqual([1, 2, 2]);
  });

  test('meet at a case that is both chosen and fallen into', async () => {
    const body = `READ %n %0; OpSelectionMerge %done None; OpSwitch %n %other 1 %first 2 %second
      %other = OpLabel; OpBranch %first
      %first = OpLabel; %x = OpPhi %uint %5 %entry %6 %other; %odd = OpIEqual %bool %n %7
      OpBranchConditional %odd %done %second
      %second = OpLabel; %y = OpPhi %uint %x %first %9 %entry; %sum = OpIAdd %uint %y %y; OpBranch %done
      %done = OpLabel; %z = OpPhi %uint %sum %second %3 %first; WRITE %0 %z`;
    const results = [];
    for (const n of [1, 2, 4, 7]) results.push(...(await run(moduleOf({ body }), [n])));
    expect(results).toEqual([10, 18, 12, 3]);
  });
});

test('a switch on 64 bits breaks out of the loop around it, and a value escapes both', async () => {
  const code = moduleOf({
    capabilities: 'OpCapability Int64',
    globals: '%ulong = OpTypeInt 64 0; %shift = OpConstant %uint 32',
    body: `OpBranch %loop
      %loop = OpLabel; %i = OpPhi %uint %0 %entry %next %again; OpLoopMerge %done %again None; OpBranch %choose
      %choose = OpLabel; %wide = OpUConvert %ulong %i; %key = OpShiftLeftLogical %ulong %wide %shift
      %tripled = OpIMul %uint %i %3
      OpSelectionMerge %chosen None; OpSwitch %key %chosen 2 0 %never 0 1 %mark 0 4 %stop
      %never = OpLabel; OpUnreachable
      %mark = OpLabel; WRITE %1 %9; OpBranch %again
      %stop = OpLabel; OpBranch %done
      %chosen = OpLabel; WRITE %2 %i; OpBranch %again
      %again = OpLabel; %next = OpIAdd %uint %i %1; OpBranch %loop
      %done = OpLabel; WRITE %0 %tripled`,
  });
  expect(await run(code, 3)).toEqual([12, 9, 3]);
});

test('loads are not moved past stores, calls or barriers', async () => {
  const source = `uint own = 1; uint bump() { return ++own; }
    void main() { uint n = data[0]; data[1] = n++ + n++ * 10; data[2] = own + bump() * 10 + own * 100;
      uint old = data[0]; data[0] = 7; data[3] = old; }`;
  expect(await run(source, [2, 0, 0, 0])).toEqual([7, 32, 221, 2]);
});

describe("WGSL's limits", () => {
  test('an else-if chain of 300', async () => {
    const chain = range(300, (n) => `if (key == ${n}) found = ${n * 2};`).join(' else ');
    const code = await glsl(`void main() { uint key = data[0], found; ${chain} else found = 1; data[1] = found; }`);
    for (const n of [0, 150, 299]) expect(await run(code, [n, 5])).toEqual([n, n * 2]);
    expect(await run(code, [300, 5])).toEqual([300, 1]);
  });

  test('100 nested ifs in a loop that they leave', async () => {
    const nested = range(100).reduceRight((inner, n) => `if (i > ${n}) { sum++; ${inner} } sum += 2;`, 'break;');
    let expected = 0;
    for (let i = 0; i < 100; i++) expected += i + 2 * (i + 1);
    const source = `void main() { uint sum = 0; for (uint i = 0; i < data[0]; i++) { ${nested} } data[0] = sum; }`;
    expect(await run(source, [500])).toEqual([expected + 100]);
  });

  test('an expression of 1000 terms', async () => {
    const source = `void main() { uint n = data[0]; data[0] = n ${' + n'.repeat(999)}; }`;
    expect(await run(source, [3])).toEqual([3000]);
  });

  test('code that is never run may loop for ever or index out of range', async () => {
    const source = `layout(constant_id = 0) const int K = 9;
      void main() { uint list[2] = uint[](1, 2);
        if (data[0] == 1) { while (true) data[1]++; }
        data[1] = K < 2 ? list[K] : 4; }`;
    expect(await run(source, 2)).toEqual([0, 4]);
  });

  test("source names may be WGSL's own", async () => {
    const source = `struct f32 { uint loop; }; uint select(uint let) { return let + 1; }
      void main() { f32 fn = f32(data[0]); uint tg_invocation = select(fn.loop), array = 2, _ = 3, u32 = 4;
        data[0] = (tg_invocation > 1 ? array : _) + uint(int(u32) * int(data[0])); }`;
    expect(await run(source, [5])).toEqual([22]);
  });
});
