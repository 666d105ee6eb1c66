// The parameters of the portable tensor cases of the Vulkan CTS, and the names that it gives them.

const WIDTHS = [8, 16, 32, 64];
const SIGNS = ['sint', 'uint'];
const TILINGS = ['linear', 'optimal'];
const SHAPES = [[71693], [263, 269], [37, 43, 47], [13, 17, 19, 23]];
const RANK_4 = SHAPES[3];
const QUERIED_SHAPES = [[1], [2, 1], [4, 2, 1], [8, 4, 2, 1], [4, 8, 16, 2, 1]];
/** Elements left unused after each row, each plane and so on. */
const PADDING = 13;

const integer = (bits, sign) => ({
  name: `r${bits}_${sign}`,
  format: `VK_FORMAT_R${bits}_${sign.toUpperCase()}`,
  glsl: `${sign === 'uint' ? 'uint' : 'int'}${bits}_t`,
  size: bits / 8,
});
const INTEGERS = WIDTHS.flatMap((bits) => SIGNS.map((sign) => integer(bits, sign)));
const BOOL = { name: 'r8_bool', format: 'VK_FORMAT_R8_BOOL_ARM', glsl: 'bool', size: 1 };

export function stridesOf(element, shape, padding = 0) {
  const strides = [element.size];
  for (const extent of shape.slice(1).reverse()) strides.unshift(strides[0] * extent + padding * element.size);
  return strides;
}

/** Without `shape`, the tensor has the highest rank that the device allows. */
function tensor(element, tiling, shape?, strides?) {
  const parts = [element.name, tiling, ...(shape ? ['shape', ...shape] : ['max_rank'])];
  return { element, tiling, shape, strides, name: [...parts, ...(strides ? ['strides', ...strides] : [])].join('_') };
}

const linear = (element, shape?) => tensor(element, 'linear', shape);
const optimal = (element, shape?) => tensor(element, 'optimal', shape);
const strided = (element, shape, padding) => tensor(element, 'linear', shape, stridesOf(element, shape, padding));
/** A tensor of rank 1 has no rows to pad. */
const paddings = (shape) => (shape.length > 1 ? [0, PADDING] : [0]);

/** Every combination of one item from each list. */
const product = (...lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

const ACCESSES = ['read', 'write'];

const linearAccess = (tensor, access, suffix = '') => ({
  name: `${tensor.name}_shader_${access}${suffix}`,
  tensor,
  access,
});

export const CASES = {
  creation_and_requirements: product(TILINGS, INTEGERS).map(([tiling, element]) => ({
    name: `${tiling}_${element.name}`,
    tiling,
    element,
  })),

  dimension_query: product(INTEGERS, TILINGS, QUERIED_SHAPES)
    .map(([element, tiling, shape]) => tensor(element, tiling, shape))
    .map((tensor) => ({ name: tensor.name, tensor })),

  basic_access: INTEGERS.flatMap((element) => [
    ...product(
      [
        ...[...SHAPES, undefined].map((shape) => linear(element, shape)),
        ...SHAPES.flatMap((shape) => paddings(shape).map((padding) => strided(element, shape, padding))),
      ],
      ACCESSES,
    ).map(([tensor, access]) => linearAccess(tensor, access)),
    ...(element.name.endsWith('uint') ? ACCESSES : []).flatMap((access) => [
      linearAccess({ ...linear(element, RANK_4), staged: true }, access, '_forced_staging'),
      linearAccess({ ...linear(element, RANK_4), offset: 2000 }, access, '_offset_2000'),
    ]),
    ...[...SHAPES, undefined]
      .map((shape) => optimal(element, shape))
      .map((tensor) => ({ name: tensor.name, tensor, access: 'both' })),
  ]),

  array_access: product(INTEGERS, TILINGS, ACCESSES, [2, 3, 4, 'max']).map(([element, tiling, access, length]) => {
    const accessed = tensor(element, tiling, RANK_4);
    return { name: `${accessed.name}_array_${access}_array_size_${length}`, tensor: accessed, access, length };
  }),

  boolean: product(
    SHAPES.flatMap((shape) => [
      linear(BOOL, shape),
      optimal(BOOL, shape),
      ...(shape.length > 1 ? paddings(shape) : []).map((padding) => strided(BOOL, shape, padding)),
    ]),
    ['and', 'or', 'xor', 'not'],
    [0, 1],
  ).map(([tensor, operator, operand]) => ({
    name: `${tensor.name}_operator_${operator}_apply_${operand}`,
    tensor,
    operator,
    operand,
  })),

  copies: product(WIDTHS, SIGNS, SIGNS, SHAPES).flatMap(([bits, fromSign, toSign, shape]) => {
    const [from, to] = [integer(bits, fromSign), integer(bits, toSign)];
    const padded = [
      [linear(from, shape), strided(to, shape, PADDING)],
      [strided(from, shape, PADDING), linear(to, shape)],
    ];
    return [
      [linear(from, shape), linear(to, shape)],
      [optimal(from, shape), optimal(to, shape)],
      ...(shape.length > 1 ? padded : []),
    ].map(([source, target]) => ({ name: `${source.name}_to_${target.name}`, source, target }));
  }),
};
