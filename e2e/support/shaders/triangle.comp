// glslangValidator -V -g triangle.comp -o triangle.spv
#version 450
layout(local_size_x = 4) in;
layout(binding = 0) buffer Sums { uint sums[]; };
void main() {
  uint total = 0;
  for (uint i = 0; i <= gl_GlobalInvocationID.x; i++) total += i;
  sums[gl_GlobalInvocationID.x] = total;
}
