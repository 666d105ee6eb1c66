// What the fragments of a page take for granted.

const DOUBLING_SHADER = `
const glsl = \`#version 460
#extension GL_ARM_tensors : require
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform readonly tensorARM<float, 2> image;
layout(binding = 1) uniform writeonly tensorARM<float, 2> result;
void main() {
  uint at[2] = uint[](gl_GlobalInvocationID.y, gl_GlobalInvocationID.x);
  float value;
  tensorReadARM(image, at, value);
  tensorWriteARM(result, at, 2 * value);
}\`;`;

const DEVICE = `
import { createVulkan, openDevice } from 'tensorglass';
const gpu = openDevice(await createVulkan());
const { vk, device } = gpu;`;

/** JavaScript that runs before the page's first program. */
export const PRELUDES = {
  'README.md': DOUBLING_SHADER,
  'docs/captures.md': `
import { createBoundTensor, createVulkan, openDevice, recordCapture, replayCapture } from 'tensorglass';
const myProgram = async (gpu) => createBoundTensor(gpu, { format: 'VK_FORMAT_R8_UINT', shape: [4] });
let bytes = new Uint8Array();
const save = (name, file) => (bytes = file);`,
  'docs/formats.md': `${DEVICE}
import { readPng, runShader, writePng } from 'tensorglass';
const bytes = writePng({ format: 'VK_FORMAT_R8_UNORM', shape: [2, 2, 4], bytes: new Uint8Array(16) });
const source = \`#version 460
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform sampler2D small;
layout(binding = 1, rgba8) uniform image2D large;
void main() { imageStore(large, ivec2(gl_GlobalInvocationID), textureLod(small, vec2(0.5), 0)); }\`;`,
  'docs/glsl.md': `${DEVICE}
import { compileGlsl } from 'tensorglass';
const source = '#version 460\\nvoid main() {}';`,
  'docs/opaque-capture.md': `${DEVICE}
import { createBoundTensor, decodeOpaqueCaptureData } from 'tensorglass';
const { tensor, format } = createBoundTensor(gpu, { format: 'VK_FORMAT_R8_UINT', shape: [4] });`,
};

/** Files for the page's shell commands, beside `fill.jsonl`, which is the script of docs/call-scripts.md. */
export const FILES = {
  'docs/cli.md': {
    'empty.jsonl': '{"open": {}}\n{"call": "vkCreateBuffer", "args": {"pCreateInfo": {"size": 0, "usage": 2}}}',
    'typo.jsonl': '{"open": {}}\n\n{"call": "vkGetBufferMemoryRequirement"}',
    'bug.jsonl': '{"open": {}}',
    'cases/a/x.jsonl': '{"open": {}}',
    'cases/b/x.jsonl': '{"open": {}}',
  },
};
