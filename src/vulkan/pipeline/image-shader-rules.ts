// What a module's image instructions may do on this device.
import { texelFormat } from '../../formats/texel-formats.ts';
import type { Site, TexelOffset } from '../../spirv/reflection.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { describeResource, describeSite } from './describe.ts';

const OFFSET_LIMITS = {
  sample: [
    ['minTexelOffset', 'VUID-RuntimeSpirv-OpImageSample-06435'],
    ['maxTexelOffset', 'VUID-RuntimeSpirv-OpImageSample-06436'],
  ],
  gather: [
    ['minTexelGatherOffset', 'VUID-RuntimeSpirv-OpImage-06376'],
    ['maxTexelGatherOffset', 'VUID-RuntimeSpirv-OpImage-06377'],
  ],
} as const;

export function* checkTexelOffset({ properties }: Device, offset: TexelOffset, at: Path): Findings {
  const [least, most] = OFFSET_LIMITS[offset.isGather ? 'gather' : 'sample'];
  const broken = [
    ...(offset.least < properties[least[0]] ? [[offset.least, ...least] as const] : []),
    ...(offset.most > properties[most[0]] ? [[offset.most, ...most] as const] : []),
  ];
  for (const [value, limit, vuid] of broken) {
    yield at.breaks(
      vuid,
      `${describeSite(offset)} has a texel offset of ${value}, but ${limit} is ${properties[limit]}.`,
    );
  }
}

export function* checkWrittenComponents(site: Site, at: Path): Findings {
  const { resource, texelComponents } = site;
  if (!resource || !('dimension' in resource.type) || texelComponents === undefined) return;
  const format = texelFormat(resource.type.format ?? '');
  if (!format || texelComponents >= format.channels.length) return;
  yield at.breaks(
    'VUID-RuntimeSpirv-OpImageWrite-07112',
    `${describeSite(site)} gives ${texelComponents} of the ${format.channels.length} components of ${describeResource(resource)}, whose format is ${format.name}.`,
  );
}
