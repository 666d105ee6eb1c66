// Moves between a window's elements of FORMAT and a packed list of 64-bit values.
// Needs element-codecs.wgsl, element-access.wgsl and element-walk.wgsl.

@group(0) @binding(2) var<storage, read_write> values: array<Wide>;

// A double cannot hold every 64-bit integer, so those travel as they are.
const HAS_INTEGER_VALUES = FORMAT.bits == 64u && FORMAT.kind != KIND_FLOAT;

@compute @workgroup_size(WORKGROUP_SIZE)
fn read_values(@builtin(global_invocation_id) id: vec3u) {
  for (var run = first_run(id.x); run.length > 0u; run = next_run(run)) {
    for (var i = 0u; i < run.length; i++) {
      let bits = load_element(address_in(run, i), FORMAT.bits);
      values[run.index + i] = select(element_to_f64_bits(FORMAT, bits), bits, HAS_INTEGER_VALUES);
    }
  }
}

// Its argument is 1 if the values are such integers, and 0 if they are doubles.
@compute @workgroup_size(WORKGROUP_SIZE)
fn write_values(@builtin(global_invocation_id) id: vec3u) {
  for (var run = first_run(id.x); run.length > 0u; run = next_run(run)) {
    for (var i = 0u; i < run.length; i++) {
      let value = values[run.index + i];
      let bits = select(element_from_f64_bits(FORMAT, value), value, walk.argument == 1u);
      store_element(address_in(run, i), FORMAT.bits, bits);
    }
  }
}
