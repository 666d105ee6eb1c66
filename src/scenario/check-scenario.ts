// The rules of a scenario that span its members and entries. Vulkan's own are left to the calls.
import { quote, suggest } from '../capture/script-error.ts';
import { mostLevels } from '../formats/dds.ts';
import { plainPath } from '../formats/paths.ts';
import { packedSize } from '../formats/tensor-data.ts';
import { texelFormat } from '../formats/texel-formats.ts';
import { spellPath, type JsonPath } from './json-places.ts';
import { MAX_DATA_BYTES } from './limits.ts';
import { MEMORY_KINDS, type Command, type Entry, type MemoryResource, type Resource } from './scenario.ts';
import type { ResourceKind, Scenario } from './scenario.ts';

const BARRIER_KINDS = ['memory_barrier', 'buffer_barrier', 'tensor_barrier', 'image_barrier'] as const;

type Reference = [member: JsonPath, uid: string, kinds: readonly ResourceKind[]];

function* referencesOf(entry: Resource | Command): Generator<Reference, void, void> {
  switch (entry.kind) {
    case 'buffer_barrier':
      return yield [['buffer_resource'], entry.buffer_resource, ['buffer']];
    case 'tensor_barrier':
      return yield [['tensor_resource'], entry.tensor_resource, ['tensor']];
    case 'image_barrier':
      return yield [['image_resource'], entry.image_resource, ['image']];
    case 'mark_boundary':
      return yield* entry.resources.map((uid, index): Reference => [['resources', index], uid, MEMORY_KINDS]);
    case 'dispatch_barrier':
      for (const kind of BARRIER_KINDS) {
        yield* entry[`${kind}_refs`].map((uid, index): Reference => [[`${kind}_refs`, index], uid, [kind]]);
      }
      return;
    case 'dispatch_compute':
      yield [['shader_ref'], entry.shader_ref, ['shader']];
      if (entry.push_data_ref) yield [['push_data_ref'], entry.push_data_ref, ['raw_data']];
      for (const [index, { resource_ref, descriptor_type }] of entry.bindings.entries()) {
        const kinds = descriptor_type === 'VK_DESCRIPTOR_TYPE_STORAGE_IMAGE' ? (['image'] as const) : MEMORY_KINDS;
        yield [['bindings', index, 'resource_ref'], resource_ref, kinds];
      }
  }
}

function checkReferences(scenario: Scenario, entry: Resource | Command): void {
  for (const [member, uid, kinds] of referencesOf(entry)) {
    const target = scenario.resources.get(uid);
    const at = [...entry.at, ...member];
    if (!target) {
      const fitting = [...scenario.resources.values()].filter(({ kind }) => kinds.includes(kind)).map(({ uid }) => uid);
      scenario.fail(at, `no resource has the uid ${quote(uid)}${suggest(uid, fitting)}`);
    }
    if (!kinds.includes(target.kind))
      scenario.fail(at, `${quote(uid)} is ${spellPath(target.at)}, but must be of the kind ${kinds.join(' or ')}`);
  }
  if (entry.kind !== 'dispatch_compute') return;
  for (const [index, { resource_ref, lod = 0 }] of entry.bindings.entries()) {
    const image = scenario.resource(resource_ref);
    if (image.kind !== 'image' || lod < image.mips) continue;
    const problem = `is ${lod}, but ${quote(image.uid)} has ${image.mips} mip level(s)`;
    scenario.fail([...entry.at, 'bindings', index, 'lod'], problem);
  }
}

function checkImage(scenario: Scenario, image: Entry<'image'>): void {
  const { at, dims, mips, src, dst } = image;
  const most = mostLevels(dims.width, dims.height);
  if (mips > most) scenario.fail([...at, 'mips'], `is ${mips}, but ${dims.width}x${dims.height} has at most ${most}`);
  if (src && !/\.(dds|png|npy)$/i.test(src)) scenario.fail([...at, 'src'], 'must be a .dds, .png or .npy file');
  if (dst && !/\.(dds|png)$/i.test(dst)) scenario.fail([...at, 'dst'], 'must be a .dds or .png file');
  if (image.custom_border_color && !image.border_color)
    scenario.fail([...at, 'custom_border_color'], 'needs the border_color FLOAT_CUSTOM_EXT or INT_CUSTOM_EXT');
  if (image.min_filter === image.mag_filter) return;
  const message = "differs from min_filter. Arm's runner swaps the two, so its outputs may differ from these.";
  scenario.warn(image, ['mag_filter'], 'filters', message);
}

function checkGroup(scenario: Scenario, group: readonly MemoryResource[]): void {
  const optimal = group.find((member) => member.kind === 'tensor' && member.tiling === 'OPTIMAL');
  for (const member of group.length > 1 ? group : []) {
    if (member.kind === 'image' && member.mips > 1)
      scenario.fail([...member.at, 'mips'], 'an image with mip levels cannot share its memory_group');
    if (!optimal || member.kind === 'buffer' || member.tiling === 'OPTIMAL') continue;
    const problem = `must be OPTIMAL, as that of ${quote(optimal.uid)} in the same memory_group is`;
    scenario.fail([...member.at, 'tiling'], problem);
  }
}

function sizeOf(resource: MemoryResource): number {
  if (resource.kind === 'buffer') return resource.size;
  if (resource.kind === 'tensor') return packedSize(resource.format, resource.dims);
  return resource.dims.width * resource.dims.height * (texelFormat(resource.format)?.bytes ?? 4);
}

function checkFiles(scenario: Scenario): void {
  const totals = { src: 0, dst: 0 };
  const writers = new Map<string, MemoryResource>();
  for (const resource of scenario.memoryResources) {
    for (const key of ['src', 'dst'] as const) {
      if (!resource[key] || (totals[key] += sizeOf(resource)) <= MAX_DATA_BYTES) continue;
      scenario.fail([...resource.at, key], `the resources with a ${key} hold more than the limit of 1 GiB in all`);
    }
    if (!resource.dst) continue;
    const other = writers.get(plainPath(resource.dst));
    if (other) scenario.fail([...resource.at, 'dst'], `${quote(other.uid)} is written to the same file`);
    writers.set(plainPath(resource.dst), resource);
  }
}

export function checkScenario(scenario: Scenario): void {
  for (const resource of scenario.resources.values()) {
    checkReferences(scenario, resource);
    if (resource.kind === 'image') checkImage(scenario, resource);
    if (resource.kind === 'shader' && resource.type === 'GLSL' && resource.entry !== 'main')
      scenario.fail([...resource.at, 'entry'], 'the entry point of a GLSL shader is always main');
  }
  for (const command of scenario.commands) checkReferences(scenario, command);
  for (const group of scenario.memoryGroups()) checkGroup(scenario, group);
  checkFiles(scenario);
}
