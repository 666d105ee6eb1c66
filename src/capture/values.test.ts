import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { issueHandle } from '../registry/handle.ts';
import { commandSchema } from '../registry/index.ts';
import { DataFiles, fromHex, toHex } from './bytes.ts';
import { Names, NO_OUTPUT } from './names.ts';
import { isSame } from './numbers.ts';
import { Values } from './values.ts';

const tensor = issueHandle('VkTensorARM', 1);
const [SOURCE, TARGET] = ['VK_BUFFER_USAGE_TRANSFER_SRC_BIT', 'VK_BUFFER_USAGE_TRANSFER_DST_BIT'];

const names = new Names();
names.set('tensor', tensor);
names.set('needs', { memoryRequirements: { size: 256n }, list: [7, 8], usage: [SOURCE], label: 'text' });
names.set('__proto__', 5);
names.set('failed', NO_OUTPUT);
const files = new DataFiles(async () => Uint8Array.of(0, 1, 2, 3));
await files.load('four.bin');
const values = new Values(names, files);

const argumentsOf = (command, args) => values.resolveMembers(args, '', commandSchema(command).params);

describe('values', () => {
  test.each([
    ['$tensor', tensor],
    ['$needs.memoryRequirements.size', 256],
    ['$needs.list.1', 8],
    ['$__proto__', 5],
    ['$failed.memoryRequirements.size', null],
    ['0xff', 255],
    ['-0b11', -3],
    ['0xFFFFFFFFFFFFFFFF', 2n ** 64n - 1n],
    ['VK_WHOLE_SIZE', 'VK_WHOLE_SIZE'],
    [{ sum: [] }, 0],
    [{ sum: ['$needs.memoryRequirements.size', -6, { sum: [true, '0x2'] }] }, 253],
    [{ sum: [Number.MAX_SAFE_INTEGER, 2] }, 2n ** 53n + 1n],
    [{ sum: ['VK_WHOLE_SIZE', -1] }, 2n ** 64n - 2n],
    [{ sum: [[SOURCE, TARGET], 0.5] }, 3.5],
    [{ hex: '00fF 10' }, Uint8Array.of(0, 255, 16)],
    [{ file: 'four.bin' }, Uint8Array.of(0, 1, 2, 3)],
    [{ file: 'four.bin', offset: 3 }, Uint8Array.of(3)],
    [{ file: 'four.bin', offset: { sum: [1] }, size: '0x2' }, Uint8Array.of(1, 2)],
    [{ file: 'four.bin', offset: 4, size: 0 }, Uint8Array.of()],
  ])('%j', (node, expected) => expect(values.resolve(node, 'x')).toEqual(expected));

  test.each([
    [{ a: [0, '$tensr'] }, 'x.a[1]: unknown name "$tensr"; did you mean "$tensor"?'],
    ['$constructor', 'unknown name "$constructor"'],
    ['$device', 'an "open" step must come first'],
    ['$needs.memoryRequirements.sise', '"$needs.memoryRequirements" has no member "sise"; did you mean "size"?'],
    ['$needs.toString', 'has no member "toString"'],
    ['$needs.list.2', 'has no element "2": its length is 2'],
    ['$needs.list.length', 'has no element "length"'],
    ['$tensor.id', 'it is not a struct or a list'],
    [{ sum: [1, '$tensor'] }, 'x.sum[1] is not a number'],
    [{ sum: 1 }, 'a list of numbers'],
    [{ hex: '0g' }, 'character 2, "g", is not a hex digit'],
    [{ hex: '012' }, 'two digits for each byte'],
    [{ file: 'four.bin', ofset: 1 }, 'did you mean "offset"?'],
    [{ file: 'four.bin', offset: -1 }, 'x.offset must be a whole number'],
    [{ file: 'four.bin', offset: 5 }, 'has 4 bytes, so offset 5 is past its end'],
    [{ file: 'four.bin', offset: 1, size: 4 }, 'offset 1 plus size 4 is past its end'],
  ])('%j is refused', (node, message) => expect(() => values.resolve(node, 'x')).toThrow(message));

  test.each([
    ['$weights', '$weights'],
    ['$tensor', '$tensor'],
    ['$tensor.rows', '$tensor.rows'],
    ['0x10', '0x10'],
    ['$needs.label', 'text'],
  ])('the debug name %s is %s', (pObjectName, expected) => {
    const args = argumentsOf('vkSetDebugUtilsObjectNameEXT', { pNameInfo: { objectHandle: '$tensor', pObjectName } });
    expect(args).toEqual({ pNameInfo: { objectHandle: tensor, pObjectName: expected } });
  });

  test('text stays text in a pNext chain too', () => {
    const link = { sType: 'VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT', pObjectName: '$name' };
    expect(argumentsOf('vkCreateBuffer', { pCreateInfo: { pNext: [link] } })).toEqual({
      pCreateInfo: { pNext: [link] },
    });
  });

  test('a list of flags takes in an earlier one', () => {
    const args = argumentsOf('vkCreateBuffer', { pCreateInfo: { usage: ['$needs.usage', TARGET] } });
    expect(args.pCreateInfo.usage).toEqual([SOURCE, TARGET]);
  });

  test('a member named __proto__ reaches the library as a member', () => {
    expect(Object.keys(argumentsOf('vkCreateBuffer', JSON.parse('{"__proto__": {"a": 1}}')))).toEqual(['__proto__']);
  });
});

test.each([
  [256n, 256, true],
  [2n ** 53n + 1n, 2 ** 53, false],
  [true, 1, true],
  [false, 'VK_FALSE', true],
  ['VK_FORMAT_R8_UINT', 13, true],
  ['VK_FORMAT_R8_UINT', 14, false],
  [[TARGET, SOURCE], [SOURCE, TARGET], true],
  [[TARGET, SOURCE], 3, true],
  [[SOURCE], SOURCE, true],
  [[], 0, true],
  [[1, 2], [2, 1], false],
  [[1n, 2n], [1, 2], true],
  [Uint8Array.of(1, 2), Uint8Array.of(1, 2), true],
  [Uint8Array.of(1, 2), Uint8Array.of(1, 2, 0), false],
  [Uint8Array.of(), 0, false],
  [{ size: 1n }, { size: 1, alignment: 0 }, true],
  [{ size: 1n }, { size: 2 }, false],
  [tensor, tensor, true],
  [tensor, issueHandle('VkTensorARM', 1), false],
  [tensor, null, false],
  ['one', 'other', false],
])('same: %o and %o is %s', (a, b, expected) => expect([isSame(a, b), isSame(b, a)]).toEqual([expected, expected]));

test('hex is read and written as Node does it', () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    const hex = Buffer.from(bytes).toString('hex');
    expect([toHex(bytes), fromHex(hex)]).toEqual([hex, bytes]);
  });
  fc.assert(property, { seed: 1 });
});

test('a data file is read once', async () => {
  const reads = [];
  const counted = new DataFiles(async (path) => new Uint8Array(reads.push(path)));
  for (const path of ['a', 'b', 'a']) await counted.load(path);
  expect(reads).toEqual(['a', 'b']);
});
