import { expect, test } from 'vitest';
import { compileGlsl } from './index.ts';

test('compiles in a page', async () => {
  const code = await compileGlsl('#version 460\nvoid main() {}');
  expect(new DataView(code.buffer).getUint32(0, true)).toBe(0x07230203);
});
