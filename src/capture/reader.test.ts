import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseJson } from './json.ts';
import { MAX_NESTING } from './limits.ts';
import { readScript } from './reader.ts';
import { ScriptError } from './script-error.ts';

const same = '{"same": [1, 1]}';

describe('parseJson', () => {
  test('keeps every 64-bit integer exact', () => {
    const property = fc.property(fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n), (value) => {
      expect(parseJson(`{"a": [${value}]}`)).toEqual({
        a: [Number.isSafeInteger(Number(value)) ? Number(value) : value],
      });
    });
    fc.assert(property, { seed: 1, examples: [[2n ** 53n - 1n], [2n ** 53n + 1n]] });
  });

  test('reads the rest of a line alike with and without a large integer on it', () => {
    const property = fc.property(fc.json({ maxDepth: 4 }), (json) => {
      expect(parseJson(`[${json}, 18446744073709551615]`)).toEqual([parseJson(json), 2n ** 64n - 1n]);
    });
    fc.assert(property, {
      seed: 2,
      examples: [['{"a": 1, "a": 2}'], ['"\\\\"'], ['"\\"[["'], ['{"__proto__": {"a": 1}}']],
    });
  });

  test('refuses nesting past the limit, and does not count brackets in strings', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    expect(parseJson(nested(MAX_NESTING))).toHaveLength(1);
    expect(() => parseJson(nested(MAX_NESTING + 1))).toThrow('nested 65 deep; the limit is 64');
    expect(() => parseJson(nested(1e6))).toThrow(ScriptError);
    expect(parseJson(`"${nested(100)}"`)).toBe(nested(100));
  });

  test('locates an error in a text of several lines', () => {
    expect(() => parseJson('{\n  "a": 1,\n  oops\n}')).toThrow(/at line 3, column 3$/);
  });
});

describe('readScript', () => {
  test.each(['\n', '\r\n', '\r'])('counts blank lines and skips them, with line ends %j', (end) => {
    const text = ['', same, ' \t', '', same].join(end);
    expect(readScript(text).map(({ line }) => line)).toEqual([2, 5]);
    expect(readScript(text + end + end)).toHaveLength(2);
  });

  test('fills in what a step leaves out', () => {
    const text = '{"open": {}}\n{"call": "vkDeviceWaitIdle"}\n{"read": "$m", "size": 4, "as": "__proto__"}';
    expect(readScript(text)).toMatchObject([
      { kind: 'open', extensions: [], features: [] },
      { kind: 'call', command: 'vkDeviceWaitIdle', args: {} },
      { kind: 'read', memory: '$m', offset: 0, size: 4, as: '__proto__' },
    ]);
  });

  test("lists a step's data files", () => {
    expect(readScript('{"same": [{"file": "a"}, [{"file": "../b", "size": 1}]]}')[0].files).toEqual(['a', '../b']);
  });

  test.each(['{"call": "vkCmdDraw"}'])('%s is well-formed but unsupported', (text) =>
    expect(readScript(text)).toMatchObject([{ kind: 'unsupported' }]),
  );

  test.each([
    ['{"call": "vkDeviceWaitIdle",}', /^bad JSON: .* at column 29$/],
    ['{"call": "vkDeviceWaitIdle"', /^bad JSON/],
    [`{"same": [${'9'.repeat(1000)}, 1]}`, 'a number has 1000 digits'],
    ['[1]', 'must be a JSON object'],
    ['null', 'must be a JSON object'],
    ['{}', 'a step has one of the keys open, use, call'],
    ['{"args": {}, "cal": "vkDeviceWaitIdle"}', 'unknown step "cal"; did you mean "call"?'],
    ['{"constructor": 1}', 'unknown step "constructor"'],
    ['{"call": "vkDeviceWaitIdle", "arg": {}}', 'unknown key "arg" in a "call" step; did you mean "args"?'],
    ['{"call": "vkDeviceWaitIdle", "__proto__": {}}', 'unknown key "__proto__"'],
    ['{"call": "vkDeviceWaitIdle", "read": "$m"}', 'both "call" and "read"'],
    ['{"call": "vkCreateTensorArm"}', 'did you mean "vkCreateTensorARM"?'],
    ['{"call": "destroy"}', 'unknown command "destroy"'],
    ['{"call": "toString"}', 'unknown command "toString"'],
    ['{"call": 7}', 'the name of a Vulkan command'],
    ['{"call": "vkDeviceWaitIdle", "args": []}', '"args" must be an object'],
    ['{"call": "vkDeviceWaitIdle", "as": "a.b"}', '"as" takes a name'],
    ['{"call": "vkDeviceWaitIdle", "as": "$a"}', '"as" takes a name'],
    ['{"open": {"feature": []}}', 'did you mean "features"?'],
    ['{"open": {"features": "tensors"}}', '"features" must be a list of names'],
    ['{"open": {"physicalDevices": 0}}', '1 or more'],
    ['{"write": "$m"}', '"write" needs "data"'],
    ['{"read": "$m"}', '"read" needs "size"'],
    ['{"same": [1]}', 'a list of two values'],
  ])('refuses %s, naming the line', (text, message) => {
    const read = () => readScript(`${same}\n\n${text}\n${same}`);
    expect(read).toThrow(message);
    expect(read).toThrow(expect.objectContaining({ line: 3 }));
  });
});

test('short lines cannot ask for tokens without end', () => {
  const refusal = { line: 977, message: expect.stringContaining('the limit is 1000000') };
  expect(() => readScript('{"tokens":1024}\n'.repeat(100_000))).toThrow(expect.objectContaining(refusal));
});
