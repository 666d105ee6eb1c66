#version 460

// Resizes a picture to the size of the output, with whatever filter the sampler has.
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform sampler2D small;
layout(binding = 1, rgba8) uniform writeonly image2D large;

void main() {
  ivec2 pixel = ivec2(gl_GlobalInvocationID.xy);
  ivec2 size = imageSize(large);
  if (any(greaterThanEqual(pixel, size))) return;
  imageStore(large, pixel, textureLod(small, (vec2(pixel) + 0.5) / vec2(size), 0.0));
}
