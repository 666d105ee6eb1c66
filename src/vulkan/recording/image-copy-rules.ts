// Copies between two images. The two commands have the same rules, under the same numbers.
import { texelFormat } from '../../formats/texel-formats.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { COLOR, isMultiPlanar } from '../image/aspects.ts';
import type { Image } from '../image/image.ts';
import { checkLayout, type LayoutUse } from '../sync/image-layouts.ts';
import type { CommandBuffer } from './command-buffer.ts';
import { checkDepthOnQueue } from './image-depth-rules.ts';
import { checkRegionsApart, type RegionWindows } from './image-overlap-rules.ts';
import {
  AXES,
  checkAspectsPresent,
  checkBoxInside,
  checkExtentNotEmpty,
  checkGranularity,
  checkOnePlane,
  checkSubresourceLayers,
  checkTransferImage,
  checkTransferLayout,
  describeAspects,
  isColor,
} from './image-range-rules.ts';
import { layoutUseOfBox, planeFormatOf, texelSizeOf, windowOfBox, type ImageBox } from './image-regions.ts';

type Region = Struct<'VkImageCopy' | 'VkImageCopy2'>;

export interface ImageCopy extends Omit<Args<'vkCmdCopyImage'>, 'pRegions'> {
  readonly owner: 'vkCmdCopyImage' | 'VkCopyImageInfo2';
  readonly commandBuffer: CommandBuffer;
  readonly pRegions: readonly Region[];
}

const SOURCE = {
  name: 'src',
  side: 'SRC',
  feature: 'srcImage-01995',
  usage: 'aspect-06662',
  actualLayout: 'srcImageLayout-00128',
  allowedLayout: 'srcImageLayout-01917',
  granularity: 'srcOffset-01783',
  onePlane: 'srcImage-08713',
  colorBesidePlane: 'dstImage-01557',
  volume: 'srcImage-04443',
  aspects: 'aspectMask-00142',
  inside: { x: 'srcOffset-00144', y: 'srcOffset-00145', z: 'srcOffset-00147' },
  line: { y: 'srcImage-00146', height: 'srcImage-00146', z: 'srcImage-01785', depth: 'srcImage-01785' },
  flat: 'srcImage-01787',
  depth: ['10218', '11786', '11788'],
  layersAsSlices: 'srcImage-01791',
} as const;

const DESTINATION = {
  name: 'dst',
  side: 'DST',
  feature: 'dstImage-01996',
  usage: 'aspect-06663',
  actualLayout: 'dstImageLayout-00133',
  allowedLayout: 'dstImageLayout-01395',
  granularity: 'dstOffset-01784',
  onePlane: 'dstImage-08714',
  colorBesidePlane: 'srcImage-01556',
  volume: 'dstImage-04444',
  aspects: 'aspectMask-00143',
  inside: { x: 'dstOffset-00150', y: 'dstOffset-00151', z: 'dstOffset-00153' },
  line: { y: 'dstImage-00152', height: 'srcImage-10908', z: 'dstImage-01786', depth: 'srcImage-10907' },
  flat: 'dstImage-01788',
  depth: ['10217', '11782', '11784'],
  layersAsSlices: 'dstImage-01792',
} as const;

type Side = typeof SOURCE | typeof DESTINATION;

const SIDES = [SOURCE, DESTINATION];

const dimensionsOf = ({ info }: Image) => info.imageType.slice(-2);

function boxOn(copy: ImageCopy, region: Region, { name }: Side): ImageBox {
  const [image, subresource, offset] = [copy[`${name}Image`], region[`${name}Subresource`], region[`${name}Offset`]];
  return { image, subresource, offset, extent: region.extent };
}

function layoutUseOn(copy: ImageCopy, region: Region, side: Side): LayoutUse & { vuid: string } {
  const vuid = `VUID-${copy.owner}-${side.actualLayout}`;
  return { ...layoutUseOfBox(boxOn(copy, region, side), copy[`${side.name}ImageLayout`], vuid), vuid };
}

export function layoutUsesOfCopy(copy: ImageCopy, region: Region): LayoutUse[] {
  return SIDES.map((side) => layoutUseOn(copy, region, side));
}

export function windowsOfCopy(copy: ImageCopy, region: Region): RegionWindows {
  return {
    source: windowOfBox(boxOn(copy, region, SOURCE)),
    destination: windowOfBox(boxOn(copy, region, DESTINATION)),
  };
}

export function* checkImageCopy(copy: ImageCopy, at: Path): Findings {
  const { owner, pRegions } = copy;
  const findings = [...checkImages(copy, at)];
  for (const [region, here] of at.field('pRegions').each(pRegions)) {
    findings.push(...checkRegion(copy, region, here));
    for (const side of SIDES) {
      const use = layoutUseOn(copy, region, side);
      findings.push(
        ...checkSide(copy, region, side, here),
        ...checkLayout(copy.commandBuffer, use, use.vuid, at.field(`${side.name}ImageLayout`)),
      );
    }
  }
  yield* findings;
  // Only regions that are valid have a place in memory.
  if (findings.some(({ path }) => !path.endsWith('ImageLayout'))) return;
  const vuids = { readAndWritten: `VUID-${owner}-pRegions-00124`, writtenTwice: `VUID-${owner}-pRegions-12484` };
  const windows = pRegions.map((region) => windowsOfCopy(copy, region));
  yield* checkRegionsApart(windows, vuids, at.field('pRegions'));
}

function* checkImages(copy: ImageCopy, at: Path): Findings {
  const { owner, srcImage, dstImage } = copy;
  for (const { name, side, feature, usage, allowedLayout } of SIDES) {
    const vuids = {
      feature: `VUID-${owner}-${feature}`,
      usage: `VUID-${owner}-${usage}`,
      bound: `VUID-${owner}-${name}Image-07966`,
    };
    const layout = `${name}ImageLayout` as const;
    yield* checkTransferImage(copy[`${name}Image`], side, vuids, at.field(`${name}Image`));
    yield* checkTransferLayout(copy[layout], side, `VUID-${owner}-${allowedLayout}`, at.field(layout));
  }
  const [from, to] = [texelFormat(srcImage.format), texelFormat(dstImage.format)];
  if (from && to && from.bytes !== to.bytes) {
    const message = `${dstImage} is ${to.name}, with ${to.bytes} bytes a texel, but ${srcImage} is ${from.name}, with ${from.bytes}.`;
    yield at.field('dstImage').breaks(`VUID-${owner}-srcImage-01548`, message);
  }
  const types = [dimensionsOf(srcImage), dimensionsOf(dstImage)];
  if (types[0] !== types[1] && types.includes('1D')) {
    const message = `${dstImage} is ${types[1]} and ${srcImage} is ${types[0]}, but only 2D and 3D can be mixed.`;
    yield at.field('dstImage').breaks(`VUID-${owner}-srcImage-07743`, message);
  }
}

/** The rules that compare a region's two sides. */
function* checkRegion(copy: ImageCopy, region: Region, at: Path): Findings {
  const { owner, srcImage, dstImage } = copy;
  const { srcSubresource: from, dstSubresource: to, extent } = region;
  const type = owner === 'vkCmdCopyImage' ? 'VkImageCopy' : 'VkImageCopy2';
  const notEmpty = {
    width: `VUID-${type}-extent-06668`,
    height: `VUID-${type}-extent-06669`,
    depth: `VUID-${type}-extent-06670`,
  };
  yield* checkExtentNotEmpty(extent, notEmpty, at.field('extent'));
  const [source, destination] = [boxOn(copy, region, SOURCE), boxOn(copy, region, DESTINATION)];
  const [fromAspects, toAspects] = [describeAspects(from.aspectMask), describeAspects(to.aspectMask)];
  if (isMultiPlanar(srcImage.format) || isMultiPlanar(dstImage.format)) {
    if (texelSizeOf(source) !== texelSizeOf(destination)) {
      const message = `copies texels of ${planeFormatOf(source)} to ones of ${planeFormatOf(destination)}, which have another size.`;
      yield at.breaks(`VUID-${owner}-None-01549`, message);
    }
  } else if (fromAspects !== toAspects) {
    yield at.breaks(
      `VUID-${owner}-srcImage-01551`,
      `copies ${fromAspects} to ${toAspects}, but they must be the same.`,
    );
  }
  if (dimensionsOf(srcImage) === dimensionsOf(dstImage)) {
    if (from.layerCount !== to.layerCount)
      yield at.breaks(`VUID-${owner}-srcImage-08793`, `copies ${from.layerCount} layers to ${to.layerCount}.`);
    if (dimensionsOf(srcImage) === '2D' && extent.depth !== 1)
      yield at
        .field('extent', 'depth')
        .breaks(`VUID-${owner}-srcImage-01790`, `is ${extent.depth}, but both images are 2D.`);
  }
  const sharesLayers =
    from.baseArrayLayer < to.baseArrayLayer + to.layerCount &&
    to.baseArrayLayer < from.baseArrayLayer + from.layerCount;
  const isGeneral = [copy.srcImageLayout, copy.dstImageLayout].every((layout) => layout === 'VK_IMAGE_LAYOUT_GENERAL');
  if (srcImage === dstImage && from.mipLevel === to.mipLevel && sharesLayers && !isGeneral) {
    const message = `reads and writes one layer of one level of ${srcImage}, so both layouts must be VK_IMAGE_LAYOUT_GENERAL.`;
    yield at.breaks(`VUID-${owner}-srcImage-09460`, message);
  }
}

function* checkAspects(
  { owner, commandBuffer }: ImageCopy,
  box: ImageBox,
  other: ImageBox,
  side: Side,
  at: Path,
): Findings {
  const {
    image,
    subresource: { aspectMask },
  } = box;
  yield* checkAspectsPresent(image, aspectMask, `VUID-${owner}-${side.aspects}`, at);
  yield* checkOnePlane(box, `VUID-${owner}-${side.onePlane}`, at);
  if (isMultiPlanar(other.image.format) && !isMultiPlanar(image.format) && !isColor(aspectMask))
    yield at.breaks(
      `VUID-${owner}-${side.colorBesidePlane}`,
      `is ${describeAspects(aspectMask)}, but must be ${COLOR}.`,
    );
  if (!other.subresource.aspectMask.includes(COLOR)) return;
  const command = owner === 'vkCmdCopyImage' ? owner : 'vkCmdCopyImage2';
  const id = (number: Side['depth'][number]) => `VUID-${command}-commandBuffer-${number}`;
  const [either, depth, stencil] = side.depth;
  yield* checkDepthOnQueue(commandBuffer, box, { either: id(either), DEPTH: id(depth), STENCIL: id(stencil) }, at);
}

function* checkSide(copy: ImageCopy, region: Region, side: Side, at: Path): Findings {
  const { owner } = copy;
  const [box, otherBox] = [boxOn(copy, region, side), boxOn(copy, region, side === SOURCE ? DESTINATION : SOURCE)];
  const { image, subresource, offset, extent } = box;
  const other = otherBox.image;
  const [subresourceAt, offsetAt] = [at.field(`${side.name}Subresource`), at.field(`${side.name}Offset`)];
  const vuids = {
    level: `VUID-${owner}-${side.name}Subresource-07967`,
    layers: `VUID-${owner}-${side.name}Subresource-07968`,
    volume: `VUID-${owner}-${side.volume}`,
  };
  yield* checkSubresourceLayers(box, vuids, subresourceAt);
  yield* checkAspects(copy, box, otherBox, side, subresourceAt.field('aspectMask'));
  // Beside a 3D image, the depth counts this image's layers.
  const texels = other.is3D && !image.is3D ? { ...box, extent: { ...extent, depth: 1 } } : box;
  for (const axis of AXES)
    yield* checkBoxInside(texels, axis, [`VUID-${owner}-${side.inside[axis.coordinate]}`], offsetAt);
  yield* checkGranularity(copy.commandBuffer, box, `VUID-${owner}-${side.granularity}`, offsetAt);

  if (dimensionsOf(image) === '1D') {
    for (const { coordinate, size } of [AXES[1], AXES[2]]) {
      const why = `but ${image} is 1D.`;
      if (offset[coordinate] !== 0)
        yield offsetAt
          .field(coordinate)
          .breaks(`VUID-${owner}-${side.line[coordinate]}`, `is ${offset[coordinate]}, ${why}`);
      if (extent[size] !== 1)
        yield at.field('extent', size).breaks(`VUID-${owner}-${side.line[size]}`, `is ${extent[size]}, ${why}`);
    }
  } else if (!image.is3D) {
    if (offset.z !== 0)
      yield offsetAt.field('z').breaks(`VUID-${owner}-${side.flat}`, `is ${offset.z}, but ${image} is 2D.`);
    if (other.is3D && extent.depth !== subresource.layerCount) {
      const message = `is ${extent.depth}, but must be the ${subresource.layerCount} layers of ${image} that are copied.`;
      yield at.field('extent', 'depth').breaks(`VUID-${owner}-${side.layersAsSlices}`, message);
    }
  }
}
