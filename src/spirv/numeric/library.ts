import codecs from '../../../shaders/element-codecs.wgsl?raw';
import floatOrder from '../../../shaders/numeric/float-order.wgsl?raw';
import halves from '../../../shaders/numeric/halves.wgsl?raw';
import integers from '../../../shaders/numeric/integers.wgsl?raw';
import narrowFloats from '../../../shaders/numeric/narrow-floats.wgsl?raw';
import realArithmetic from '../../../shaders/numeric/real-arithmetic.wgsl?raw';
import realCodecs from '../../../shaders/numeric/real-codecs.wgsl?raw';
import realRounding from '../../../shaders/numeric/real-rounding.wgsl?raw';
import singles from '../../../shaders/numeric/singles.wgsl?raw';
import wideIntegers from '../../../shaders/wide-integers.wgsl?raw';

const SOURCES = [
  wideIntegers,
  codecs,
  integers,
  singles,
  halves,
  narrowFloats,
  floatOrder,
  realCodecs,
  realRounding,
  realArithmetic,
];

/** A declaration starts a line, and has its comment right above it. A block ends with a brace that starts a line. */
const DECLARATION = /^(?:\/\/.*\n)*(?:(?:fn|struct) (\w+)[^]*?^\}|(?:const|alias) (\w+).*;)/gm;

let declarations: Map<string, string> | undefined;

/** The text of each declaration in the WGSL files, by name. */
export function library(): ReadonlyMap<string, string> {
  declarations ??= new Map(
    SOURCES.flatMap((source) => [...source.replaceAll('\r', '').matchAll(DECLARATION)]).map(
      ([text, block, line]) => [block ?? line ?? '', text] as const,
    ),
  );
  return declarations;
}

const GENERATED_NAME = /^(?:bool|[iuf](?:8|16|32|64)|bf16|e4m3|e5m2)(?:x[234])?_/;

/** Whether a helper may have this name. Those that start with a type and `_`, as `f16x2_add` does, are all taken. */
export function isHelperName(name: string): boolean {
  return GENERATED_NAME.test(name) || library().has(name);
}
