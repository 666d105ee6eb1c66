#version 460
// A little of what the conformance shaders lack, for the mutation tests.
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_debug_printf : require
#extension GL_EXT_nonuniform_qualifier : require
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(local_size_x_id = 0, local_size_y = 2) in;
layout(constant_id = 1) const int COUNT = 3;
layout(constant_id = 2) const bool GATHERS = true;

struct Pose { mat3 turn; vec2 shift[2]; f16vec2 tint; };
layout(buffer_reference) buffer Node;
layout(buffer_reference) buffer Node { Node next; uint weight; };
layout(push_constant) uniform Push { Node head; int level; };
layout(binding = 0, row_major) uniform Scene { Pose poses[2]; };
layout(binding = 1) buffer Data { Pose last; uint total; float values[]; };
layout(binding = 2) uniform sampler2DArray layers[];
layout(binding = 3) uniform texture2D plain;
layout(binding = 4) uniform sampler nearest;
layout(binding = 5, r32ui) uniform uimage2D counts;
layout(binding = 6) uniform samplerBuffer texels;
shared float partial[COUNT * 2 + 1];

float walk(Node node, inout uint steps) {
  float sum = 0;
  for (; node.weight != 0 && steps < 9; node = node.next) sum += node.weight * ++steps;
  return sum;
}

void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID.xy);
  Pose pose = poses[at.y];
  vec3 place = inverse(pose.turn) * vec3(pose.shift[at.x & 1], 1);
  vec4 colour = textureLodOffset(layers[nonuniformEXT(at.x)], place, level, ivec2(1, -1));
  if (GATHERS) colour += textureGather(sampler2D(plain, nearest), place.xy, 2);
  uint steps = imageAtomicAdd(counts, at, 1u);
  switch (steps) {
    case 0: colour += texelFetch(texels, textureSize(texels) - 1);
    case 7: imageStore(counts, at, uvec4(packUnorm4x8(colour))); break;
    default: debugPrintfEXT("%u at %v2d", steps, at);
  }
  partial[at.x % COUNT] = walk(head, steps) + modf(colour.x, place.z);
  barrier();
  if (atomicAdd(total, bitfieldExtract(steps, 1, 3)) == 0) last = pose;
  values[values.length() - 1] = partial[COUNT] * float(double(place.z) / int64_t(level));
}
