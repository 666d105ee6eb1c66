import { expect, test } from 'vitest';
import { preprocess } from './preprocess.ts';
import { SourceLines } from './source-lines.ts';

const preprocessed = (text) =>
  preprocess(
    { fileName: 'a.comp', text },
    { isExtension: (name) => name === 'GL_known', lines: new SourceLines() },
  ).next().value;
const run = (text) => preprocessed(`#version 450\n${text}`);
const textOf = (text) =>
  run(text)
    .tokens.map((token) => token.text)
    .join(' ');

test.each([
  ['#define A B + 1\n#define B 2\nA', '2 + 1'],
  ['#define A A + B\n#define B A\nA', 'A + A'],
  ['#define F(x) x * x\nF(F(a)) F', 'a * a * a * a F'],
  ['#define F (x) x\nF', '( x ) x'],
  ['#define F() 1\nF( ) F\n(\n)', '1 1'],
  ['#define F(a, b) b a\nF((1, 2), )', '( 1 , 2 )'],
  ['#define G(x) [x]\n#define APPLY(f, x) f(x)\nAPPLY(G, APPLY(G, 1))', '[ [ 1 ] ]'],
  ['#define G(x) [x]\n#define H G\nH(1)', '[ 1 ]'],
  ['#define A 1 + A\n#define F(x) x\nF(F(A))', '1 + A'],
  [
    '#define N 8\n#define P(a, b) a ## b ## _t\n#define Q(a, b) P(a, b)\nP(int, N) Q(int, N) x P(, )',
    'intN_t int8_t x _t',
  ],
  ['#define A 1\nA\n#undef A\nA\n#define A 2\n#define A 2\nA', '1 A 2'],
  ['#define F(x) x\nF(\n#if 0\na\n#else\nb\n#endif\n)', 'b'],
  ['#if 0\n#if (\n#bad "\n#else\na\n#endif\n#elif 1\nb\n#elif 1 / 0\nc\n#else\nd\n#endif', 'b'],
  ['#if defined GL_known && !defined(GL_other) && VULKAN == 100\nGL_known __VERSION__ __LINE__\n#endif', '1 450 3'],
  ['#if 1 + 2 * 3 == 7 && -7 / 2 == -3 && 010 == 0x8u && 8 - 4 - 2 == 2 && (1 || 1 % 0) && !unknown\na\n#endif', 'a'],
  ['  # /* c\n */ define A \\\n 1 // c \\\n hidden\nA b\\\nc/**/d\n#\n', '1 bc d'],
  ['0xE+1 1e+3f .5hf a<<=b "x // \\" y"', '0xE + 1 1e+3f .5hf a <<= b "x // \\" y"'],
])('%j gives %s', (source, expected) => expect(textOf(source)).toBe(expected));

test('tokens keep their lines through comments, continuations, macros and #line', () => {
  const { tokens } = run('#define F(x) m x\r\n/*\r\n*/ a \\\r\nb\rF(\nc)\n#line 100\nd\n#line 7 "x.glsl"\n\ne');
  expect(tokens.map(({ text, line }) => text + line)).toEqual(['a4', 'b5', 'm6', 'c7', 'd100', 'e8']);
});

test.each([
  ['\n#if 1\n', 'line 3: this #if has no #endif'],
  ['#else', 'line 2: #else without #if'],
  ['#if 1\n#else\n#elif 1\n#endif', 'line 4: #elif after #else'],
  ['#if 1 +\n#endif', 'line 2: unexpected end'],
  ['#if 1 / 0\n#endif', 'divides by zero'],
  ['#error no such size', 'line 2: #error no such size'],
  ['#include a.glsl', 'expected #include "FILE"'],
  ['#define A 1\n#define A 2', 'line 3: macro A is already defined'],
  ['#define F(a) a\nF(1, 2)', 'line 3: macro F takes 1'],
  ['#define F(a) a\nF(1', 'never closed'],
  ['#extension GL_known', 'expected #extension NAME'],
  ['a /* b', 'line 2: this comment is never closed'],
  [`#define F(a) a a a a a a a a\n${'F('.repeat(12)}x${')'.repeat(12)}`, 'macros expand to more than'],
  [`#define F(a) a\n${'F('.repeat(300)}x${')'.repeat(300)}`, 'nested more than'],
])('refusal %#', (source, message) => expect(() => run(source)).toThrow(message), 60_000);
