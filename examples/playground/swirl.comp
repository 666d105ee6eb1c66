// Samples a picture along a spiral. Drop a PNG to use your own.
#version 460

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform sampler2D photo;
layout(binding = 1, rgba8) uniform writeonly image2D swirled;
layout(push_constant) uniform Swirl { float turns; };

void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID.xy);
  ivec2 size = imageSize(swirled);
  if (any(greaterThanEqual(at, size))) return;

  vec2 p = (at + 0.5) / size - 0.5;
  float near = max(0.0, 1.0 - length(p) / 0.6);
  float angle = radians(360.0) * turns * near * near;
  mat2 turn = mat2(cos(angle), sin(angle),
                   -sin(angle), cos(angle));
  imageStore(swirled, at, textureLod(photo, turn * p + 0.5, 0));
}
