import { Generator } from '../../testing/random-programs.ts';

/**
 * A seeded body for the shader of bundle.gpu.test.ts. It mixes values that vary along different axes, reads anywhere,
 * and writes only its invocation's own element, so it has no race and nothing to report.
 */
export function randomKernel(seed: number): string {
  const random = new Generator(Math.imul(seed, 0x9e3779b1));
  const any = (...makers: (() => string)[]) => random.pick(makers)();
  const place = () => random.pick(['p', 'q', 'r', 'sum', 'pair.x', 'pair[turns & 1]', 'list[1]', 'list[p & 1]']);
  const id = () => random.pick(['at.x', 'at.y', 'at.z', 'uint(signedAt.x)', 'gl_GlobalInvocationID.yx.x']);
  const leaf = () => any(place, id, () => random.pick(['turns', `${random.below(9)}u`]));
  const value = () => any(leaf, () => `(${leaf()} ${random.pick([...'+-*^'])} ${leaf()})`);
  const coordinate = () =>
    any(
      id,
      id,
      () => `${id()} ${random.pick([...'+-'])} ${leaf()} % 5`,
      () => `${value()} & 15`,
    );
  const condition = () =>
    any(
      () => `${value()} % 3 == 0`,
      () => `${id()} ${random.pick(['<', '>=', '>', '<='])} ${random.pick([0, 15, 31, 32])}`,
    );
  const own = random.pick(['at.z, at.y, at.x', 'at.z, at.x, at.y']);

  function block(depth: number, jumps: string[]): string {
    const inner = (more: string[] = []) => `{ ${block(depth + 1, [...jumps, ...more])} }`;
    const plain = [
      () => `${place()} = ${value()};`,
      () => `scramble(${random.pick(['p', 'q', 'sum'])}, ${value()});`,
      () => `READ_OR(at.z, ${coordinate()}, ${coordinate()}, v); ${place()} += uint(v);`,
      () => `READ(b, ${own}, w); WRITE(${own}, uint(w) + ${value()});`,
      () => `if (${condition()}) ${random.pick([...jumps, 'sum++'])};`,
    ];
    const nested = [
      () => `if (${condition()}) ${inner()} else ${inner()}`,
      () =>
        `for (uint k = 0; k < ${any(
          () => 'turns',
          () => `${value()} % 3`,
        )}; k++) { q += k; ${inner(['break', 'continue'])} }`,
      () =>
        `switch (${value()} % 3) { case 0: ${inner(['break'])} case 1: sum += 5; break; default: ${inner(['break'])} }`,
    ];
    return Array.from({ length: depth ? 1 + random.below(2) : 4 }, () =>
      any(...plain, ...(depth < 2 ? nested : [])),
    ).join('\n');
  }

  return `ivec2 signedAt = ivec2(at.xy); uint p = ${id()}, q = 1, r = ${id()}, list[2] = uint[](2, 3); uvec2 pair = uvec2(4, 5);
    ${block(0, [])}
    READ(b, ${own}, w); WRITE(${own}, uint(w) + sum + p * 3 + q * 5 + r * 7 + (pair.x ^ pair.y) + list[0] - list[1]);`;
}
