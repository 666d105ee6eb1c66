// A motion blur that forgets where the picture ends.
// To mend it, read at min(x, tensorSizeARM(image, 1) - 1).
#version 460
#extension GL_ARM_tensors : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform readonly tensorARM<float, 2> image;
layout(binding = 1) uniform writeonly tensorARM<float, 2> blurred;
layout(constant_id = 0) const uint LENGTH = 12;

void main() {
  uvec2 at = gl_GlobalInvocationID.xy;
  float sum = 0.0;
  for (uint x = at.x; x < at.x + LENGTH; x++) {
    float pixel;
    tensorReadARM(image, uint[](at.y, x), pixel);
    sum += pixel;
  }
  tensorWriteARM(blurred, uint[](at.y, at.x), sum / LENGTH);
}
