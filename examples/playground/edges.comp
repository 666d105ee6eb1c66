// Two 3 x 3 convolutions in int8: across, and down.
#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_shader_explicit_arithmetic_types : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform readonly tensorARM<int8_t, 2> image;
layout(binding = 1) uniform readonly tensorARM<int8_t, 2> weights;
layout(binding = 2) uniform writeonly tensorARM<int8_t, 2> edges;
layout(push_constant) uniform Scale { int shift; };

void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID.xy);
  ivec2 size = ivec2(tensorSizeARM(image, 1),
                     tensorSizeARM(image, 0));
  if (any(greaterThanEqual(at, size))) return;

  ivec2 sum = ivec2(0);
  for (int y = 0; y < 3; y++) {
    for (int x = 0; x < 3; x++) {
      ivec2 from = clamp(at + ivec2(x, y) - 1, ivec2(0), size - 1);
      int8_t pixel, across, down;
      tensorReadARM(image, uint[](from.y, from.x), pixel);
      tensorReadARM(weights, uint[](y, x), across);
      tensorReadARM(weights, uint[](x, y), down);
      sum += int(pixel) * ivec2(across, down);
    }
  }
  int strength = min((abs(sum.x) + abs(sum.y)) >> shift, 127);
  tensorWriteARM(edges, uint[](at.y, at.x), int8_t(strength));
}
