// Reads the picture as a tensor, and writes how much the brightness changes around each pixel.
#version 460
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"

layout(binding = 0) uniform readonly tensorARM<uint8_t, 4> channels;
layout(binding = 1) uniform writeonly tensorARM<uint8_t, 2> edges;

int brightness(ivec2 offset) {
    ivec2 last = ivec2(tensorSizeARM(channels, 2), tensorSizeARM(channels, 1)) - 1;
    uvec2 at = uvec2(clamp(here() + offset, ivec2(0), last));
    uint8_t rgb[3];
    tensorReadARM(channels, uint[](0, at.y, at.x, 0), rgb);
    return (int(rgb[0]) + 2 * int(rgb[1]) + int(rgb[2])) / 4;
}

void main() {
    int across = abs(brightness(ivec2(1, 0)) - brightness(ivec2(-1, 0)));
    int down = abs(brightness(ivec2(0, 1)) - brightness(ivec2(0, -1)));
    tensorWriteARM(edges, uint[](here().y, here().x), uint8_t(min(GAIN * (across + down), 255)));
}
