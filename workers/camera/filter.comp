// Filters one plane of a frame. Both tensors are rows x columns x channels.
#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_shader_explicit_arithmetic_types : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform readonly tensorARM<uint8_t, 3> plane;
layout(binding = 1) uniform writeonly tensorARM<uint8_t, 3> filtered;
layout(push_constant) uniform Job { uint effect; uint isChroma; int mirror; };

const uint OUTLINE = 1, NEGATIVE = 2, ALPHA = 3;

int valueAt(uint y, uint x, uint channel) {
  uint8_t value;
  tensorReadARM(plane, uint[](y, x, channel), value);
  return int(value);
}

void main() {
  uvec2 at = gl_GlobalInvocationID.xy;
  uvec2 last = uvec2(tensorSizeARM(plane, 1), tensorSizeARM(plane, 0)) - 1;
  if (any(greaterThan(at, last))) return;

  uvec2 next = min(at + 1, last);
  for (uint channel = 0; channel < tensorSizeARM(plane, 2); channel++) {
    int value = valueAt(at.y, at.x, channel);
    if (effect == NEGATIVE && channel != ALPHA) value = clamp(mirror - value, 0, 255);
    if (effect == OUTLINE && isChroma == 0 && channel != ALPHA) {
      int slope = abs(valueAt(at.y, next.x, channel) - value) + abs(valueAt(next.y, at.x, channel) - value);
      value = max(value - 8 * max(slope - 6, 0), 0);
    }
    tensorWriteARM(filtered, uint[](at.y, at.x, channel), uint8_t(value));
  }
}
