import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { unzipSync, zipSync } from 'fflate';
import { folderWith, parseReports, projectRoot, runCli } from './cli-process.ts';
import { expect, npy, test } from './support/playground.ts';

const EXAMPLE = join(projectRoot, 'examples/scenario');
const exampleFile = (name) => readFileSync(join(EXAMPLE, name));
const [WIDTH, HEIGHT] = [128, 96];

/** What the example's two shaders should give, worked out on the host. */
function expectExampleOutputs(edgesFile, outlinedFile) {
  const { data, channels } = decode(exampleFile('picture.png'));
  const clamp = (value, size) => Math.min(Math.max(value, 0), size - 1);
  const rgb = (x, y) => data.subarray((clamp(y, HEIGHT) * WIDTH + clamp(x, WIDTH)) * channels).subarray(0, 3);
  const change = (...pair) => Math.abs(pair.map(([r, g, b]) => (r + 2 * g + b) >> 2).reduce((a, b) => a - b));
  const pixels = Array.from({ length: WIDTH * HEIGHT }, (_, index) => [index % WIDTH, Math.floor(index / WIDTH)]);
  const edges = pixels.map(([x, y]) =>
    Math.min(3 * (change(rgb(x + 1, y), rgb(x - 1, y)) + change(rgb(x, y + 1), rgb(x, y - 1))), 255),
  );
  const outlined = pixels.flatMap(([x, y], index) => [...(edges[index] >= 40 ? [0, 51, 51] : rgb(x, y)), 255]);
  expect(Buffer.from(edges).equals(edgesFile.subarray(-WIDTH * HEIGHT))).toBe(true);
  expect(Buffer.from(outlined).equals(decode(outlinedFile).data)).toBe(true);
}

const utf16 = (text) => Buffer.from(`\uFEFF${String(text).replaceAll('\n', '\r\n')}`, 'utf16le');
const buffer = (uid, more) => ({ buffer: { uid, size: 4, shader_access: 'readwrite', ...more } });
const scenario = (...resources) => JSON.stringify({ resources, commands: [] }, null, 1);

test('run plays scenarios among call scripts, and a failure leaves the files as they were', async () => {
  const kept = { 'old.npy': 'old', 'kernel.txt': 'void main() {}' };
  const folder = folderWith({
    ...kept,
    'script.json': '{"call": "vkEnumerateInstanceVersion"}',
    'misaligned.json': scenario(buffer('a', { dst: 'old.npy', memory_group: { id: 'g', offset: 1 } })),
    'itself.txt': scenario(buffer('a', { dst: 'old.npy' }), buffer('b', { dst: 'sub/../itself.txt' })),
    'shader.json': scenario(buffer('a', { dst: 'kernel.txt' }), {
      shader: { uid: 's', src: 'kernel.txt', type: 'GLSL' },
    }),
    'empty.json': '\n',
    'graph.json': scenario({ graph: { uid: 'g', src: 'model.vgf' } }),
  });
  const read = (name) => readFileSync(join(folder.cwd, name));
  cpSync(EXAMPLE, join(folder.cwd, 'example'), { recursive: true });
  writeFileSync(join(folder.cwd, 'example/WINDOWS.JSON'), utf16(exampleFile('scenario.json')));
  for (const name of ['shaders/common.glsl', 'shaders/find-edges.comp'])
    writeFileSync(join(folder.cwd, 'example', name), utf16(exampleFile(name)));

  const files = ['example/WINDOWS.JSON', 'script.json', 'misaligned.json', 'itself.txt', 'shader.json', 'graph.json'];
  const { code, stdout } = await runCli(['run', '--json', '--capture', 'captures/', ...files, 'empty.json'], folder);
  expect([code, ...parseReports(stdout)]).toMatchObject([
    2,
    { steps: [], outputs: ['example/out/outlined.png', 'example/out/edges.npy'] },
    { script: 'script.json', steps: [] },
    { steps: [{ line: 3, vuids: ['VUID-vkBindBufferMemory-None-10739'] }], outputs: [] },
    { error: expect.stringContaining('cannot write sub/../itself.txt: it is a scenario') },
    { error: expect.stringContaining('cannot write kernel.txt') },
    { error: expect.stringContaining('line 4: resources[0].graph: unsupported: the scenario uses graphs') },
    { error: 'the file is empty' },
  ]);
  expectExampleOutputs(read('example/out/edges.npy'), read('example/out/outlined.png'));
  expect(Object.keys(kept).map((name) => String(read(name)))).toEqual(Object.values(kept));
  expect(existsSync(join(folder.cwd, 'captures/example/WINDOWS.tgcap'))).toBe(true);
});

test('run --output, and dispatch -D and -I, say which file is meant', async () => {
  const folder = folderWith({
    'in/copy.json': scenario(buffer('a', { src: 'a.npy', dst: 'b.npy' })),
    'first.json': scenario(buffer('a', { dst: 'b.npy' }), buffer('c', { dst: 'c.npy' })),
    'in/a.npy': npy('<i4', [1], Int32Array.of(0x04030201)),
    'src/a.comp': '#version 460\n#include "beside.h"\nvoid main() { put(); }',
    'src/beside.h': '#extension GL_EXT_debug_printf : require\n#include <put.h>',
    'lib/put.h': 'void put() {\n  debugPrintfEXT("%d", N);\n}',
  });
  const [run, dispatch] = await Promise.all([
    runCli(['run', 'first.json', 'in/copy.json', '--output', 'new/out', '--profile', 'awkward'], folder),
    runCli(['dispatch', 'src/a.comp', '-DN=42', '-I', 'lib', '--groups', '1'], folder),
  ]);
  expect(run.stdout).toContain('in/copy.json: wrote new/out/b.npy\nin/copy.json: valid\n');
  expect(run.stderr).toBe('in/copy.json: warning: its new/out/b.npy has replaced that of first.json\n');
  expect([...readFileSync(join(folder.cwd, 'new/out/b.npy')).subarray(-4)]).toEqual([1, 2, 3, 4]);
  expect(dispatch).toMatchObject({ code: 0, stdout: 'lib/put.h:2: invocation [0, 0, 0]: 42\n' });
});

test('the playground plays a dropped folder, a picked one and a zip file', async ({ fresh: playground, site }) => {
  const { page } = playground;
  await page.goto(`${site}#scenario`);
  await expect(playground.button('Try the example')).toBeVisible();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [EXAMPLE], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await expect(playground.status()).toContainText('Finished');
  await expect(page.getByRole('tab')).toHaveText([/outlined/, /edges/]);
  const archive = unzipSync((await playground.download('All as .zip')).bytes);
  const edges = await playground.download('out/edges.npy');
  expect(edges.name).toBe('edges.npy');
  expectExampleOutputs(edges.bytes, archive['out/outlined.png']);
  await playground.expectAccessible();
  await playground.button('Inspect this run').click();
  await expect(page.getByText('scenario.tgcap').first()).toBeVisible();

  await playground.drop('a.ZIP', zipSync({ 'a.json': Buffer.from(scenario(buffer('a', { src: 'gone.npy' }))) }));
  await expect(playground.alert()).toContainText('cannot use a.ZIP/gone.npy: it is not among the files');
  await expect(playground.markedLine()).toContainText('"src"');

  const { cwd } = folderWith({ 'picked/zeros.json': scenario(buffer('zeros', { dst: 'zeros.npy' })) });
  const [picker] = await Promise.all([
    page.waitForEvent('filechooser'),
    playground.button('Open folder…').press('Enter'),
  ]);
  await picker.setFiles(join(cwd, 'picked'));
  await expect(page.getByRole('tab')).toHaveText([/zeros/]);
});
