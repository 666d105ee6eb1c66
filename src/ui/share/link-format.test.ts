import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink, MAX_LINK_LENGTH, MAX_UNPACKED_BYTES } from './link-format.ts';

const fixture = readFileSync(new URL('testing/version-1.txt', import.meta.url), 'utf8').trim();
const header = { mode: 'program', title: 'A', text: '', device: { name: 'default' }, files: [] };
const file = (shape, bytes) => ({ name: 'a.npy', format: 'VK_FORMAT_R8_UINT', shape, bytes });
/** Made without the code under test. */
const linkOf = (content) => `1.${gzipSync(content).toString('base64url')}`;
const linkWith = (changes, rest = '') => linkOf(`${JSON.stringify({ ...header, ...changes })}\n${rest}`);

test('a link of version 1 still opens', async () => {
  const { text, files, ...rest } = await decodeLink(fixture);
  expect(text).toContain('value * factor + BIAS');
  expect(files).toEqual([
    {
      name: 'mine.npy',
      format: 'VK_FORMAT_R32_SINT',
      shape: [2, 2],
      bytes: new Uint8Array(Int32Array.of(1, 2, 3, -4).buffer),
    },
  ]);
  expect(rest).toMatchObject({
    mode: 'shader',
    title: 'Scale <b>é',
    device: { name: 'awkward' },
    settings: {
      bindings: [['source', { data: { origin: 'file', name: 'mine.npy' } }]],
      pushConstants: [['factor', '3']],
      specConstants: [['BIAS', '10']],
    },
  });
});

test('any text and any bytes come back as they were', () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'binary' }),
      fc.uint8Array({ minLength: 1 }),
      fc.array(fc.uint8Array({ minLength: 1 })),
      async (text, module, arrays) => {
        const files = arrays.map((bytes) => file([bytes.length], bytes));
        const program = { mode: 'shader', title: text, text, module, device: { name: 'a.json', json: text }, files };
        const link = await encodeLink(program);
        expect(link).toMatch(/^1\.[\w-]+$/);
        expect(await decodeLink(link)).toEqual(program);
      },
    ),
    { seed: 1, numRuns: 40 },
  ));

test('a link that is cut or changed is refused, or holds the same program', async () => {
  const whole = await decodeLink(fixture);
  for (let at = 0; at < fixture.length; at += 7) {
    await expect(decodeLink(fixture.slice(0, at))).rejects.toThrow('The link is damaged');
    const changed = `${fixture.slice(0, at)}${fixture[at] === 'A' ? 'B' : 'A'}${fixture.slice(at + 1)}`;
    // The header of gzip has bytes that mean nothing.
    const outcome = await decodeLink(changed).catch(({ message }) => message.split(':')[0]);
    expect(['The link is damaged', whole]).toContainEqual(outcome);
  }
  expect(await decodeLink(`${fixture}).`)).toEqual(whole);
});

test.each([
  ['version 2, from a newer', '2.any~thing'],
  ['characters that no link has', '1.a b'],
  ['a line of JSON', linkOf('{}')],
  ['its mode is not valid', linkWith({ mode: 'inspector' })],
  ['its files.0.shape.0 is not valid', linkWith({ files: [file([-1])] })],
  ['holds no source', linkWith({ text: undefined })],
  ['the sizes that it states', linkWith({ files: [file([2 ** 40, 2 ** 40])] }, 'abc')],
  ['the sizes that it states', linkWith({}, 'abc')],
  ['more than 16 MiB', linkOf(Buffer.alloc(MAX_UNPACKED_BYTES + 1))],
  ['the limit is 1,000,000', `1.${'A'.repeat(MAX_LINK_LENGTH)}`],
])('a refusal says "%s"', (message, link) => expect(decodeLink(link)).rejects.toThrow(message));

test('no link is made that could not be opened', async () => {
  let state = 1;
  const noise = new Uint8Array(800_000).map(() => (state = (state * 48271) % 2147483647) >> 8);
  const holding = (bytes) => encodeLink({ ...header, files: [file([bytes.length], bytes)] });
  await expect(holding(noise)).rejects.toThrow('the limit is 1,000,000');
  await expect(holding(new Uint8Array(MAX_UNPACKED_BYTES))).rejects.toThrow('more than 16 MiB');
  expect((await decodeLink(await holding(noise.subarray(0, 700_000)))).files[0].bytes).toHaveLength(700_000);
});
