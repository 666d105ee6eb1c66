// product = a b, through tiles in shared memory.
#version 460
#extension GL_ARM_tensors : require

#define TILE 8
#define OR_ZERO gl_TensorOperandsOutOfBoundsValueARM, 0.0

layout(local_size_x = TILE, local_size_y = TILE) in;
layout(binding = 0) uniform readonly tensorARM<float, 2> a;
layout(binding = 1) uniform readonly tensorARM<float, 2> b;
layout(binding = 2) uniform writeonly tensorARM<float, 2> product;

shared float tileA[TILE][TILE], tileB[TILE][TILE];

void main() {
  uvec2 at = gl_GlobalInvocationID.xy;
  uvec2 own = gl_LocalInvocationID.xy;
  float sum = 0.0;
  for (uint k = 0; k < tensorSizeARM(a, 1); k += TILE) {
    float fromA, fromB;
    tensorReadARM(a, uint[](at.y, k + own.x), fromA, OR_ZERO);
    tensorReadARM(b, uint[](k + own.y, at.x), fromB, OR_ZERO);
    tileA[own.y][own.x] = fromA;
    tileB[own.y][own.x] = fromB;
    barrier();
    for (uint i = 0; i < TILE; i++)
      sum += tileA[own.y][i] * tileB[i][own.x];
    barrier();
  }
  tensorWriteARM(product, uint[](at.y, at.x), sum);
}
