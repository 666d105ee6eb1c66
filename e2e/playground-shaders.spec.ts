import { readFileSync } from 'node:fs';
import { decode, encode } from 'fast-png';
import { expect, npy, test, textOfCapture } from './support/playground.ts';

const SOURCE = 'Shader source';
const read = (path) => readFileSync(new URL(path, import.meta.url));

/** The body starts on line 10. */
const shader = (declarations, body) => `#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_debug_printf : require
#extension GL_EXT_nonuniform_qualifier : require
layout(local_size_x = 2, local_size_y = 2) in;
layout(binding = 0) uniform writeonly tensorARM<int, 2> result;
${declarations}
void main() {
uint at[2] = uint[](gl_GlobalInvocationID.y, gl_GlobalInvocationID.x); int value = 0;
${body}
tensorWriteARM(result, at, value);
}`;

const SCALE = shader(
  `layout(binding = 1) uniform readonly tensorARM<int, 2> source; layout(push_constant) uniform P { int factor; }; layout(constant_id = 3) const int BIAS = 100;`,
  'tensorReadARM(source, at, value); value = value * factor + BIAS;',
);

test('the examples run, print and warn, and lines are linked both ways', async ({ playground }) => {
  const { page } = playground;
  await playground.button('Examples').click();
  await playground.button('Mandelbrot set').click();
  await expect(playground.log()).toContainText(/\[64, 72, 0\] c = -0\.7444, 0\.130[89]: \d+ steps/);
  const [source, wgsl] = [playground.field(SOURCE), playground.field('Generated WGSL')];
  await source.getByText('escapeTime').last().hover();
  await expect(wgsl.locator('.cm-linkedLine').filter({ hasText: 'escapeTime(' })).toBeInViewport();
  await wgsl.locator('.cm-line', { hasText: 'for (' }).first().hover();
  await expect(source.locator('.cm-linkedLine')).toContainText('i < STEPS');
  await source.press('ControlOrMeta+End');
  await source.press('ArrowUp');
  await source.press('ArrowUp');
  await expect(source.locator('.cm-linkedLine')).toContainText('debugPrintfEXT');
  await expect(wgsl.locator('.cm-linkedLine').first()).toBeInViewport();

  const choose = (label) => playground.choose(label);
  await choose('Edges, in int8');
  await expect(playground.statistic('Maximum')).toHaveText('127');
  await choose('A swirl, with images');
  await expect(page.getByRole('img', { name: 'swirled as a picture' })).toHaveJSProperty('naturalWidth', 384);
  await choose('Tiled matrix product');
  await expect(playground.statistic('Elements')).toHaveText('12,288');
  await choose('A read out of bounds');
  await expect(playground.markedLine()).toContainText('tensorReadARM(image');
  await expect(playground.log()).toContainText(
    /Line 16\s*set 0\s*binding 0\s*element 0\s*invocation \[117, 0, 0\]\s*coordinates \[0, 128\]/,
  );

  await page.setViewportSize({ width: 400, height: 800 });
  await playground.expectNoOverflow();
  await playground.expectAccessible();
});

test('a dropped array goes through an edited shader to exported bytes', async ({ playground }) => {
  await playground.drop('scale.comp', Buffer.from(SCALE));
  await expect(playground.tab('result')).toBeVisible();
  await playground.drop('mine.npy', npy('<i4', [2, 4], Int32Array.of(1, 2, 3, 4, 5, 6, 7, -8)));
  await expect(playground.cells()).toHaveText(['101', '102', '103', '104', '105', '106', '107', '92']);
  await expect(playground.field('Workgroups')).toHaveAttribute('placeholder', '2 × 1 × 1');
  await playground.enter('Push constant factor', '-3');
  await expect(playground.cells().first()).toHaveText('97');
  await playground.field('Specialisation constant BIAS').fill('10');
  await playground.run(SCALE.replace('+ BIAS', '- BIAS'), SOURCE);
  await expect(playground.cells().first()).toHaveText('-13');
  const { name, bytes } = await playground.export();
  expect(name).toBe('result.npy');
  expect(bytes).toEqual(npy('<i4', [2, 4], Int32Array.of(-13, -16, -19, -22, -25, -28, -31, 14)));

  await playground.drop('source.npy', npy('<f4', [3], new Float32Array(3)));
  await expect(playground.alert()).toContainText(/source: the shader wants .*int.* rank 2.*float32 with shape \[3\]/);
  await playground.field('Data of source').selectOption({ label: 'Ramp' });
  await playground.enter('Shape of source', '100000 x 100000');
  await expect(playground.alert()).toContainText('the limit is 128 MiB');
});

test('descriptor arrays and buffers get data, and faults mark their line', async ({ playground }) => {
  const declarations = `layout(binding = 1) uniform tensorARM<int, 2> parts[]; layout(binding = 2) uniform U { int extra; };`;
  const body = 'tensorReadARM(parts[nonuniformEXT(at[1])], uint[](0, 0), value); value += extra;';
  await playground.drop('parts.comp', Buffer.from(shader(declarations, body)));
  await playground.field('Length of parts').fill('2');
  await playground.field('Shape of result').fill('2x2');
  await playground.field('Values of U').fill('40');
  for (const element of [0, 1]) {
    await playground.field(`Data of parts[${element}]`).selectOption({ label: 'Typed values' });
  }
  await playground.enter('Values of parts[1]', '7');
  await expect(playground.cells()).toHaveText(['41', '47', '41', '47']);

  await playground.run(shader(declarations, body.replace('at[1]', 'at[1] + 1')), SOURCE);
  await expect(playground.alert()).toContainText(
    /10068.*Line 10\s*set 0\s*binding 1\s*element 2\s*invocation \[1, 0, 0\]/s,
  );
  await expect(playground.markedLine()).toContainText('at[1] + 1');
  await playground.button('Inspect this run').click();
  await expect(playground.page.locator('tg-inspector')).toContainText('10068');
  await playground.button('Shader').first().click();

  await playground.type(shader('', '\nvalue = missing;'), SOURCE);
  await expect(playground.alert()).toContainText(/does not compile.*Line 11.*missing/s);
  await expect(playground.markedLine()).toHaveText('value = missing;');
  await playground.button('Line 11').first().click();
  await playground.page.keyboard.insertText('int missing = 5; ');
  await expect(playground.alert()).toHaveCount(0);
  await playground.button('Run').click();
  await expect(playground.cells()).toHaveText(['5', '5', '5', '5']);
});

test('dropped shaders open beside what was there', async ({ playground }) => {
  const { page } = playground;
  await playground.drop('first.glsl', Buffer.from('// first'));
  await playground.type('// mine', SOURCE);
  await playground.drop('TRIANGLE.BIN', read('support/shaders/triangle.spv'));
  await expect(playground.field(SOURCE)).toContainText('total += i');
  await playground.enter('Shape of Sums', '4');
  await expect(playground.cells()).toHaveText(['0', '1', '3', '6']);
  await playground.field(SOURCE).getByText('total += i').hover();
  await expect(playground.field('Generated WGSL').locator('.cm-linkedLine').first()).toContainText('for (');

  await playground.drop('matmul.SPV', read('conformance/cases/spirv/matmul_f16_tiled.opt.spv'));
  await expect(page.getByText('The module does not hold its source')).toBeVisible();
  await expect(playground.statistic('Elements')).toHaveText('4,096');
  await playground.drop('bump.spv', read('conformance/cases/spirv/bump.spv'));
  await playground.enter('Shape of counters', '3');
  await expect(playground.markedLine().first()).toContainText('OpTensorReadARM');
  await playground.field(SOURCE).getByText('OpTensorWriteARM').hover();
  await expect(playground.field('Generated WGSL').locator('.cm-linkedLine').first()).toContainText('tg_tensor_write');
  await playground.drop('cut.spv', read('support/shaders/triangle.spv').subarray(0, 100));
  await expect(playground.alert()).toContainText('08737');

  const text = `\uFEFF${shader('', 'value = 77; // é')}`.replaceAll('\n', '\r\n');
  await playground.drop('wide.COMP', Buffer.from(text, 'utf16le'));
  await expect(playground.field(SOURCE)).toContainText('// é');
  await expect(playground.statistic('Minimum')).toHaveText('77');
  await expect(playground.button('Reset')).toHaveCount(0);
  await playground.choose('first.glsl');
  await expect(playground.field(SOURCE).locator('.cm-line')).toHaveText(['// mine']);
});

test('Stop ends an endless shader, and a long one finishes', async ({ playground }) => {
  const { page } = playground;
  await playground.drop('loops.comp', Buffer.from(shader('', '')));
  for (const step of ['value++;', 'barrier(); value++;']) {
    await playground.run(shader('', `for (uint i = 9; i >= 0; i--) { ${step} }`), SOURCE);
    await expect(playground.field('Generated WGSL')).toContainText(step.includes('barrier') ? 'Barrier' : '9u');
    await expect(page.getByText(/^(Dispatching|Attempt \d+, up to [\d,]+ iterations), [1-9]\d* s$/)).toBeVisible();
    await playground.button('Stop').click();
    await expect(playground.status()).toHaveText('Stopped');
  }
  // One invocation goes far past the first limit.
  await playground.run(shader('', 'if (at[0] + at[1] == 0) while (value < 100000) value++;'), SOURCE);
  await expect(playground.statistic('Maximum')).toHaveText(/^100,?000$/);
  // The capture is of the shader as it was written, without the buffer that its loop counters report to.
  const script = textOfCapture((await playground.download('Download capture')).bytes);
  expect(script).toContain('vkCmdDispatch');
  expect(script).not.toContain('VK_DESCRIPTOR_TYPE_STORAGE_BUFFER');
});

test('a PNG goes into a sampled image or a tensor, and an image comes out as a PNG', async ({ playground }) => {
  const [red, green] = [
    [255, 0, 0],
    [0, 255, 0],
  ];
  const png = encode({ width: 2, height: 1, channels: 3, data: Uint8Array.from([...red, ...green]) });
  const shift = `#version 460
layout(binding = 0) uniform texture2D photo;
layout(binding = 1) uniform sampler how;
layout(binding = 2) uniform textureBuffer alphas;
layout(binding = 3, rgba8) uniform writeonly image2D shifted;
void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID);
  vec3 colour = textureLod(sampler2D(photo, how), (at + vec2(1.5, 0.5)) / imageSize(shifted), 0).rgb;
  imageStore(shifted, at, vec4(colour, texelFetch(alphas, 0).r));
}`;
  const saved = async () => [...decode((await playground.download('Save PNG')).bytes).data];
  await playground.drop('shift.comp', Buffer.from(shift));
  await playground.field('Data of alphas').selectOption({ label: 'Typed values' });
  await playground.drop('MINE.PNG', png);
  const picture = playground.page.getByRole('img', { name: 'shifted as a picture' });
  await expect(picture).toHaveJSProperty('naturalWidth', 2);
  expect(await saved()).toEqual([...green, 255, ...green, 255]);
  const clamped = await picture.getAttribute('src');
  await playground.field('Address mode of how').selectOption('repeat');
  // A click on the button is lost while the picture is being replaced.
  await expect(picture).not.toHaveAttribute('src', clamped);
  expect(await saved()).toEqual([...green, 255, ...red, 255]);

  await playground.drop('scale.glsl', Buffer.from(SCALE));
  await playground.field('Data of source').selectOption({ label: 'MINE.PNG (1 × 2 × 3 unorm8)' });
  await expect(playground.cells()).toHaveText([`${100 + 76}`, `${100 + 150}`]);
});
