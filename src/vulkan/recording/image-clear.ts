import { encodeTexel } from '../../formats/texel-codec.ts';
import { texelFormat, type TexelFormat } from '../../formats/texel-formats.ts';
import { fillElements } from '../../gpu/transfers.ts';
import type { Args, Command, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { COLOR } from '../image/aspects.ts';
import { colourMemberFor, colourMembers } from '../image/colour.ts';
import { checkLayout, expectLayout, type LayoutUse } from '../sync/image-layouts.ts';
import {
  checkRangeInside,
  checkTransferImage,
  checkTransferLayout,
  describeAspects,
  isColor,
} from './image-range-rules.ts';
import { resolveRange } from './image-regions.ts';

type Clear = Args<'vkCmdClearColorImage'>;
type Colour = Struct<'VkClearColorValue'>;

const ACTUAL_LAYOUT = 'VUID-vkCmdClearColorImage-imageLayout-00004';
const IMAGE_RULES = {
  feature: 'VUID-vkCmdClearColorImage-image-01993',
  usage: 'VUID-vkCmdClearColorImage-image-00002',
  bound: 'VUID-vkCmdClearColorImage-image-00003',
};
const RANGE_RULES = {
  baseMipLevel: 'VUID-vkCmdClearColorImage-baseMipLevel-01470',
  levelCount: 'VUID-vkCmdClearColorImage-pRanges-01692',
  baseArrayLayer: 'VUID-vkCmdClearColorImage-baseArrayLayer-01472',
  layerCount: 'VUID-vkCmdClearColorImage-pRanges-01693',
};

const hasWideChannels = ({ channels }: TexelFormat) => channels.some(({ bits }) => bits === 64);

function texelOf(format: TexelFormat, colour: Colour): Uint8Array {
  const member = colourMembers(colour)[colourMemberFor(format)];
  const isVerbatim = format.channels.every((channel) => channel.bits >= 32);
  return isVerbatim ? new Uint8Array(member.buffer, 0, format.bytes) : encodeTexel(format, [...member]);
}

function layoutUseOf({ image, imageLayout }: Clear, range: Clear['pRanges'][number]): LayoutUse {
  return { image, range: resolveRange(image, range), layout: imageLayout, vuid: ACTUAL_LAYOUT };
}

function* checkColour(format: TexelFormat, colour: Colour | null, at: Path): Findings {
  if (!colour) {
    yield at.breaks('VUID-vkCmdClearColorImage-pColor-04961', 'is null, but must be a colour.');
    return;
  }
  const member = colourMemberFor(format);
  const given = (member === 'float32' ? (colour.int32 ?? colour.uint32) : colour.float32) ?? [];
  if (hasWideChannels(format) || given.every((value) => value === 0)) return;
  const message = `${format.name} reads the member ${member}, so the bits of the one given are reinterpreted.`;
  yield at.warns('WARNING-vkCmdClearColorImage-pColor', message);
}

function* checkClear(clear: Clear, at: Path): Findings {
  const { commandBuffer, image, imageLayout, pColor, pRanges } = clear;
  const format = texelFormat(image.format);
  const [imageAt, layoutAt] = [at.field('image'), at.field('imageLayout')];
  yield* checkTransferImage(image, 'DST', IMAGE_RULES, imageAt);
  yield* checkTransferLayout(imageLayout, 'DST', 'VUID-vkCmdClearColorImage-imageLayout-01394', layoutAt);
  if (format) yield* checkColour(format, pColor, at.field('pColor'));
  else
    yield imageAt.breaks(
      'VUID-vkCmdClearColorImage-image-01545',
      `${image} is ${image.format}, which has several planes.`,
    );
  if (format && hasWideChannels(format) && format.channels.length > 2) {
    const message = `${image} is ${image.format}, but a clear colour holds only two components of 64 bits.`;
    yield imageAt.breaks('VUID-vkCmdClearColorImage-image-09678', message);
  }
  for (const [range, here] of at.field('pRanges').each(pRanges)) {
    if (!isColor(range.aspectMask)) {
      const message = `is ${describeAspects(range.aspectMask)}, but must be ${COLOR}.`;
      yield here.field('aspectMask').breaks('VUID-vkCmdClearColorImage-aspectMask-02498', message);
    }
    yield* checkRangeInside(image, range, RANGE_RULES, here);
    yield* checkLayout(commandBuffer, layoutUseOf(clear, range), ACTUAL_LAYOUT, layoutAt);
  }
}

export const clearColorImage: Command<'vkCmdClearColorImage'> = {
  check: checkClear,
  run(clear) {
    const { commandBuffer, image, pColor, pRanges } = clear;
    const format = texelFormat(image.format);
    if (!format || !pColor) throw new Error(`${image} cannot be cleared.`);
    const texel = texelOf(format, pColor);
    for (const use of pRanges.map((range) => layoutUseOf(clear, range))) {
      const { baseMipLevel, levelCount, baseArrayLayer, layerCount } = use.range;
      expectLayout(commandBuffer, use);
      for (let level = baseMipLevel; level < baseMipLevel + levelCount; level++) {
        const window = image.is3D ? image.window(level) : image.window(level, baseArrayLayer, layerCount);
        commandBuffer.record(fillElements(window, texel), { writes: [image] });
      }
    }
  },
};
