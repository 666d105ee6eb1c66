import { aspects, IMAGE_DST, IMAGE_SRC, makeImage, transition, unboundImage } from '../../image/testing/makers.ts';
import { layout } from '../../sync/testing/image-barriers.ts';
import { cases, copy, IN_PAIRS, layers, LIMITED, LINE, NO_TRANSFERS, PLANAR, size, VOLUME } from './image-copies.ts';

const LAYERED = { mipLevels: 2, arrayLayers: 2 };
const BYTES = { format: 'VK_FORMAT_R8_UINT' };

const region = (members) => ({ srcSubresource: layers(), dstSubresource: layers(), extent: size(1), ...members });
const sized = (...sizes) => ({ extent: size(...sizes) });
const both = (members) => ({ srcSubresource: layers(members), dstSubresource: layers(members) });

const SOURCE = {
  names: ['src', 'dst'],
  wrongUsage: IMAGE_DST,
  depth: ['10218', '11786', '11788'],
  rightLayout: layout('TRANSFER_SRC_OPTIMAL'),
  ids: {
    feature: 'srcImage-01995',
    usage: 'aspect-06662',
    actual: 'srcImageLayout-00128',
    allowed: 'srcImageLayout-01917',
    x: 'srcOffset-00144',
    y: 'srcOffset-00145',
    z: 'srcOffset-00147',
    aspects: 'aspectMask-00142',
    steps: 'srcOffset-01783',
    volume: 'srcImage-04443',
    flat: 'srcImage-01787',
    lineY: 'srcImage-00146',
    lineZ: 'srcImage-01785',
    slices: 'srcImage-01791',
    plane: 'srcImage-08713',
    color: 'srcImage-01556',
    otherAspects: 'aspectMask-00143',
  },
};
const DESTINATION = {
  names: ['dst', 'src'],
  wrongUsage: IMAGE_SRC,
  depth: ['10217', '11782', '11784'],
  rightLayout: layout('TRANSFER_DST_OPTIMAL'),
  ids: {
    feature: 'dstImage-01996',
    usage: 'aspect-06663',
    actual: 'dstImageLayout-00133',
    allowed: 'dstImageLayout-01395',
    x: 'dstOffset-00150',
    y: 'dstOffset-00151',
    z: 'dstOffset-00153',
    aspects: 'aspectMask-00143',
    steps: 'dstOffset-01784',
    volume: 'dstImage-04444',
    flat: 'dstImage-01788',
    lineY: 'dstImage-00152',
    lineZ: 'dstImage-01786',
    slices: 'dstImage-01792',
    plane: 'dstImage-08714',
    color: 'dstImage-01557',
    otherAspects: 'aspectMask-00142',
  },
};

function copyCases(form) {
  const id = (rest) => `VUID-${form ? 'VkCopyImageInfo2' : 'vkCmdCopyImage'}-${rest}`;
  const regionId = (rest) => `VUID-VkImageCopy${form}-${rest}`;
  const between =
    (info, otherInfo = info, [name, other] = SOURCE.names) =>
    (s) => {
      const images = { [`${name}Image`]: makeImage(s, info), [`${other}Image`]: makeImage(s, otherInfo) };
      return (regions) => copy(s, 'CopyImage', form, { ...images, pRegions: [regions].flat().map(region) });
    };
  const withArgs = (s) => {
    const args = { srcImage: makeImage(s), dstImage: makeImage(s), pRegions: [region()] };
    for (const image of [args.srcImage, args.dstImage]) transition(s, image);
    return (others) => copy(s, 'CopyImage', form, { ...args, ...others });
  };
  const within = (members, layouts) => (s) => {
    const image = makeImage(s, LAYERED);
    return { srcImage: image, dstImage: image, pRegions: [region(members)], ...layouts };
  };
  const optimal = { srcImageLayout: SOURCE.rightLayout, dstImageLayout: DESTINATION.rightLayout };

  const sideCases = ({ names, wrongUsage, rightLayout, depth, ids }) => {
    const [onQueue, depthCopy, stencilCopy] = depth.map(
      (number) => `VUID-vkCmdCopyImage${form}-commandBuffer-${number}`,
    );
    const [name, other] = names;
    const imageLike =
      (info, value = layout('GENERAL')) =>
      (s) => ({ [`${name}Image`]: makeImage(s, info), [`${name}ImageLayout`]: value });
    const part = (members, side = name) => ({ [`${side}Subresource`]: layers(members) });
    const at = (offset) => ({ [`${name}Offset`]: offset });
    const firstPlane = part(aspects('PLANE_0'));
    return [
      ...cases(
        id,
        withArgs,
        [
          [ids.usage, imageLike({ usage: wrongUsage }), {}],
          [[ids.usage, ids.feature], imageLike(NO_TRANSFERS), {}],
          [`${name}Image-07966`, (s) => ({ [`${name}Image`]: unboundImage(s) }), {}],
          [ids.actual, { [`${name}ImageLayout`]: rightLayout }, {}],
          [ids.allowed, imageLike({}, layout('UNDEFINED')), imageLike({}, rightLayout)],
        ],
        LIMITED,
      ),
      ...cases(id, between(LAYERED), [
        [[`${name}Subresource-07967`, ids.x, ids.y, ids.z], part({ mipLevel: 2 }), part({ mipLevel: 1 })],
        [`${name}Subresource-07968`, part({ baseArrayLayer: 2 }), part({ baseArrayLayer: 1 })],
        [ids.x, at({ x: 8 }), at({ x: 7 })],
        [ids.y, at({ y: -1 }), at({ y: 3 })],
        [[ids.flat, ids.z], at({ z: 1 }), {}],
        [[ids.aspects, 'srcImage-01551', onQueue, depthCopy], part(aspects('DEPTH')), {}],
        [[ids.aspects, 'srcImage-01551', onQueue, stencilCopy], part(aspects('STENCIL')), {}],
      ]),
      ...cases(id, between(LINE), [
        [[ids.lineY, ids.y], at({ y: 1 }), {}],
        [[ids.lineZ, ids.z], at({ z: 1 }), {}],
      ]),
      ...cases(id, between(VOLUME), [
        [ids.z, at({ z: 2 }), at({ z: 1 })],
        [[ids.volume, `${name}Subresource-07968`], part({ baseArrayLayer: 1 }), {}],
      ]),
      ...cases(id, between(LAYERED, VOLUME, names), [
        [ids.slices, sized(1, 1, 2), { ...sized(1, 1, 2), ...part({ layerCount: 2 }) }],
      ]),
      ...cases(id, between(PLANAR, BYTES, names), [
        [ids.plane, {}, firstPlane],
        [[ids.color, ids.otherAspects], { ...firstPlane, ...part(aspects('PLANE_0'), other) }, firstPlane],
        ['None-01549', part(aspects('PLANE_1')), firstPlane],
      ]),
      ...cases(id, between(), [[ids.steps, { ...sized(2, 2), ...at({ y: 1 }) }, { ...sized(2, 2), ...at({ y: 2 }) }]], {
        ...LIMITED,
        family: IN_PAIRS,
      }),
    ];
  };

  const columns = (x) => ({ ...sized(4, 4), dstOffset: { x } });
  return [
    ...[SOURCE, DESTINATION].flatMap(sideCases),
    ...cases(id, withArgs, [
      [
        'srcImage-01548',
        (s) => ({ dstImage: makeImage(s, BYTES) }),
        (s) => ({ dstImage: makeImage(s, { format: 'VK_FORMAT_R32_SFLOAT' }) }),
      ],
      ['srcImage-07743', (s) => ({ dstImage: makeImage(s, LINE) }), (s) => ({ dstImage: makeImage(s, VOLUME) })],
      ['pRegions-00124', within(columns(3)), within(columns(4))],
      [
        'srcImage-09460',
        within(columns(4), optimal),
        within({ dstSubresource: layers({ baseArrayLayer: 1 }) }, optimal),
      ],
    ]),
    ...cases(id, between(LAYERED), [
      ['pRegions-12484', [columns(0), columns(3)], [columns(0), columns(4)]],
      ['srcImage-08793', { srcSubresource: layers({ layerCount: 2 }) }, both({ layerCount: 2 })],
      [['srcImage-01790', SOURCE.ids.z, DESTINATION.ids.z], sized(1, 1, 2), {}],
      [regionId('extent-06668'), sized(0), {}],
      [regionId('extent-06669'), sized(1, 0), {}],
    ]),
    ...cases(id, between(VOLUME), [[regionId('extent-06670'), sized(1, 1, 0), {}]]),
    ...cases(id, between(LINE), [
      [['srcImage-00146', 'srcImage-10908', SOURCE.ids.y, DESTINATION.ids.y], sized(1, 2), {}],
      [['srcImage-01785', 'srcImage-10907', SOURCE.ids.z, DESTINATION.ids.z], sized(1, 1, 2), {}],
    ]),
  ];
}

export default ['', '2'].flatMap(copyCases);
