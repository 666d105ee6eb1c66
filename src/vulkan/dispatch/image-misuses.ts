// What one instruction of a shader may do with one image or texel buffer, and with the sampler that goes with it.
import { texelFormat } from '../../formats/texel-formats.ts';
import type { VkFormat, VkFormatFeatureFlagBits2 } from '../../registry/generated/names.ts';
import type { ImageResourceType, Site } from '../../spirv/reflection.ts';
import type { Written } from '../descriptor/table.ts';
import { formatFeatures } from '../image/format-features.ts';
import type { Sampler } from '../image/sampler.ts';
import type { ImageView } from '../image/view.ts';

/** The ends of the rules' IDs, which start with the dispatch command's name. */
const STORAGE_RULES = {
  image: {
    atomic: ['VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT', 'None-02691'],
    write: ['VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT', 'OpTypeImage-07027'],
    read: ['VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT', 'OpTypeImage-07028'],
    components: 'OpImageWrite-08795',
  },
  texels: {
    atomic: ['VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT', 'None-07888'],
    write: ['VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT', 'OpTypeImage-07029'],
    read: ['VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT', 'OpTypeImage-07030'],
    components: 'OpImageWrite-04469',
  },
} as const;

type StorageRules = (typeof STORAGE_RULES)[keyof typeof STORAGE_RULES];

export type MisuseRule =
  | StorageRules['atomic' | 'write' | 'read'][1]
  | StorageRules['components']
  | 'magFilter-04553'
  | 'mipmapMode-04770'
  | 'unnormalizedCoordinates-09635'
  | 'None-08609'
  | 'None-08610'
  | 'None-08611';

export interface Misuse {
  /** Without one, it is valid but gives undefined values. */
  readonly rule?: MisuseRule;
  /** Continues a sentence that names the instruction and the descriptor. */
  readonly problem: string;
}

interface Texels {
  readonly format: VkFormat;
  readonly features: readonly VkFormatFeatureFlagBits2[];
}

/** `separate` is the sampler of a site that does not take it from the image's own descriptor. */
export function* misusesOf(site: Site, written: Written, separate?: Sampler): Iterable<Misuse> {
  const type = site.resource?.type;
  if (!type || !('dimension' in type)) return;
  if (written.kind === 'texels' && written.buffer) {
    const features = formatFeatures(written.buffer.context.profile, written.format, 'buffer');
    yield* storageMisuses(site, type, { format: written.format, features }, STORAGE_RULES.texels);
  }
  if (written.kind !== 'image' || !written.view) return;
  yield* storageMisuses(site, type, written.view, STORAGE_RULES.image);
  const sampler = site.sampler ? separate : written.sampler;
  if (sampler && (site.operation === 'image-sample' || site.operation === 'image-gather'))
    yield* samplingMisuses(site, written.view, sampler);
}

/** The rules that all of these instructions break alike, and that a shader so breaks by reaching the descriptor at all. */
export function unavoidableMisuses(sites: readonly Site[], written: Written): Required<Misuse>[] {
  const [first] = sites;
  const isCommon = ({ problem }: Misuse) =>
    sites.every((site) => [...misusesOf(site, written)].some((other) => other.problem === problem));
  return [...(first ? misusesOf(first, written) : [])].filter(
    (misuse): misuse is Required<Misuse> => misuse.rule !== undefined && isCommon(misuse),
  );
}

function* storageMisuses(site: Site, type: ImageResourceType, texels: Texels, rules: StorageRules): Iterable<Misuse> {
  const { format, features } = texels;
  const { operation, texelComponents = 4 } = site;
  if (operation !== 'image-read' && operation !== 'image-write' && operation !== 'image-atomic') return;
  const [feature, rule] =
    rules[({ 'image-read': 'read', 'image-write': 'write', 'image-atomic': 'atomic' } as const)[operation]];
  const isAtomic = operation === 'image-atomic';
  if ((isAtomic || type.format === undefined) && !features.includes(feature)) {
    const how = isAtomic ? 'atomically' : 'without naming a format';
    yield { rule, problem: `${how}, which needs ${feature}, but ${format} lacks that` };
  }
  const needed = texelFormat(format)?.channels.length ?? 0;
  if (operation === 'image-write' && texelComponents < needed)
    yield { rule: rules.components, problem: `with ${texelComponents} components, but ${format} has ${needed}` };
  if (type.format !== undefined && type.format !== format)
    yield { problem: `as ${type.format}, but it is ${format}. Other drivers give undefined values` };
}

function* samplingMisuses(site: Site, view: ImageView, sampler: Sampler): Iterable<Misuse> {
  const { magFilter, minFilter, mipmapMode, unnormalized } = sampler.state;
  const filtering = 'VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT';
  if (!view.features.includes(filtering) && !sampler.info.compareEnable) {
    const lack = `but ${view.format} of ${view} lacks ${filtering}`;
    if (magFilter === 'linear' || minFilter === 'linear')
      yield { rule: 'magFilter-04553', problem: `with the linear filter of ${sampler}, ${lack}` };
    if (mipmapMode === 'linear')
      yield { rule: 'mipmapMode-04770', problem: `with the linear mipmapMode of ${sampler}, ${lack}` };
  }
  if (!unnormalized) return;
  const cannot = `with the unnormalized coordinates of ${sampler}, which cannot be used with`;
  const { levelCount, layerCount } = view.range;
  if (view.viewType !== 'VK_IMAGE_VIEW_TYPE_1D' && view.viewType !== 'VK_IMAGE_VIEW_TYPE_2D')
    yield { rule: 'None-08609', problem: `${cannot} the ${view.viewType} of ${view}` };
  if (levelCount !== 1 || layerCount !== 1) {
    const problem = `${cannot} the ${levelCount > 1 ? `${levelCount} levels` : `${layerCount} layers`} of ${view}`;
    yield { rule: 'unnormalizedCoordinates-09635', problem };
  }
  if (site.operation !== 'image-sample') return;
  if (site.isProjective) yield { rule: 'None-08610', problem: `${cannot} a projection` };
  if (site.hasOffset) yield { rule: 'None-08611', problem: `${cannot} an offset` };
}
