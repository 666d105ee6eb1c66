/** Repeatable choices. */
export function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const word = () => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (again ^ (again >>> 15)) >>> 0;
  };
  const below = (count) => word() % count;
  const bits = (count) => BigInt.asUintN(count, (BigInt(word()) << 32n) | BigInt(word()));
  return { below, bits, pick: (items) => items[below(items.length)] };
}
