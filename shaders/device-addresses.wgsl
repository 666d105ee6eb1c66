// Device addresses, as (low, high). The including shader declares `table` and `dispatch`.

// What an address leads to: the slot, the byte in it, and how many bytes are left from there on, or none.
// The table's ranges are in order, each as its address, its size, its slot and its first byte.
fn locate_address(address: vec2u) -> vec3u {
  var first = 0u;
  for (var count = dispatch.range_count; count > 1u; count -= count >> 1u) {
    let middle = first + (count >> 1u);
    let at = dispatch.first_range + middle * RANGE_WORDS;
    let high = table[at + 1u];
    first = select(first, middle, (high < address.y) | ((high == address.y) & (table[at] <= address.x)));
  }
  let at = dispatch.first_range + first * RANGE_WORDS;
  let offset = address.x - table[at];
  let size = table[at + 2u];
  let is_inside = (address.y - table[at + 1u] == u32(address.x < table[at])) & (offset < size);
  return select(vec3u(), vec3u(table[at + 3u], table[at + 4u] + offset, size - offset), is_inside);
}
