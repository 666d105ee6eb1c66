import { describe, type ImageType, isScalar, numericType, type Type, widthOf } from '../../ir/types.ts';
import { namesIn } from '../../lists.ts';
import type { Definitions } from '../definitions.ts';
import { axesOf, imageOperands, sizeComponents, texelCoordinates } from '../image-operands.ts';
import type { Instruction } from '../instruction.ts';
import type { Check } from './instructions.ts';
import { checkMemoryScope } from './scopes.ts';

type Kind = 'int' | 'float';

const ALWAYS_ALLOWED = namesIn('NonPrivateTexel VolatileTexel SignExtend ZeroExtend Nontemporal');

function imageIn(at: Instruction, type: Type): ImageType {
  return type.kind === 'image' ? type : at.fail(`its image is ${describe(type)}`);
}

function sampledImageIn(at: Instruction, type: Type): ImageType {
  return type.kind === 'sampled-image' ? type.image : at.fail(`${describe(type)} is not an image with a sampler`);
}

/** Only their Depth may differ. */
function expectSameImage(at: Instruction, actual: ImageType, expected: ImageType): void {
  const [is, mustBe] = [describe(actual), describe(expected)];
  at.require(is === mustBe && actual.format === expected.format, `its image is ${is}, but must be ${mustBe}`);
}

function expectNumbers(
  ids: Definitions,
  at: Instruction,
  what: string,
  type: Type,
  kind: Kind,
  least: number,
  most = least,
): void {
  const { scalar, components } = ids.numeric(at, type, what);
  if (scalar.kind === kind && components >= least && components <= most) return;
  const wanted = `${most > least ? 'at least ' : ''}${least} ${kind === 'int' ? 'integer' : 'float'}${least > 1 ? 's' : ''}`;
  at.fail(`${what} is ${describe(type)}, but must be ${wanted}`);
}

function checkOffset(ids: Definitions, at: Instruction, image: ImageType, name: string, id: number): void {
  at.require(!image.isStorage, `a storage image takes no ${name}`, 'Offset-04865');
  at.require(image.dimension !== 'Cube', `a cube takes no ${name}`);
  const mayVary = name !== 'Offset' || at.op === 'OpImageGather';
  at.require(mayVary, 'only a gather can have an offset that is not constant', 'VUID-RuntimeSpirv-Offset-10213');
  const type = name === 'Offset' ? ids.typeOf(at, id) : ids.constant(at, id).type;
  if (name !== 'ConstOffsets') return expectNumbers(ids, at, name, type, 'int', axesOf(image));
  if (type.kind !== 'array' || type.length !== 4)
    at.fail(`ConstOffsets is ${describe(type)}, but must be an array of 4`);
  expectNumbers(ids, at, 'each offset', type.element, 'int', 2);
}

function checkOperands(ids: Definitions, at: Instruction, image: ImageType, allowed: string): void {
  const operands = imageOperands(at);
  at.require([...operands.keys()].filter((name) => name.includes('Offset')).length <= 1, 'it has two kinds of offset');
  at.require(!at.has('SignExtend') || !at.has('ZeroExtend'), 'it cannot have both SignExtend and ZeroExtend');
  for (const [name, values] of operands) {
    at.require([...ALWAYS_ALLOWED, ...namesIn(allowed)].includes(name), `it cannot have ${name}`);
    if (name.endsWith('Extend'))
      at.require(image.texel.scalar.kind === 'int', `${name} needs an image of integers`, 'Image-04965');
    for (const id of values) {
      if (name.includes('Offset')) checkOffset(ids, at, image, name, id);
      else if (name === 'Grad') expectNumbers(ids, at, 'each gradient', ids.typeOf(at, id), 'float', axesOf(image));
      else if (name === 'Lod') checkLod(ids, at, image, id, at.op === 'OpImageFetch' ? 'int' : 'float');
      else {
        checkMemoryScope(ids, at, id);
        at.require(at.has('NonPrivateTexel'), `${name} also needs NonPrivateTexel`);
      }
    }
  }
}

function checkLod(ids: Definitions, at: Instruction, image: ImageType, id: number, kind: Kind): void {
  at.require(image.dimension !== 'Buffer', 'a texel buffer has no mip levels');
  expectNumbers(ids, at, 'the level of detail', ids.typeOf(at, id), kind, 1);
}

function expectColour(ids: Definitions, at: Instruction, { texel }: ImageType): void {
  ids.expectResult(at, numericType(texel.scalar, 4));
}

function checkTexelCoordinate(ids: Definitions, at: Instruction, image: ImageType): void {
  expectNumbers(ids, at, 'the coordinate', ids.operand(at, 1), 'int', texelCoordinates(image), 4);
}

function storageImage(ids: Definitions, at: Instruction, withoutFormat: string): ImageType {
  const image = imageIn(at, ids.operand(at, 0));
  at.require(image.isStorage, `its image is ${describe(image)}, but must be a storage image`);
  const needs = [
    image.format === undefined && withoutFormat,
    image.dimension === '1D' && 'Image1D',
    image.dimension === 'Buffer' && 'ImageBuffer',
    image.dimension === 'Cube' && image.arrayed && 'ImageCubeArray',
  ];
  for (const name of needs) if (name) at.require(ids.capabilities.has(name), `its image needs the capability ${name}`);
  checkTexelCoordinate(ids, at, image);
  return image;
}

function sampledImage(ids: Definitions, at: Instruction, isProjective = false): ImageType {
  const image = sampledImageIn(at, ids.operand(at, 0));
  at.require(image.dimension !== 'Buffer', 'a texel buffer cannot be sampled');
  at.require(
    !isProjective || (!image.arrayed && image.dimension !== 'Cube'),
    `it cannot project on ${describe(image)}`,
  );
  expectColour(ids, at, image);
  expectNumbers(
    ids,
    at,
    'the coordinate',
    ids.operand(at, 1),
    'float',
    axesOf(image) + Number(image.arrayed || isProjective),
    4,
  );
  return image;
}

const checkSample: Check = (ids, at) => {
  const image = sampledImage(ids, at, at.op === 'OpImageSampleProjExplicitLod');
  at.require(at.has('Lod') !== at.has('Grad'), 'it needs either Lod or Grad');
  checkOperands(ids, at, image, 'Lod Grad ConstOffset Offset');
};

function imageWithLevels(ids: Definitions, at: Instruction): ImageType {
  const image = imageIn(at, ids.operand(at, 0));
  at.require(image.dimension !== 'Buffer', 'a texel buffer has no mip levels');
  at.require(!image.isStorage, 'a storage image has no mip levels', 'OpImageQuerySizeLod-04659');
  return image;
}

export const IMAGE_CHECKS: Record<string, Check> = {
  OpImageSampleExplicitLod: checkSample,
  OpImageSampleProjExplicitLod: checkSample,

  OpSampledImage(ids, at) {
    expectSameImage(at, imageIn(at, ids.operand(at, 0)), sampledImageIn(at, ids.resultType(at)));
    at.require(ids.operand(at, 1).kind === 'sampler', `its sampler is ${describe(ids.operand(at, 1))}`);
  },

  OpImage: (ids, at) => ids.expectResult(at, sampledImageIn(at, ids.operand(at, 0))),

  OpImageGather(ids, at) {
    const image = sampledImage(ids, at);
    at.require(image.dimension === '2D' || image.dimension === 'Cube', `it cannot gather from ${describe(image)}`);
    const component =
      ids.constants.get(at.word(2)) ?? at.fail('its component must be a constant', 'OpImageGather-04664');
    at.require(
      isScalar(component.type, 'int') && widthOf(component.type) === 32,
      'its component must be a 32-bit integer',
    );
    checkOperands(ids, at, image, 'ConstOffset Offset ConstOffsets');
  },

  OpImageFetch(ids, at) {
    const image = imageIn(at, ids.operand(at, 0));
    at.require(!image.isStorage && image.dimension !== 'Cube', `it cannot fetch from ${describe(image)}`);
    expectColour(ids, at, image);
    checkTexelCoordinate(ids, at, image);
    checkOperands(ids, at, image, 'Lod ConstOffset Offset');
  },

  OpImageRead(ids, at) {
    const image = storageImage(ids, at, 'StorageImageReadWithoutFormat');
    const { components } = ids.numeric(at, ids.resultType(at), 'the result');
    at.require(components === 4, 'its result must have four components', 'Result-04780');
    expectColour(ids, at, image);
    checkOperands(ids, at, image, 'ConstOffset Offset MakeTexelVisible');
  },

  OpImageWrite(ids, at) {
    const image = storageImage(ids, at, 'StorageImageWriteWithoutFormat');
    const { scalar } = ids.numeric(at, ids.operand(at, 2), 'the texel');
    ids.expect(at, 'each component of the texel', numericType(scalar), image.texel);
    checkOperands(ids, at, image, 'ConstOffset Offset MakeTexelAvailable');
  },

  OpImageTexelPointer(ids, at) {
    const image = imageIn(at, ids.pointer(at, at.word(0)).pointee);
    const result = ids.pointer(at, at.id);
    at.require(result.storage === 'Image', 'its result must be an Image pointer');
    ids.expect(at, 'what the result points to', result.pointee, image.texel);
    const isWord = /^VK_FORMAT_R32_/.test(image.format ?? '');
    at.require(isWord, 'its image must have the format R32f, R32i or R32ui', 'OpImageTexelPointer-04658');
    at.require(image.isStorage, `its image is ${describe(image)}, but must be a storage image`);
    expectNumbers(ids, at, 'the coordinate', ids.operand(at, 1), 'int', texelCoordinates(image));
    at.require(ids.integer(at, at.word(2)) === 0, 'its sample must be 0');
  },

  OpImageQuerySize(ids, at) {
    const image = imageIn(at, ids.operand(at, 0));
    at.require(image.isStorage || image.dimension === 'Buffer', 'an image with mip levels needs OpImageQuerySizeLod');
    expectNumbers(ids, at, 'the result', ids.resultType(at), 'int', sizeComponents(image));
  },

  OpImageQuerySizeLod(ids, at) {
    const image = imageWithLevels(ids, at);
    checkLod(ids, at, image, at.word(1), 'int');
    expectNumbers(ids, at, 'the result', ids.resultType(at), 'int', sizeComponents(image));
  },

  OpImageQueryLevels(ids, at) {
    imageWithLevels(ids, at);
    ids.expectInteger(at, 'the result', ids.resultType(at));
  },
};
