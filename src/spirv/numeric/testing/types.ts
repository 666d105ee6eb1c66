const int = (bits, signed) => ({ kind: 'int', bits, signed });
const float = (bits, encoding = 'ieee') => ({ kind: 'float', bits, encoding });

const SCALARS = {
  bool: { kind: 'bool' },
  ...Object.fromEntries(
    [8, 16, 32, 64].flatMap((n) => [
      [`i${n}`, int(n, true)],
      [`u${n}`, int(n, false)],
    ]),
  ),
  f16: float(16),
  f32: float(32),
  f64: float(64),
  bf16: float(16, 'bfloat16'),
  e4m3: float(8, 'e4m3'),
  e5m2: float(8, 'e5m2'),
};

export const INTEGERS = Object.keys(SCALARS).filter((tag) => SCALARS[tag].kind === 'int');
export const FLOATS = Object.keys(SCALARS).filter((tag) => SCALARS[tag].kind === 'float');
export const EMULATED_FLOATS = FLOATS.filter((tag) => tag !== 'f32');

/** From a tag such as `i8` or `f16x3`. */
export function typeOf(tag) {
  const [name, components = 1] = tag.split('x');
  return { scalar: SCALARS[name], components: Number(components) };
}

/** The tag of `scalar`, with as many components as the tag `like`. */
export const shaped = (scalar, like) => like.replace(/^[^x]+/, scalar);
export const otherSign = (tag) => (tag.startsWith('i') ? 'u' : 'i') + tag.slice(1);
export const bitsIn = (tag) => typeOf(tag).scalar.bits ?? 1;
