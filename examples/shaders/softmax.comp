// Turns each row of scores into probabilities. One invocation does one row.
#version 460
#extension GL_ARM_tensors : require

layout(local_size_x = 4) in;
layout(set = 0, binding = 0) uniform readonly tensorARM<float, 2> scores;
layout(set = 0, binding = 1) uniform writeonly tensorARM<float, 2> probabilities;
layout(push_constant) uniform Settings { float temperature; };

float score(uint row, uint column) {
    float value;
    tensorReadARM(scores, uint[](row, column), value);
    return value / temperature;
}

void main() {
    uint row = gl_GlobalInvocationID.x;
    uint columns = tensorSizeARM(scores, 1);
    if (row >= tensorSizeARM(scores, 0)) return;

    // Taking off the largest score keeps exp from overflowing.
    float largest = score(row, 0);
    for (uint column = 1; column < columns; column++) largest = max(largest, score(row, column));
    float total = 0.0;
    for (uint column = 0; column < columns; column++) total += exp(score(row, column) - largest);
    for (uint column = 0; column < columns; column++) {
        tensorWriteARM(probabilities, uint[](row, column), exp(score(row, column) - largest) / total);
    }
}
