// One GLSL shader, run four times with different push constants.
import { createVulkan, openDevice, runShader } from 'tensorglass';
import { show } from 'tensorglass/playground';

const glsl = `#version 460
#extension GL_ARM_tensors : require
#extension GL_EXT_debug_printf : require
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform writeonly tensorARM<float, 2> plate;
layout(push_constant) uniform Mode { float m, n; };

void main() {
  uvec2 at = gl_GlobalInvocationID.xy;
  vec2 p = radians(180.0) * (at + 0.5) / 192.0;
  float height = cos(m * p.x) * cos(n * p.y)
               - cos(n * p.x) * cos(m * p.y);
  tensorWriteARM(plate, uint[](at.y, at.x), exp(-4 * abs(height)));
  if (at == uvec2(0)) debugPrintfEXT("mode %.0f, %.0f", m, n);
}`;

const gpu = openDevice(await createVulkan());

// Where sand gathers on a ringing plate.
for (const m of [3, 5, 7, 9]) {
  const { plate } = await runShader(gpu, glsl, {
    outputs: { plate: [192, 192] },
    groups: [24, 24],
    pushConstants: { m, n: 13 },
  });
  await show(`mode ${m}`, plate);
}
