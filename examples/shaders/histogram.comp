// Counts pixels by brightness into a buffer, and prints where the white ones are.
#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_debug_printf : require
#extension GL_EXT_shader_explicit_arithmetic_types : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(constant_id = 0) const uint BINS = 256;
layout(set = 0, binding = 0) uniform readonly tensorARM<uint8_t, 2> image;
layout(set = 0, binding = 1) buffer Histogram { uint counts[]; } histogram;

void main() {
    uvec2 at = gl_GlobalInvocationID.yx;
    uint8_t value;
    tensorReadARM(image, uint[](at.x, at.y), value);
    uint brightness = uint(value);
    atomicAdd(histogram.counts[brightness * BINS / 256], 1);
    if (brightness == 255) debugPrintfEXT("white at row %u, column %u", at.x, at.y);
}
