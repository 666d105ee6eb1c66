// Our re-implementation of the portable dEQP-VK.tensor cases, from their names. Passing is not Khronos conformance.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createVulkan, openDevice } from '../index.ts';
import { CASES, stridesOf } from './testing/cases.ts';
import { countOf, describeTensor, noise, Rig } from './testing/rig.ts';
import { arrayAccess, booleanOperation, elementAccess, sizeQuery } from './testing/shaders.ts';

let gpu;
const warnings = [];

beforeAll(async () => {
  gpu = openDevice(await createVulkan({ onWarning: (warning) => warnings.push(warning) }));
});
afterAll(() => gpu.vk.destroy());

/** `run` returns true if its shader reaches out of bounds, the one thing that may be warned of. */
function group(name, run) {
  describe(name, () => {
    for (const parameters of CASES[name]) {
      test(parameters.name, async () => {
        const rig = new Rig(gpu);
        warnings.length = 0;
        const reachesOutOfBounds = await run(rig, parameters);
        rig.destroy();
        expect(warnings.length > 0, warnings[0]?.message).toBe(reachesOutOfBounds ?? false);
      });
    }
  });
}

const elementsOf = ({ element, shape }, seed) => noise(countOf(shape) * element.size, seed);

/** Moves every element between a tensor and a buffer that start out different. */
async function transfer(rig, parameters, access, source, invocations) {
  const [inTensor, inBuffer] = [elementsOf(parameters, 1), elementsOf(parameters, 2)];
  const resources = [await rig.tensor(parameters, inTensor), await rig.buffer(inBuffer)];
  await rig.dispatch(source, resources, invocations);
  for (const { expectToHold } of resources) await expectToHold(access === 'read' ? inTensor : inBuffer);
}

/** The shape of that rank with as many elements as the device allows. */
function largestShape({ size }, rank) {
  const { maxTensorElements, maxTensorSize, maxPerDimensionTensorElements } = gpu.properties;
  let room = Math.min(Number(maxTensorElements), Number(maxTensorSize) / size);
  return Array.from({ length: rank }, () => {
    const extent = Math.min(room, Number(maxPerDimensionTensorElements));
    room = Math.floor(room / extent);
    return extent;
  });
}

group('creation_and_requirements', (rig, { element, tiling }) => {
  const { vk, device, properties } = gpu;
  for (let rank = 1; rank <= properties.maxTensorDimensionCount; rank++) {
    const widestStrides = [...Array(rank - 1).fill(Number(properties.maxTensorStride)), element.size];
    const extremes = [
      { shape: largestShape(element, rank) },
      ...(tiling === 'linear' ? [{ shape: Array(rank).fill(1), strides: widestStrides }] : []),
    ];
    for (const { shape, strides } of extremes) {
      const tensor = rig.create('TensorARM', 'tensor', {
        pDescription: describeTensor({ element, tiling, shape, strides }),
      });
      const { size, memoryTypeBits } = vk.vkGetTensorMemoryRequirementsARM({
        device,
        pInfo: { tensor },
      }).memoryRequirements;
      expect(memoryTypeBits).not.toBe(0);
      expect(Number(size)).toBeGreaterThanOrEqual(shape[0] * (strides ?? stridesOf(element, shape))[0]);
    }
  }
});

group('dimension_query', async (rig, { tensor }) => {
  const { element, shape } = tensor;
  const sizes = await rig.buffer(new Uint8Array(4 * shape.length));
  await rig.dispatch(sizeQuery(element, shape.length), [await rig.tensor(tensor, elementsOf(tensor, 1)), sizes], 1);
  await sizes.expectToHold(new Uint8Array(Uint32Array.from(shape).buffer));
});

group('basic_access', async (rig, { tensor, access }) => {
  const shape = tensor.shape ?? [151, ...Array(gpu.properties.maxTensorDimensionCount - 3).fill(1), 3, 157];
  for (const direction of access === 'both' ? ['write', 'read'] : [access]) {
    const source = elementAccess(tensor.element, shape.length, direction);
    await transfer(rig, { ...tensor, shape }, direction, source, countOf(shape));
  }
});

group('array_access', async (rig, { tensor, access, length: named }) => {
  const { element, shape } = tensor;
  const { maxTensorShaderAccessArrayLength, maxTensorShaderAccessSize } = gpu.properties;
  const length =
    named === 'max' ? Math.min(maxTensorShaderAccessArrayLength, maxTensorShaderAccessSize / element.size) : named;
  const runs = countOf(shape.slice(0, -1)) * Math.ceil(shape.at(-1) / length);
  await transfer(rig, tensor, access, arrayAccess(element, shape.length, access, length), runs);
  return shape.at(-1) % length !== 0;
});

group('boolean', async (rig, { tensor, operator, operand }) => {
  const { element, shape } = tensor;
  const apply = { and: (x) => x & operand, or: (x) => x | operand, xor: (x) => x ^ operand, not: (x) => 1 - x }[
    operator
  ];
  const input = elementsOf(tensor, 1).map((byte) => byte >> 7);
  const expected = input.map(apply);
  const opposite = expected.map((x) => 1 - x);
  const resources = [await rig.tensor(tensor, input), await rig.tensor(tensor, opposite)];
  await rig.dispatch(booleanOperation(element, shape.length, operator, operand), resources, countOf(shape));
  await resources[1].expectToHold(expected);
});

group('copies', async (rig, { source, target }) => {
  const elements = elementsOf(source, 1);
  const [from, to] = [await rig.tensor(source, elements), await rig.tensor(target, elementsOf(target, 2))];
  const pCopyTensorInfo = { srcTensor: from.tensor, dstTensor: to.tensor, pRegions: [{}] };
  await rig.submit((commandBuffer) => gpu.vk.vkCmdCopyTensorARM({ commandBuffer, pCopyTensorInfo }));
  await to.expectToHold(elements);
});
