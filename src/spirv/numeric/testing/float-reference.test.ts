import { expect, test } from 'vitest';
import { decode, encode, FLOAT_OPERATIONS } from './float-reference.ts';
import { sample } from './samples.ts';
import { typeOf } from './types.ts';

const [F32, F64] = ['f32', 'f64'].map((tag) => typeOf(tag).scalar);
const double = (column, row) => new Float64Array(BigUint64Array.of(sample(F64, column, row)).buffer)[0];

test.each([
  ['OpFAdd', (a, b) => a + b],
  ['OpFMul', (a, b) => a * b],
  ['OpFDiv', (a, b) => a / b],
  ['GLSL.Sqrt', Math.sqrt],
])("the reference's %s agrees with the processor's doubles", (name, native) => {
  for (let row = 0; row < 2000; row++) {
    const operands = [double(0, row), double(1, row)].slice(0, native.length);
    expect(decode(F64, FLOAT_OPERATIONS[name](F64, ...operands))).toBe(native(...operands));
  }
});

test('the reference rounds to f32 as the processor does', () => {
  for (let row = 0; row < 2000; row++)
    expect(decode(F32, encode(F32, double(0, row)))).toBe(Math.fround(double(0, row)));
});
