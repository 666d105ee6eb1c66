// glslangValidator -V -g fetch.comp -o fetch.spv
#version 450
layout(binding = 0) uniform sampler2D textures[100];
void main() {
  vec4 texel = texelFetch(textures[70], ivec2(0), 0);
}
