// The strength of the edge at each pixel: the differences between its neighbours, across and down.
#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_shader_explicit_arithmetic_types : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(set = 0, binding = 0) uniform readonly tensorARM<uint8_t, 2> image;
layout(set = 0, binding = 1) uniform writeonly tensorARM<uint8_t, 2> edges;

// Past the border, the nearest pixel repeats.
int pixel(int row, int column) {
    ivec2 last = ivec2(tensorSizeARM(image, 0), tensorSizeARM(image, 1)) - 1;
    uvec2 at = uvec2(clamp(ivec2(row, column), ivec2(0), last));
    uint8_t value;
    tensorReadARM(image, uint[](at.x, at.y), value);
    return int(value);
}

void main() {
    int row = int(gl_GlobalInvocationID.y);
    int column = int(gl_GlobalInvocationID.x);
    int across = abs(pixel(row, column + 1) - pixel(row, column - 1));
    int down = abs(pixel(row + 1, column) - pixel(row - 1, column));
    tensorWriteARM(edges, uint[](row, column), uint8_t(min(across + down, 255)));
}
