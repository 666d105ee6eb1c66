// The rules that a dispatch has about images, beyond those that each descriptor can be judged by alone.
import type { ImageDescriptor } from '../../gpu/shader/dispatch.ts';
import type { Resource, Shader, Site, SiteOperation } from '../../spirv/reflection.ts';
import { Path, type Findings } from '../call/path.ts';
import { imageAliasedBy } from '../image/aliasing.ts';
import type { Sampler } from '../image/sampler.ts';
import { describeElement, describeSite } from '../pipeline/describe.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import { checkLayout, expectLayout, layoutUseOfView, type LayoutUse } from '../sync/image-layouts.ts';
import type { ResolvedArray } from './bound-set.ts';
import { isJudgedWhenRecorded, type Arrays } from './descriptor-uses.ts';
import type { DispatchCommand } from './dispatch-rules.ts';
import type { Execution } from './dispatch.ts';
import { misusesOf, type Misuse } from './image-misuses.ts';
import type { Resolution } from './resolve.ts';

const VERBS: Partial<Record<SiteOperation, string>> = {
  'image-read': 'reads',
  'image-write': 'writes',
  'image-atomic': 'updates',
  'image-sample': 'samples',
  'image-gather': 'gathers from',
};

/** What was last found at each site, which holds until one of its arrays changes. */
const verdicts = new WeakMap<Site, { images: ResolvedArray; samplers?: ResolvedArray; misuses: Misuse[] }>();
const warned = new WeakSet<Misuse>();

function isKnownWhenRecorded(resource: Resource | undefined, arrays: Arrays): boolean {
  const array = resource && arrays.get(resource);
  return !!array && !array.source && isJudgedWhenRecorded(resource, array.binding);
}

function isJudgedEarly({ resource, sampler }: Site, arrays: Arrays): boolean {
  return isKnownWhenRecorded(resource, arrays) && (!sampler || isKnownWhenRecorded(sampler.resource, arrays));
}

function reachable({ index = 0 }: Site, { resolutions }: ResolvedArray): [number, Resolution | undefined][] {
  return index === 'dynamic' ? [...resolutions.entries()] : [[index, resolutions[index]]];
}

/** Which sampler meets which image is known only if one of the two is picked by a constant. */
function samplersOf(site: Site, samplers: ResolvedArray | undefined): (Sampler | undefined)[] {
  if (!site.sampler || !samplers || (site.index === 'dynamic' && site.sampler.index === 'dynamic')) return [undefined];
  return reachable(site.sampler, samplers).map(([, { written } = {}]) =>
    written && 'sampler' in written ? written.sampler : undefined,
  );
}

/** The first misuse of each kind, as whole sentences. */
function misusesAt(site: Site, arrays: Arrays): readonly Misuse[] {
  const { resource } = site;
  const images = resource && arrays.get(resource);
  if (!images) return [];
  const samplers = site.sampler?.resource && arrays.get(site.sampler.resource);
  const known = verdicts.get(site);
  if (known?.images === images && known.samplers === samplers) return known.misuses;
  const first = new Map<Misuse['rule'], Misuse>();
  const partners = samplersOf(site, samplers);
  for (const [element, { written } = {}] of reachable(site, images)) {
    for (const { rule, problem } of written ? partners.flatMap((one) => [...misusesOf(site, written, one)]) : []) {
      const access = `${describeSite(site)} ${VERBS[site.operation]} ${describeElement(resource, element)}`;
      if (!first.has(rule)) first.set(rule, { rule, problem: `${access} ${problem}.` });
    }
  }
  const misuses = [...first.values()];
  verdicts.set(site, { images, samplers, misuses });
  return misuses;
}

function* layoutUses(arrays: Arrays): Iterable<[LayoutUse, Resource, element: number]> {
  for (const [variable, { resolutions }] of arrays) {
    if (!('dimension' in variable.type) || !isKnownWhenRecorded(variable, arrays)) continue;
    for (const [element, { written }] of resolutions.entries()) {
      if (written?.kind === 'image' && written.view)
        yield [layoutUseOfView(written.view, written.layout), variable, element];
    }
  }
}

function* checkAliasedLayouts({ recording: { layouts } }: CommandBuffer, arrays: Arrays, at: Path): Findings {
  if (layouts.images.size === 0) return;
  const needed = 'VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM';
  for (const [variable, { resolutions }] of arrays) {
    if (variable.type.kind !== 'tensor' || !isKnownWhenRecorded(variable, arrays)) continue;
    for (const [element, { written }] of resolutions.entries()) {
      const image = written?.kind === 'tensor' && written.view && imageAliasedBy(written.view.tensor);
      const conflict = image && layouts.conflict(image, 0, needed);
      if (!conflict) continue;
      const message = `${describeElement(variable, element)} agrees with the image that it aliases only while that is in ${needed}, but ${conflict}.`;
      yield at.warns('WARNING-tensor-image-aliasing', message);
    }
  }
}

/** `arrays` holds what the shader's variables find in descriptor sets and push descriptors. */
export function* checkImageUses(
  command: DispatchCommand,
  commandBuffer: CommandBuffer,
  { sites }: Shader,
  arrays: Arrays,
  at: Path,
): Findings {
  for (const [use, variable, element] of layoutUses(arrays)) {
    for (const finding of checkLayout(commandBuffer, use, `VUID-${command}-imageLayout-00344`, at))
      yield { ...finding, message: `in ${describeElement(variable, element)}, ${finding.message}` };
  }
  yield* checkAliasedLayouts(commandBuffer, arrays, at);
  for (const site of sites) {
    if (!VERBS[site.operation] || !isJudgedEarly(site, arrays)) continue;
    for (const { rule, problem } of misusesAt(site, arrays))
      yield rule ? at.breaks(`VUID-${command}-${rule}`, problem) : at.warns('WARNING-image-format-mismatch', problem);
  }
}

export function expectImageLayouts(commandBuffer: CommandBuffer, arrays: Arrays): void {
  for (const [use] of layoutUses(arrays)) expectLayout(commandBuffer, use);
}

/** For descriptors that are known only as a dispatch starts. The shader may never reach them, so these are warnings. */
export function warnOfImageUses({ command, pipeline, arrays }: Execution): void {
  for (const site of pipeline.shader.sites) {
    if (!VERBS[site.operation] || site.index === 'dynamic' || site.sampler?.index === 'dynamic') continue;
    if (isJudgedEarly(site, arrays)) continue;
    for (const misuse of misusesAt(site, arrays).filter((one) => !warned.has(one))) {
      const { rule, problem } = misuse;
      const [id, consequence] = rule
        ? ['WARNING-image-misuse', ` If it runs, it breaks VUID-${command}-${rule}.`]
        : ['WARNING-image-format-mismatch', ''];
      pipeline.context.warn(Path.of(command).warns(id, `in ${pipeline}, ${problem}${consequence}`));
      warned.add(misuse);
    }
  }
}

/** `access` says who reads or writes which descriptor, and `coordinates` are x, y, z or the layer, and the level. */
export function* imageBoundsFindings(
  access: string,
  { operation }: Site,
  { levels }: ImageDescriptor,
  coordinates: readonly number[],
  at: Path,
): Findings {
  const [x = 0, y = 0, z = 0, level = 0] = coordinates;
  const shape = levels[level]?.shape.toReversed();
  const texel = `(${x}, ${y}, ${z})${levels.length > 1 || level !== 0 ? ` of level ${level}` : ''}`;
  const bounds = shape ? `outside its ${shape.join(' × ')} texels` : `but its last level is ${levels.length - 1}`;
  const outcome = operation === 'image-write' ? 'Nothing is written' : 'It reads as zero here';
  yield at.warns('WARNING-image-out-of-bounds', `${access} at ${texel}, ${bounds}. ${outcome}.`);
}
