// The rules that only running a shader can judge.
import type { ShaderReport } from '../../gpu/shader/dispatch.ts';
import type { Resource, Site } from '../../spirv/reflection.ts';
import { Path, type Findings } from '../call/path.ts';
import { explainSlot } from '../descriptor-buffer/explain.ts';
import { checkFeature } from '../device/features.ts';
import type { ShaderPlace } from '../errors.ts';
import { describeElement, describeResource, describeSite } from '../pipeline/describe.ts';
import { INDEXING } from '../pipeline/indexing.ts';
import { addressFindings } from './address-rules.ts';
import type { Execution } from './dispatch.ts';
import { imageBoundsFindings } from './image-uses.ts';

type Report = ShaderReport<Execution>;

const INDIRECT_RULES = [
  'VUID-VkDispatchIndirectCommand-x-00417',
  'VUID-VkDispatchIndirectCommand-y-00418',
  'VUID-VkDispatchIndirectCommand-z-00419',
];

const listed = (numbers: readonly number[] = []) => `[${numbers.join(', ')}]`;

const isBuffer = ({ type }: Resource) => type.kind === 'uniform-buffer' || type.kind === 'storage-buffer';

export function placeOf({ site, element, invocation, coordinates }: Report): ShaderPlace {
  const resource = site?.resource;
  return {
    ...(site?.line !== undefined && { line: site.line }),
    ...(site?.included && { included: site.included }),
    ...(site && { wordOffset: site.wordOffset }),
    ...(resource && { set: resource.set, binding: resource.binding, element }),
    invocation,
    ...(resource && !isBuffer(resource) && coordinates && { coordinates }),
  };
}

export function* findingsOf(report: Report): Findings {
  const { kind, site, tag, coordinates } = report;
  const at = Path.of(tag.command);
  if (kind === 'overflow') yield at.warns('WARNING-shader-reports-dropped', report.text ?? '');
  if (kind === 'indirect-too-large') yield* checkIndirectCounts(tag, coordinates ?? [], at);
  if (site?.resource) yield* accessFindings(report, site, site.resource, at);
  if (site && report.address !== undefined) yield* addressFindings(report, site, report.address, at);
}

function* checkIndirectCounts({ pipeline }: Execution, counts: readonly number[], at: Path): Findings {
  const limits = pipeline.device.properties.maxComputeWorkGroupCount;
  for (const [axis, vuid] of INDIRECT_RULES.entries()) {
    if ((counts[axis] ?? 0) <= (limits[axis] ?? 0)) continue;
    yield at
      .field('buffer')
      .breaks(vuid, `holds the counts ${listed(counts)}, but maxComputeWorkGroupCount is ${listed(limits)}.`);
  }
}

function describePosition(resource: Resource, coordinates?: readonly number[]): string {
  if (coordinates && isBuffer(resource)) return ` at byte ${coordinates[0]}`;
  return coordinates && resource.type.kind === 'tensor' ? ` at ${listed(coordinates)}` : '';
}

function* accessFindings(report: Report, site: Site, resource: Resource, at: Path): Findings {
  const { kind, element, coordinates, tag } = report;
  const { command, pipeline } = tag;
  const { resolutions = [], source } = tag.arrays.get(resource) ?? {};
  const { descriptor, faults = [] } = resolutions[element] ?? {};
  const length = source?.slots.length ?? resolutions.length;
  const who = `in ${pipeline}, invocation ${listed(report.invocation)} on ${describeSite(site)}`;
  const verb = /store|write/.test(site.operation) ? 'writes' : 'reads';
  const position = describePosition(resource, coordinates);
  const access = `${who} ${verb} ${describeElement(resource, element)}${position}`;
  // To the shader, an array ends where its descriptor buffer does.
  if (source && element < length && (kind === 'invalid-descriptor' || kind === 'index-out-of-bounds')) {
    for (const { vuid, text } of explainSlot(command, source, element, faults))
      yield at.breaks(vuid, `${access}: ${text}`);
  } else if (kind === 'invalid-descriptor') {
    for (const { rule, problem } of faults)
      yield at.breaks(`VUID-${command}-${rule}`, `${access}, but that descriptor ${problem}.`);
  } else if (kind === 'index-out-of-bounds') {
    yield at.breaks(`VUID-${command}-None-10068`, `${access}, but the array has ${length} descriptors.`);
  } else if (kind === 'non-uniform-index') {
    const choice = `${who} picks element ${element} of ${describeResource(resource)} where another picks ${report.otherElement}, which`;
    yield* nonUniformFindings(pipeline.device, site, resource, choice, at);
  } else if (descriptor?.kind === 'tensor') {
    const run = (site.elementCount ?? 1) > 1 ? ` and the next ${(site.elementCount ?? 1) - 1}` : '';
    const outcome = verb === 'reads' ? 'reads as zero' : 'is not written';
    yield at.warns(
      'WARNING-tensor-out-of-bounds',
      `${access}${run}, outside its shape ${listed(descriptor.window.shape)}. What lies outside ${outcome}.`,
    );
  } else if (descriptor?.kind === 'image') {
    yield* imageBoundsFindings(access, site, descriptor, coordinates ?? [], at);
  } else if (descriptor?.kind === 'buffer') {
    const message = `${access}, past its range of ${descriptor.range.size} bytes.`;
    const rule = resource.type.kind === 'uniform-buffer' ? 'uniformBuffers-06935' : 'storageBuffers-06936';
    yield pipeline.device.features.has('robustBufferAccess')
      ? at.warns('WARNING-buffer-out-of-bounds', message)
      : at.breaks(`VUID-${command}-${rule}`, message);
  }
}

function* nonUniformFindings(
  device: Execution['pipeline']['device'],
  site: Site,
  resource: Resource,
  choice: string,
  at: Path,
): Findings {
  const { feature, vuid } = INDEXING[resource.type.kind].nonUniform;
  yield* checkFeature(device, feature, vuid, at, choice);
  if (site.nonUniform) return;
  const rule =
    device.properties.subgroupSize === 1 ? 'VUID-RuntimeSpirv-None-10148' : 'VUID-RuntimeSpirv-subgroupSize-10149';
  yield at.breaks(rule, `${choice} needs the NonUniform decoration: nonuniformEXT(index) in GLSL.`);
}
