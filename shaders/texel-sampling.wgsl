// Which texels a sample takes, and with what weights. `state` is a sampler: its flags, bias, least and greatest LOD.

fn sampler_has(state: vec4u, flag: u32) -> bool {
  return (state.x & flag) != 0u;
}

// In the image's components, before they are swizzled. A sampler has either the flags or a `custom` colour.
fn border_colour(state: vec4u, custom: vec4u, one: u32) -> vec4u {
  return custom | (vec4u(vec3u(u32(sampler_has(state, WHITE_BORDER))), u32(sampler_has(state, OPAQUE_BORDER))) * one);
}

fn gradient_lod(along_x: vec3f, along_y: vec3f, size: vec3u) -> f32 {
  let x = along_x * vec3f(size);
  let y = along_y * vec3f(size);
  return 0.5 * log2(max(max(dot(x, x), dot(y, y)), 0x1p-100f));
}

struct MipChoice {
  level: u32,
  // The weight of the level after it.
  fraction: f32,
  is_linear: bool,
}

fn choose_mips(state: vec4u, lod: f32, levels: u32) -> MipChoice {
  let limits = bitcast<vec3f>(state.yzw);
  let clamped = min(max(lod + limits.x, limits.y), limits.z);
  let exact = min(max(clamped, 0.0), f32(levels - 1u));
  let chosen = select(ceil(exact + 0.5) - 1.0, exact, sampler_has(state, LINEAR_MIPS));
  let level = min(u32(chosen), levels - 1u);
  let fraction = select(0.0, chosen - f32(level), level + 1u < levels);
  return MipChoice(level, fraction, sampler_has(state, select(LINEAR_MIN, LINEAR_MAG, clamped <= 0.0)));
}

fn nearest_layer(layer: f32, layers: u32) -> i32 {
  return clamp(i32(round(layer)), 0, i32(layers) - 1);
}

// The first texel along each axis, and the weight of the one after it.
struct Footprint {
  first: vec3i,
  fraction: vec3f,
}

fn footprint_of(state: vec4u, position: vec3f, size: vec3u, is_linear: bool) -> Footprint {
  let scale = select(vec3f(size), vec3f(1.0), sampler_has(state, UNNORMALIZED));
  let texels = clamp(position * scale - select(0.0, 0.5, is_linear), vec3f(-0x1p30f), vec3f(0x1p30f));
  let first = floor(texels);
  return Footprint(vec3i(first), select(vec3f(), texels - first, is_linear));
}

// A texel of the border stays outside.
fn wrap_texel(state: vec4u, at: vec3i, size: vec3u) -> vec3i {
  let modes = (vec3u(state.x) >> vec3u(8u, 16u, 24u)) & vec3u(0xffu);
  let extent = vec3i(size);
  var wrapped = clamp(select(at, max(at, ~at), modes == vec3u(MIRROR_CLAMP_TO_EDGE)), vec3i(), extent - 1);
  let mirrors = modes == vec3u(MIRRORED_REPEAT);
  let repeats = mirrors | (modes == vec3u(REPEAT));
  if any(repeats) {
    let period = select(extent, 2 * extent, mirrors);
    // Only unsigned remainders are the same on every driver.
    let rest = vec3i(vec3u(max(at, ~at)) % vec3u(period));
    let phase = select(rest, period - 1 - rest, at < vec3i());
    wrapped = select(wrapped, select(phase, min(phase, period - 1 - phase), mirrors), repeats);
  }
  return select(wrapped, at, modes == vec3u(CLAMP_TO_BORDER));
}

// For each axis, whether a tap takes the second texel.
fn tap_sides(tap: u32) -> vec3<bool> {
  return (vec3u(tap) & vec3u(1u, 2u, 4u)) != vec3u();
}

fn cube_face(direction: vec3f) -> i32 {
  let size = abs(direction);
  let axis = select(select(0, 1, size.y >= size.x), 2, size.z >= max(size.x, size.y));
  return 2 * axis + i32(direction[axis] < 0.0);
}

// Its columns point along a face's rows, down its columns, and out of the cube.
fn face_axes(face: i32) -> mat3x3f {
  let side = select(1.0, -1.0, (face & 1) == 1);
  let outward = side * vec3f(vec3i(face >> 1u) == vec3i(0, 1, 2));
  let down = select(vec3f(0.0, -1.0, 0.0), vec3f(0.0, 0.0, side), outward.y != 0.0);
  return mat3x3f(cross(outward, down), down, outward);
}

fn face_position(direction: vec3f, face: i32) -> vec3f {
  let local = direction * face_axes(face);
  return vec3f(0.5 * local.xy / local.z + 0.5, 0.0);
}

fn face_gradient(direction: vec3f, face: i32, gradient: vec3f) -> vec3f {
  let local = direction * face_axes(face);
  let change = gradient * face_axes(face);
  return vec3f(0.5 * (local.z * change.xy - local.xy * change.z) / (local.z * local.z), 0.0);
}

// The column, row and face of a texel. One past an edge is on the next face; one past a corner is the corner's own.
fn cube_texel(at: vec2i, face: i32, width: u32, crosses_edges: bool) -> vec3i {
  let own = clamp(at, vec2i(), vec2i(i32(width) - 1));
  if !crosses_edges || (own.x == at.x) == (own.y == at.y) {
    return vec3i(own, face);
  }
  // In half texels from the cube's centre, folded over the edge.
  let size = f32(width);
  let direction = face_axes(face) * vec3f(clamp(2.0 * vec2f(at) + 1.0 - size, vec2f(-size), vec2f(size)), size - 1.0);
  let next = cube_face(direction);
  return vec3i(vec2i(0.5 * ((direction * face_axes(next)).xy + size - 1.0)), next);
}

// No texel lies past a corner, so the other three share its weight.
fn cube_weight(area: Footprint, at: vec2i, width: u32, weight: f32) -> f32 {
  let past_end = select(vec2f(), area.fraction.xy, area.first.xy + 1 >= vec2i(i32(width)));
  let outside = select(past_end, 1.0 - area.fraction.xy, area.first.xy < vec2i());
  let corner = outside.x * outside.y;
  return select(weight + corner / 3.0, 0.0, corner > 0.0 && all(vec2u(at) >= vec2u(width)));
}

// For a gather, the mean of the other three stands in.
fn fill_corner(gathered: vec4u, corners: vec4<bool>) -> vec4u {
  let others = bitcast<vec4f>(select(gathered, vec4u(), corners));
  return select(gathered, vec4u(bitcast<u32>((others.x + others.y + others.z + others.w) / 3.0)), corners);
}
