#extension GL_ARM_tensors : require
#extension GL_EXT_shader_explicit_arithmetic_types : require

layout(local_size_x = 8, local_size_y = 8) in;

ivec2 here() {
    return ivec2(gl_GlobalInvocationID.xy);
}
