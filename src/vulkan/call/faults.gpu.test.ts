import { expect, test } from 'vitest';
import { commandNames, commandSchema } from '../../registry/index.ts';
import { KINDS } from '../identity/testing/makers.ts';
import { failureOf, stateOf } from '../testing/outcomes.ts';
import { openScene } from '../testing/scene.ts';

const [HOST, DEVICE] = ['VK_ERROR_OUT_OF_HOST_MEMORY', 'VK_ERROR_OUT_OF_DEVICE_MEMORY'];
const CODES = [HOST, DEVICE, 'VK_ERROR_UNKNOWN', 'VK_ERROR_VALIDATION_FAILED'];

test.each(KINDS)('$query fails with each code that it lists, and then works', async (each) => {
  const { query: command, flagged, dataOf, sizeIn } = each;
  expect(commandSchema(command).errorCodes).toEqual(CODES);
  const s = await openScene({ faults: CODES.map((result, after) => ({ command, result, after })) });
  const object = flagged(s);
  for (const result of CODES)
    expect(await failureOf(() => dataOf(s, object))).toMatchObject({ name: 'ResultError', result });
  expect(dataOf(s, object)).toHaveLength(sizeIn(s));
});

test('only valid calls count, and one that fails changes nothing', async () => {
  const s = await openScene({ faults: [{ command: 'vkAllocateMemory', result: DEVICE, after: 1, times: 2 }] });
  const state = () => stateOf(s.instance).replace(/vkAllocateMemory=\d+/, '');
  expect(await failureOf(() => s.memory(0))).toMatchObject({ name: 'ValidationError' });
  s.memory();
  const before = state();
  for (const call of [2, 3]) {
    const message = `${DEVICE}: the faults option made call ${call} of vkAllocateMemory fail.`;
    expect(await failureOf(() => s.memory())).toMatchObject({ result: DEVICE, message });
  }
  expect(state()).toBe(before);
  s.memory();
});

test('a command that waits rejects, for ever if that is asked, and an alias of a code is that code', async () => {
  const s = await openScene({
    faults: [
      { command: 'vkDeviceWaitIdle', result: 'VK_ERROR_DEVICE_LOST', times: Infinity },
      { command: 'vkCreateBuffer', result: 'VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS_KHR' },
    ],
  });
  for (let call = 0; call < 3; call++) await expect(s.idle()).rejects.toMatchObject({ result: 'VK_ERROR_DEVICE_LOST' });
  expect(await failureOf(() => s.unboundBuffer())).toMatchObject({ result: 'VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS' });
});

test('every code of every command may be asked for', async () => {
  const codesOf = (command) => commandSchema(command).errorCodes ?? [];
  const faults = commandNames.flatMap((command) => codesOf(command).map((result) => ({ command, result })));
  expect(faults.length).toBeGreaterThan(200);
  expect((await failureOf(() => openScene({ faults }))).message).toContain('call 1 of vkCreateInstance');
});

test.each([
  [{}, 'faults: expected a list'],
  [[null], 'faults[0]: expected an object'],
  [[{ command: 'vkAlocateMemory', result: HOST }], 'Did you mean vkAllocateMemory?'],
  [[{ command: 'vkCmdDispatch', result: HOST }], 'has no failure codes'],
  [[{ command: 'vkCreateFence', result: 'VK_ERROR_DEVICE_LOST' }], `only with ${HOST}`],
  [[{ command: 'vkCreateFence', result: HOST, after: 0.5 }], 'after: expected a number of calls'],
  [[{ command: 'vkCreateFence', result: HOST, count: 2 }], 'a fault has only'],
])('%j is refused', async (faults, says) => {
  const expected = { name: 'ArgumentError', message: expect.stringContaining(says) };
  expect(await failureOf(() => openScene({ faults }))).toMatchObject(expected);
});
