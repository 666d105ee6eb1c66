import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { folderWith, parseReports, projectRoot, runCli, start, startCli } from './cli-process.ts';

const open = { open: { extensions: ['VK_ARM_tensors'], features: ['tensors'] } };
const allocate = (allocationSize) => ({
  call: 'vkAllocateMemory',
  args: { pAllocateInfo: { allocationSize } },
  as: 'm',
});
const jsonLines = (...steps) => steps.map((step) => (step ? JSON.stringify(step) : '') + '\n').join('');

const valid = jsonLines(open, allocate(4), null, { write: '$m', data: { hex: '01020304' } }, { read: '$m', size: 4 });
const validSteps = [
  {
    line: 5,
    hex: '01020304',
    sha256: createHash('sha256')
      .update(Uint8Array.of(1, 2, 3, 4))
      .digest('hex'),
  },
];
const invalid = jsonLines(
  open,
  { call: 'vkCreateBuffer', args: { pCreateInfo: { size: 0, usage: 1 } } },
  { same: [1, 1] },
);
const ZERO_SIZE = 'VUID-VkBufferCreateInfo-size-00912';
/** Hashes 625 GiB, and so outlasts any test. */
const endless = jsonLines(open, allocate(2 ** 25)) + jsonLines({ read: '$m', size: 2 ** 25 }).repeat(20_000);

test('npm run cli prints reports alone, and takes paths from where the user is', async () => {
  const folder = folderWith({
    'my scripts/a.jsonl': jsonLines({ same: [{ file: '../data #1.bin', offset: 1 }, { hex: 'ff' }] }),
    'data #1.bin': Uint8Array.of(0, 255),
  });
  const command = 'npm run -s cli -- run --json "my scripts/a.jsonl"';
  const { code, stdout } = await start(command, [], { ...folder, shell: true }).finished;
  expect(stdout).toBe('{"script":"my scripts/a.jsonl","steps":[{"line":1,"same":true}]}\n');
  expect(code).toBe(0);
});

test('a violation exits 1, stops its script, and is shown with its place, rule and link', async () => {
  const { code, stdout } = await runCli(
    ['run', 'bad.jsonl', 'ok.jsonl'],
    folderWith({ 'bad.jsonl': invalid, 'ok.jsonl': valid }),
  );
  expect(stdout.split('\n')).toEqual([
    `bad.jsonl:2: violation: ${ZERO_SIZE}`,
    expect.stringMatching(/^ {2}vkCreateBuffer -> pCreateInfo\.size: \w/),
    expect.stringMatching(new RegExp(`^  https://.*${ZERO_SIZE}$`)),
    'ok.jsonl:5: read 4 bytes: 01 02 03 04',
    `  sha256 ${validSteps[0].sha256}`,
    'ok.jsonl: valid',
    '',
    '2 scripts: 1 valid, 1 invalid, 0 could not be played',
    '',
  ]);
  expect(code).toBe(1);
});

test('scripts that cannot be played exit 2, and the others still run', async () => {
  const folder = folderWith({
    json: `${valid}{"call"\n`,
    command: jsonLines({ call: 'vkCreateTensrARM' }),
    member: jsonLines(open, { call: 'vkCreateBuffer', args: { pCreateInfo: { sise: 4 } } }),
    data: jsonLines(open, allocate(4), { write: '$m', data: { file: 'absent.bin' } }),
    unsupported: jsonLines(open, { call: 'vkCmdDraw' }),
    huge: '',
    invalid,
    valid,
  });
  truncateSync(join(folder.cwd, 'huge'), 2 ** 28 + 1);
  const errors = {
    json: /^line 6: bad JSON/,
    command: /^line 1: .*"vkCreateTensorARM"\?/,
    member: /^line 2: .*sise.*mean "?size/,
    data: /^line 3: cannot read "absent.bin": no such file/,
    unsupported: /^line 2: unsupported: .*vkCmdDraw/,
    huge: /the limit is 256 MiB/,
    absent: /^cannot read the script: no such file/,
    '.': /it is a folder/,
  };
  const { code, stdout } = await runCli(['run', '--json', ...Object.keys(errors), 'invalid', 'valid'], folder);
  expect(parseReports(stdout)).toEqual([
    ...Object.entries(errors).map(([script, pattern]) => ({ script, error: expect.stringMatching(pattern) })),
    {
      script: 'invalid',
      steps: [{ line: 2, vuids: [ZERO_SIZE], messages: [expect.stringContaining('pCreateInfo.size')] }],
    },
    { script: 'valid', steps: validSteps },
  ]);
  expect(code).toBe(2);
});

test('--time gives every line its milliseconds', async () => {
  const { stdout } = await runCli(['run', '--json', '--time', 'valid'], folderWith({ valid }));
  const [{ steps }] = parseReports(stdout);
  expect(steps).toMatchObject([1, 2, 4, 5].map((line) => ({ line, ms: expect.any(Number) })));
  expect(steps[0].ms).toBeGreaterThan(0);
});

test('a script that times out is located, and the next one runs', async () => {
  const { code, stdout } = await runCli(
    ['run', '--json', '--timeout', '5', 'endless', 'valid'],
    folderWith({ endless, valid }),
  );
  expect(parseReports(stdout)).toEqual([
    { script: 'endless', error: expect.stringMatching(/^line \d+: timed out after 5 s/) },
    { script: 'valid', steps: validSteps },
  ]);
  expect(code).toBe(2);
});

test('scripts and profiles read alike in every encoding', async () => {
  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const scripts = {
    'bom.JSONL': windows(valid),
    'le.jsonl': Buffer.from(windows(valid), 'utf16le'),
    'be.jsonl': Buffer.from(windows(valid), 'utf16le').swap16(),
  };
  const profile = readFileSync(join(projectRoot, 'e2e/conformance/profile.json'), 'utf8').replace(
    /"maxTensorDimensionCount": *\d+/,
    '"maxTensorDimensionCount": 5',
  );
  const limit = jsonLines(open, { same: ['$properties.maxTensorDimensionCount', 5] });
  const folder = folderWith({ ...scripts, limit, 'profile.json': Buffer.from(windows(profile), 'utf16le') });
  const { code, stdout } = await runCli(
    ['run', '--json', '--profile', 'profile.json', ...Object.keys(scripts), 'limit'],
    folder,
  );
  expect(parseReports(stdout).map(({ steps }) => steps)).toEqual([
    validSteps,
    validSteps,
    validSteps,
    [{ line: 2, same: true }],
  ]);
  expect(code).toBe(0);
});

test("users' text cannot send control codes to the terminal", async () => {
  const hostile = '\x1b[2J\x9b31m\u202e\r\n';
  const folder = folderWith({ script: jsonLines(open, { call: 'vkDeviceWaitIdle', args: { [hostile]: 1 } }) });
  for (const flags of [[], ['--json'], [`--${hostile}`]]) {
    const { stdout, stderr } = await runCli(['run', ...flags, 'script', hostile], folder);
    expect(stdout + stderr).toContain('\\u001b[2J\\u009b31m\\u202e');
    expect((stdout + stderr).replaceAll('\n', '')).toMatch(/^[ -~]+$/);
  }
});

for (const [args, message, env] of [
  [[], /Usage: tensorglass/],
  [['rnu'], /Did you mean run/],
  [['run'], /missing required argument/],
  [['run', '--jsno', 'valid'], /Did you mean --json/],
  [['run', '--timeout', 'soon', 'valid'], /--timeout.*number of seconds/],
  [['run', '--timeout', '0', 'valid'], /above 0/],
  [['run', '--profile', 'absent', 'valid'], /^error: cannot use the profile absent: no such file/],
  [['run', '--profile', 'valid', 'valid'], /^error: cannot use the profile valid: bad JSON.* at line 2/],
  [['run', '--profile', 'list', 'valid'], /^error: cannot use the profile list: /],
  [['run', 'valid'], /^error: TENSORGLASS_BROWSER is "absent"/, { TENSORGLASS_BROWSER: 'absent' }],
]) {
  test(`"${['tensorglass', ...args].join(' ')}" says ${message.source} and exits 2`, async () => {
    const outcome = await runCli(args, { ...folderWith({ valid, list: '[]' }), env });
    expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
}

test('--help and --version', async () => {
  const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  expect(await runCli(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
  expect(await runCli(['run', '--help'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--profile <NAME|FILE>'),
  });
});

test.describe('when cut short', () => {
  test.skip(process.platform !== 'linux', 'reads the process table of Linux');

  const processes = () =>
    readdirSync('/proc')
      .filter((name) => /^\d+$/.test(name))
      .flatMap((id) => {
        try {
          const [state, parent, group] = readFileSync(`/proc/${id}/stat`, 'utf8')
            .replace(/^.*\) /s, '')
            .split(' ');
          return state === 'Z' ? [] : [{ id: Number(id), parent: Number(parent), group: Number(group) }];
        } catch {
          return [];
        }
      });

  /** Starts a run whose first script is done, and finds its browser, which leads a process group. */
  async function startPlaying(...scripts) {
    const run = startCli(['run', '--json', 'valid', ...scripts], folderWith({ valid, endless }));
    await once(run.child.stdout, 'data');
    const [browser, ...others] = processes().filter(({ parent }) => parent === run.child.pid);
    expect(others).toEqual([]);
    const browserProcesses = () => processes().filter(({ group }) => group === browser.id);
    expect(browserProcesses().length).toBeGreaterThan(1);
    return { ...run, browser, browserProcesses };
  }

  test('by Ctrl-C, it leaves no browser', async () => {
    const { child, finished, browserProcesses } = await startPlaying('endless');
    child.kill('SIGINT');
    expect((await finished).code).toBe(130);
    await expect.poll(browserProcesses).toEqual([]);
  });

  test('by a closed pipe, it leaves no browser and says nothing', async () => {
    const { child, finished, browserProcesses } = await startPlaying(...Array(500).fill('valid'));
    child.stdout.destroy();
    expect(await finished).toMatchObject({ code: 141, stderr: '' });
    await expect.poll(browserProcesses).toEqual([]);
  });

  test('by a crash of the browser, it goes on with the next script', async () => {
    const { finished, browser } = await startPlaying('endless', 'valid');
    process.kill(browser.id, 'SIGKILL');
    const { code, stdout } = await finished;
    expect(parseReports(stdout).slice(1)).toEqual([
      { script: 'endless', error: expect.stringMatching(/^the browser failed/) },
      { script: 'valid', steps: validSteps },
    ]);
    expect(code).toBe(2);
  });
});
