// Moves between a window's elements of FORMAT and a packed list of 64-bit values.
// Needs element-codecs.wgsl, element-access.wgsl and element-walk.wgsl.

@group(0) @binding(2) var<storage, read_write> values: array<Wide>;

// A double cannot hold every 64-bit integer, so those travel as they are.
const HAS_INTEGER_VALUES = FORMAT.bits == 64u && FORMAT.kind != KIND_FLOAT;

@compute @workgroup_size(WORKGROUP_SIZE)
fn read_values(@builtin(global_invocation_id) id: vec3u) {
  for (var cursor = begin_walk(id.x); cursor.index < cursor.end; cursor = advance(cursor)) {
    let bits = load_element(cursor.address, FORMAT.bits);
    values[cursor.index] = select(element_to_f64_bits(FORMAT, bits), bits, HAS_INTEGER_VALUES);
  }
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn write_values(@builtin(global_invocation_id) id: vec3u) {
  for (var cursor = begin_walk(id.x); cursor.index < cursor.end; cursor = advance(cursor)) {
    let value = values[cursor.index];
    store_element(cursor.address, FORMAT.bits, select(element_from_f64_bits(FORMAT, value), value, HAS_INTEGER_VALUES));
  }
}
