// The codec functions that shaders call, but that reading and writing values does not.
import { afterAll, expect, test } from 'vitest';
import { elementFormats } from '../formats/element-formats.ts';
import { describeFormat, differences, referenceDecode, referenceEncode } from '../formats/testing/reference.ts';
import { patternsOf, unpackBits } from '../formats/testing/samples.ts';
import { walkWindow } from './elements-walk.ts';
import { kernelsByFormat, wgslFormat } from './elements-wgsl.ts';
import { Gpu } from './gpu.ts';
import { whole } from './testing/bytes.ts';
import { requestDefaultDevice } from './testing/devices.ts';
import { rowOf } from './testing/element-windows.ts';

const F32 = 'VK_FORMAT_R32_SFLOAT';
const U64 = 'VK_FORMAT_R64_UINT';

const gpu = Gpu.borrow(await requestDefaultDevice());
afterAll(() => gpu.destroy());

/** Evaluates an expression of `bits` for each pattern. */
async function evaluate(format, expression, patterns) {
  const code = `
    @group(0) @binding(2) var<storage, read_write> results: array<Wide>;
    @compute @workgroup_size(WORKGROUP_SIZE) fn main(@builtin(global_invocation_id) id: vec3u) {
      let run = first_run(id.x);
      for (var i = 0u; i < run.length; i++) {
        let bits = load_element(address_in(run, i), 64u);
        results[run.index + i] = ${expression};
      }
    }`;
  const side = gpu.allocate(patterns.length * 8);
  gpu.run([walkWindow(kernelsByFormat(code, 'main')(format), rowOf(gpu, U64, patterns), { side })]);
  return unpackBits(U64, await gpu.read(whole(side)));
}

/** `Math.fround(Number(integer))` would round twice, so the lost bits are kept as one sticky bit. */
function nearestF32Bits(value) {
  if (typeof value !== 'bigint') return referenceEncode(F32, value);
  const magnitude = value < 0n ? -value : value;
  const sticky = magnitude < 2n ** 53n || magnitude % 4096n === 0n ? magnitude : (magnitude & ~4095n) | 2048n;
  return referenceEncode(F32, value < 0n ? -sticky : sticky);
}

test.each(elementFormats)('%s converts to and from f32 bits', async (format) => {
  const patterns = patternsOf(format);
  const floats = await evaluate(format, 'Wide(element_to_f32_bits(FORMAT, bits), 0u)', patterns);
  expect(differences(patterns, floats, (bits) => nearestF32Bits(referenceDecode(format, bits)))).toEqual([]);

  const inputs = floats.concat(patternsOf(F32));
  const encoded = await evaluate(format, 'element_from_f32_bits(FORMAT, bits.x)', inputs);
  expect(differences(inputs, encoded, (bits) => referenceEncode(format, referenceDecode(F32, bits)))).toEqual([]);
});

test.each(['VK_FORMAT_R8_SINT', 'VK_FORMAT_R16_UINT', 'VK_FORMAT_R32_SINT', U64])(
  '%s extends to a 64-bit integer, and clamps one',
  async (format) => {
    const patterns = patternsOf(format);
    const extended = await evaluate(format, 'element_to_integer(FORMAT, bits)', patterns);
    const expected = (bits) =>
      describeFormat(format).signed ? BigInt.asIntN(describeFormat(format).width, bits) : bits;
    expect(differences(patterns, extended, (bits) => BigInt.asUintN(64, expected(bits)))).toEqual([]);

    const wide = patternsOf(U64);
    const clamped = await evaluate(format, `convert_element(${wgslFormat('VK_FORMAT_R64_SINT')}, FORMAT, bits)`, wide);
    expect(differences(wide, clamped, (bits) => referenceEncode(format, BigInt.asIntN(64, bits)))).toEqual([]);
  },
);

test.each([
  ['E4M3', false, [0x7fn, 0xffn]],
  ['E5M2', true, [0x7bn, 0xfbn]],
])('float8 %s can overflow the other way', async (name, saturate, expected) => {
  const inputs = [1e6, -Infinity].map((value) => referenceEncode(F32, value));
  const expression = `encode_float(FORMAT, decode_element(FORMAT_F32, bits), ${saturate})`;
  expect(await evaluate(`VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8${name}_ARM`, expression, inputs)).toEqual(expected);
});
