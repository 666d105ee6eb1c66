import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeTexel } from '../../src/formats/texel-codec.ts';
import { texelFormat } from '../../src/formats/texel-formats.ts';
import { enumNames } from '../../src/registry/index.ts';
import { decodeTexels } from './images.ts';

test('texels decode in bulk as they do one by one, in every format', () => {
  const formats = [...enumNames('VkFormat')].flatMap((name) => texelFormat(name) ?? []);
  const [noise] = fc.sample(fc.uint8Array({ minLength: 512, maxLength: 512 }), { seed: 8, numRuns: 1 });
  expect(formats.length).toBeGreaterThan(100);
  for (const format of formats) {
    const bytes = noise.subarray(0, 16 * format.bytes);
    const each = Array.from({ length: 16 }, (_, texel) => decodeTexel(format, bytes.subarray(texel * format.bytes)));
    expect([...decodeTexels(format, bytes)], format.name).toEqual(each.flat());
  }
});
