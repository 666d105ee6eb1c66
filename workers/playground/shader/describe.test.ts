import { expect, test } from 'vitest';
import { compileGlsl } from '../../../src/glsl/index.ts';
import { reflect } from '../../../src/helpers/shader/reflect.ts';
import { describeShader } from './describe.ts';

async function described(length) {
  const code = await compileGlsl(`#version 460
    layout(binding = 0) buffer B { uint word; } b[${length}];
    void main() { b[0].word = 1; }`);
  return describeShader(reflect(code, {}));
}

test('a few words of source cannot make the page name millions of descriptors', async () => {
  expect((await described(1000)).variables).toMatchObject([{ arrayLength: 1000 }]);
  await expect(described(50_000_000)).rejects.toThrow('50000000 descriptors');
});
