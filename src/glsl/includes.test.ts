import { expect, test } from 'vitest';
import { decode } from '../spirv/read/decode.ts';
import { compileGlsl } from './index.ts';

const HEAD = '#version 460\n#extension GL_GOOGLE_include_directive : require\n';
const BUFFER = 'layout(binding = 0) buffer B { int v[]; };';

const compile = (body, files = {}, options = {}) =>
  compileGlsl(HEAD + body, { fileName: 'dir/a.comp', readInclude: async (path) => files[path], ...options });

async function constantsOf(...args) {
  const { instructions } = decode(await compile(...args));
  return instructions.filter(({ op }) => op === 'OpConstant').map(({ words }) => words[0]);
}

const storing = (value) => `\n${BUFFER} void main() { v[0] = ${value}; }`;

test.each([
  ['beside the shader first', '#include "n.h"', 101],
  ['in the include paths alone, for <>', '#include <n.h>', 102],
  ['in the include paths, in order', '#include "later.h"', 103],
  ['beside the file that includes it', '#include "./sub/outer.h"', 104],
  ['by a macro', '#define FILE "n.h"\n#include FILE', 101],
  ['nowhere in a branch that is not taken', '#if 0\n#include "missing.h"\n#endif\n#define N 105', 105],
])('looks for a file %s', async (_, directive, wanted) => {
  const files = {
    'dir/n.h': '\uFEFF#define N 101\r\n',
    'one/n.h': '#define N 102',
    'two/n.h': '#define N 0',
    'two/later.h': '#define N 103',
    'dir/sub/outer.h': '#include "n.h"',
    'dir/sub/n.h': '#define N 104',
  };
  expect(await constantsOf(directive + storing('N'), files, { includePaths: ['one', 'two/'] })).toContain(wanted);
});

test('defines macros, with parameters or with no value', async () => {
  const defines = { N: 20, 'TWICE(x)': '(2 * (x))', FLAG: '' };
  expect(await constantsOf(`#ifdef FLAG${storing('TWICE(N + 1)')}\n#endif`, {}, { defines })).toContain(42);
});

test('guards and #pragma once end a cycle', async () => {
  const files = {
    'dir/a.h': '#ifndef A\n#define A\n#include "b.h"\nconst int a = __LINE__;\n#endif',
    'dir/b.h': '#pragma once\n#include "a.h"\n#include "../dir/b.h"\nconst int b = 70;',
  };
  files['dir/../dir/b.h'] = files['dir/b.h'];
  expect(await constantsOf(`#include "a.h"\n#include "b.h"${storing('a + b')}`, files)).toContain(74);
});

test('the module has the lines and the text of each file', async () => {
  const text = `${BUFFER}\n\nvoid store() {\n  v[1] = 2;\n}`;
  const { instructions } = decode(await compile('#include "h.h"\nvoid main() {\n  store();\n}', { 'dir/h.h': text }));
  const all = (wanted) => instructions.filter(({ op }) => op === wanted);
  const names = new Map(all('OpString').map(({ id, text }) => [id, text]));
  const lines = all('OpLine').map(({ words }) => `${names.get(words[0])}:${words[1]}`);
  expect(lines).toEqual(['dir/a.comp:5', 'dir/h.h:4']);
  expect(all('OpSource').map((source) => source.text)).toEqual([expect.stringContaining('#version'), text]);
});

const TENSOR = '#extension GL_ARM_tensors : require\nlayout(binding = 0) uniform tensorARM<int, 2> t;';
const doubling = Object.fromEntries(
  Array.from({ length: 30 }, (_, i) => [`dir/${i}.h`, i < 29 ? `#include "${i + 1}.h"\n`.repeat(2) : '']),
);

test.each([
  ['\n\nint x = y;', /^dir\/h\.h:3: 'y' : undeclared/],
  ['#line 50\n\n#error no', /^dir\/h\.h:51: #error no/],
  ['\n/* open', /^dir\/h\.h:2: this comment is never closed/],
  ['\n#if 1', /^dir\/h\.h:2: this #if has no #endif/],
  ['#endif', /^dir\/h\.h:1: #endif without #if/],
  [`${TENSOR}\nvoid f() { tensorWriteARM(t, uint[](0), 1); }`, /^dir\/h\.h:3: tensorWriteARM: a tensor of rank 2/],
  ['#line 90\n#define f() nothing()', /^dir\/a\.comp:6: 'nothing'/],
  ['#include "gone.h"', /^dir\/h\.h:1: cannot find gone.h: there is no file dir\/gone.h$/],
  ['#include <h.h>', /no include path/],
  ['#include "h.h"', /^dir\/h\.h:1: includes are nested more than 64 deep: dir\/h.h includes dir\/h.h/],
  ['#include "0.h"', /included more than 10000 times/],
  ['#include "big.h"\n'.repeat(9), /^dir\/h\.h:8: the included files have more than 8388608 characters/],
])('names the file and the line of an error in %j', async (text, message) => {
  const files = { ...doubling, 'dir/h.h': text, 'dir/big.h': ' '.repeat(2 ** 20) };
  await expect(compile('#if 1\n#include "h.h"\n#endif\nvoid main() { f(); }', files)).rejects.toThrow(message);
});

test.each([
  [{ readInclude: undefined }, 'dir/a.comp:3: cannot include h.h: no files come with this shader'],
  [{ readInclude: () => Promise.reject(new Error('denied')) }, 'dir/a.comp:3: cannot include dir/h.h: denied'],
  [{ defines: { 'A B': 1 } }, 'dir/a.comp: cannot define "A B": it is not the name of a macro'],
  [{ defines: { A: '1\n2' } }, 'its value must be one line'],
  [{ defines: { GL_A: 1 } }, 'cannot define "GL_A": macro names that start with GL_ are reserved'],
])('refuses the options %o', async (options, message) => {
  await expect(compile('#include "h.h"', {}, options)).rejects.toThrow(message);
});
