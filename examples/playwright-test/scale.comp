#version 460
#extension GL_ARM_tensors : require

layout(binding = 0) uniform readonly tensorARM<float, 2> x;
layout(binding = 1) uniform writeonly tensorARM<float, 2> y;
layout(push_constant) uniform Push { float factor; };

void main() {
  uint at[2] = uint[](gl_GlobalInvocationID.y, gl_GlobalInvocationID.x);
  float value;
  tensorReadARM(x, at, value);
  tensorWriteARM(y, at, factor * value);
}
