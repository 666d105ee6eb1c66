import { expect, test } from 'vitest';
import { range, useRunner } from './testing/run.ts';
import { glsl, wgslOf } from './testing/translate.ts';

const { run } = useRunner();

test('invocations may each store one component of a shared vector', async () => {
  const code = await glsl(`layout(local_size_x = 8) in;
    struct Tile { uint count; uvec4 rows[2]; }; shared Tile tile; shared uvec4 whole[8];
    void main() {
      uint id = gl_LocalInvocationIndex;
      tile.rows[id / 4][id % 4] = id; whole[id] = uvec4(10);
      barrier();
      data[id] = tile.rows[1 - id / 4][3 - id % 4] + whole[7 - id].y;
    }`);
  expect(await run(code, 8)).toEqual(range(8, (id) => 17 - id));
  // Only some GPUs write the whole vector, so the result alone proves little.
  expect(wgslOf(code).code).toContain('var<workgroup> tile: array<atomic<u32>');
  expect(wgslOf(code).code).toContain('var<workgroup> whole: array<vec4u, 8>');
});
