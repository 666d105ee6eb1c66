// Inks the pixels whose edge is strong enough, and copies the others.
#version 460
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"

layout(constant_id = 0) const uint THRESHOLD = 128;
layout(push_constant) uniform Pen { vec4 ink; };
layout(binding = 0) uniform sampler2D picture;
layout(binding = 1) uniform readonly tensorARM<uint8_t, 2> edges;
layout(binding = 2, rgba8) uniform writeonly image2D outlined;

void main() {
    uint8_t strength;
    tensorReadARM(edges, uint[](here().y, here().x), strength);
    imageStore(outlined, here(), uint(strength) >= THRESHOLD ? ink : texelFetch(picture, here(), 0));
}
