// The Mandelbrot set. Change centre and width below to fly.
#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_debug_printf : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform writeonly tensorARM<float, 2> picture;
layout(push_constant) uniform View { vec2 centre; float width; };
layout(constant_id = 0) const int STEPS = 400;

float escapeTime(vec2 c) {
  vec2 z = c;
  for (int i = 0; i < STEPS; i++) {
    z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
    if (dot(z, z) > 256.0) return i + 4 - log2(log2(dot(z, z)));
  }
  return STEPS;
}

void main() {
  uvec2 at = gl_GlobalInvocationID.xy;
  vec2 size = vec2(gl_NumWorkGroups.xy * gl_WorkGroupSize.xy);
  vec2 c = centre + (at - size / 2) / size.x * width;
  float time = escapeTime(c);
  tensorWriteARM(picture, uint[](at.y, at.x), log(time));
  if (at.x % 128 == 64 && at.y % 144 == 72)
    debugPrintfEXT("c = %.4v2f: %.0f steps", c, time);
}
