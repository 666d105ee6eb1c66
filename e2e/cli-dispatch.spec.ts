import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { zipSync } from 'fflate';
import { readNpy, writeNpy } from '../src/formats/npy.ts';
import { folderWith, projectRoot, runCli } from './cli-process.ts';

const npy = (format, { buffer, length }, shape = [length]) =>
  writeNpy({ format: `VK_FORMAT_${format}`, shape, bytes: new Uint8Array(buffer) });
const ints = (...values) => npy('R32_SINT', Int32Array.from(values));
const read = ({ cwd }, name) => new Uint8Array(readFileSync(join(cwd, name)));
const dispatch = (args, folder) => runCli(['dispatch', ...(Array.isArray(args) ? args : args.split(' '))], folder);

/** The lines that are given start at line 4. */
const glsl = (...lines) =>
  [
    '#version 460',
    '#extension GL_ARM_tensors : require',
    '#extension GL_EXT_nonuniform_qualifier : require',
    ...lines,
    '',
  ].join('\n');
const scale = glsl(
  'layout(binding = 0) uniform tensorARM<int, 1> x; layout(set = 1, binding = 2) uniform tensorARM<int, 1> y;',
  'layout(push_constant) uniform P { ivec2 line; };',
  'void main() {',
  '  int v; tensorReadARM(x, uint[](gl_GlobalInvocationID.x), v);',
  '  tensorWriteARM(y, uint[](gl_GlobalInvocationID.x), line.x * v + line.y);',
  '}',
);
const files = { 's.comp': scale, 'x.npy': ints(1, 2, 3), 'y.npy': 'earlier' };
const SCALE = 's.comp --push line=2,-1';
const expectEarlierFilesAlone = (folder, names) => {
  expect(readdirSync(folder.cwd).sort()).toEqual(names.toSorted());
  expect(readFileSync(join(folder.cwd, 'y.npy'), 'utf8')).toBe('earlier');
};

const manual = readFileSync(join(projectRoot, 'docs/cli.md'), 'utf8').replace(/\\\n */g, '');
const sessions = [...manual.matchAll(/^\$ tensorglass dispatch (.*)\n([^$`]*)/gm)];

test('the manual uses every example', () => {
  const shaders = readdirSync(join(projectRoot, 'examples/shaders')).filter((name) => name.endsWith('.comp'));
  expect(new Set(sessions.map(([, args]) => args.split(' ')[0]))).toEqual(new Set(shaders));
});

for (const [, args, printed] of sessions) {
  test(`the manual's "${args}" prints what it shows`, async () => {
    const folder = { cwd: test.info().outputPath() };
    cpSync(join(projectRoot, 'examples/shaders'), folder.cwd, { recursive: true });
    const { code, stdout, stderr } = await dispatch(args, folder);
    expect(stdout + stderr).toBe(printed);
    expect(code).toBe(printed.startsWith('error') ? 2 : Number(printed.includes('mismatch')));
  });
}

test('odd paths, an archive, UTF-16, names by number, and an array that is updated in place', async () => {
  const folder = folderWith({
    'my shader.SPV': Buffer.from(`\uFEFF${scale.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'lr=1 a.npz': zipSync({ 'a:0.npy': ints(1, 2), 'b.npy': ints(0) }),
    'y=1.npy': ints(7, 8, 9),
  });
  const arrays = ['--in', '0.0=lr=1 a.npz:a:0', '--in', 'y=y=1.npy', '--out', '1.2=y=1.npy'];
  const outcome = await dispatch(
    ['my shader.SPV', ...arrays, '--push', 'line=2,-1', '--groups', '2', '--wgsl', 's.wgsl'],
    folder,
  );
  expect(outcome).toEqual({ code: 0, stdout: '1.2: wrote y=1.npy, int32 [3]\n', stderr: '' });
  expect(read(folder, 'y=1.npy')).toEqual(ints(1, 3, 9));
  expect(readFileSync(join(folder.cwd, 's.wgsl'), 'utf8')).toContain('@compute');
});

test('SPIR-V runs whatever its name, and an archive of one array needs no array name', async () => {
  const folder = folderWith({
    't.comp': readFileSync(join(projectRoot, 'e2e/conformance/cases/spirv/transpose_i8.spv')),
    'x.npz': zipSync({
      'x.npy': npy(
        'R8_SINT',
        Int8Array.from({ length: 128 }, (_, i) => -i),
        [8, 16],
      ),
    }),
  });
  const outcome = await dispatch('t.comp --in 0.0=x.npz --out 0.1=y.npy:16x8 --groups 2,1,1', folder);
  expect(outcome).toMatchObject({ code: 0, stderr: '' });
  const transposed = Int8Array.from({ length: 128 }, (_, i) => -((i % 8) * 16 + (i >> 3)));
  expect(read(folder, 'y.npy')).toEqual(npy('R8_SINT', transposed, [16, 8]));
});

test('a mismatch exits 1 and still saves the output; a warning has its line', async () => {
  const folder = folderWith({ ...files, 'e.npy': ints(2, 5, 5, 9) });
  const { code, stderr } = await dispatch(
    `${SCALE} --in x=x.npy --out y=y.npy --expect y=e.npy --atol 1 --groups 4`,
    folder,
  );
  expect(stderr.split('\n')).toEqual([
    's.comp:7: warning: WARNING-tensor-out-of-bounds',
    expect.stringMatching(/invocation \[3, 0, 0\].*"x" \(set 0, binding 0\) at \[3\]/),
    'y: mismatch: differs from e.npy in 2 of 4 elements',
    '  first at [1]: got 3, expected 5, off by 2',
    '  worst at [3]: got -1, expected 9, off by 10',
    '',
  ]);
  expect(code).toBe(1);
  expect(read(folder, 'y.npy')).toEqual(ints(1, 3, 5, -1));
});

test('a fault exits 1 with its line, and writes nothing', async () => {
  const source = glsl(
    'layout(binding = 0) uniform tensorARM<int, 1> ys[2];',
    'void main() { tensorWriteARM(ys[nonuniformEXT(gl_GlobalInvocationID.x)], uint[](0), 1); }',
  );
  const folder = folderWith({ ...files, 's.comp': source });
  const { code, stderr } = await dispatch('s.comp --out ys[0]=y.npy:1 --out ys[1]=z.npy:1 --groups 3', folder);
  expect(stderr).toMatch(/^s\.comp:5: violation: VUID-vkCmdDispatch-None-10068\n.*invocation \[2, 0, 0\].*element 2/);
  expect(code).toBe(1);
  expectEarlierFilesAlone(folder, Object.keys(files));
});

test('an endless shader times out, and writes nothing', async () => {
  const source = glsl('layout(binding = 0) buffer Y { uint y; };', 'void main() { while (atomicOr(y, 2u) != 1u); }');
  const folder = folderWith({ ...files, 's.comp': source });
  const outcome = await dispatch('s.comp --out Y=y.npy:1 --groups 1 --timeout 1', folder);
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringMatching(/^s\.comp: error: timed out after 1 s/) });
  expectEarlierFilesAlone(folder, Object.keys(files));
});

test('128 MiB go in and come out', async () => {
  const values = new Int32Array(2 ** 25).map((_, i) => i);
  const source = glsl('layout(binding = 0) buffer Y { int y[]; };', 'void main() { y[y.length() - 1] = -1; }');
  const folder = folderWith({ 's.comp': source, 'y.npy': npy('R32_SINT', values) });
  expect(await dispatch('s.comp --in Y=y.npy --out Y=y.npy --groups 1', folder)).toMatchObject({ code: 0, stderr: '' });
  values[values.length - 1] = -1;
  expect(Buffer.compare(readNpy(read(folder, 'y.npy')).bytes, new Uint8Array(values.buffer))).toBe(0);
});

test('the profile decides the limits', async () => {
  const profile = readFileSync(join(projectRoot, 'e2e/conformance/profile.json'), 'utf8');
  const folder = folderWith({ ...files, small: profile.replace(/("maxTensorElements": *)\d+/, '$13') });
  const { code, stderr } = await dispatch(`${SCALE} --in x=x.npy --out y=y.npy:4 --groups 1 --profile small`, folder);
  expect(stderr).toMatch(/^s\.comp: violation: .*\n {2}y: vkCreateTensorARM.*maxTensorElements/);
  expect(code).toBe(1);
});

const misfits = {
  'bad.comp': Buffer.from(glsl('void main() { // caf\xe9', '  nothing = 1;', '}'), 'latin1'),
  'cut.spv': readFileSync(join(projectRoot, 'e2e/conformance/cases/spirv/transpose_i8.spv')).subarray(0, 200),
  'float.npy': npy('R64_SFLOAT', Float64Array.of(1)),
  'matrix.npy': npy('R32_SINT', Int32Array.of(1, 2), [1, 2]),
  'two.npz': zipSync({ 'first.npy': ints(1), 'second.npy': ints(2) }),
};

for (const [args, message, code = 2] of [
  ['bad.comp', /^bad\.comp:5: error: .*nothing/],
  ['cut.spv', /^cut\.spv: violation: VUID-VkShaderModuleCreateInfo-pCode-08737/, 1],
  ['x.npy', /cannot read x\.npy: it is neither SPIR-V nor GLSL/],
  [`${SCALE} --in x=float.npy`, /x=float\.npy: the shader wants a tensor of int .*\(int32\), but .* float64/],
  [`${SCALE} --in x=matrix.npy`, /x=matrix\.npy: the shader wants .*rank 1, but .*\[1, 2\] \(rank 2\)/],
  [`${SCALE} --in x=absent.npy`, /cannot read absent\.npy: no such file/],
  [`${SCALE} --in x=s.comp`, /cannot read s\.comp: it is neither \.npy nor \.npz/],
  [`${SCALE} --in x=two.npz`, /first, second\. Choose one, as in two\.npz:first/],
  [`${SCALE} --in x=two.npz:secnd`, /did you mean "second"/],
  [`${SCALE} --in z=x.npy`, /--in z=x\.npy: the shader uses no such variable.*x \(0\.0\), y \(1\.2\)/],
  [SCALE, /input x is missing.* Give --in x=FILE\.npy/],
  ['s.comp --in x=x.npy', /push constant line: the shader wants 2 int values, but got none/],
  [`${SCALE} --in x=x.npy --expect y=float.npy`, /--expect y=float\.npy: the shader wants .*int32.*float64/],
  [`${SCALE} --in x=x.npy --expect y=two.npz:first`, /has shape \[1\], but the output has \[3\]/],
  [`${SCALE} --in x=x.npy --entry start`, /entry point start: /],
  [`${SCALE} --out x=absent/x.npy:3`, /cannot write absent\/x\.npy: no such file/],
  [`${SCALE} --in x=x.npy --wgsl x.npy`, /cannot write x\.npy: it is an input/],
  [`${SCALE} --out x=two.npz:3 --expect y=two.npz:first`, /cannot write two\.npz: .* a file of --expect/],
  [`${SCALE} --out x=new.npy`, /--out x=new\.npy: needs a shape/],
]) {
  test(`"${args}" is refused without a browser`, async () => {
    const folder = { ...folderWith({ ...files, ...misfits }), env: { TENSORGLASS_BROWSER: 'absent' } };
    const outcome = await dispatch(`${args} --out y=y.npy:3 --groups 1`, folder);
    expect(outcome).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
    expectEarlierFilesAlone(folder, Object.keys({ ...files, ...misfits }));
  });
}
