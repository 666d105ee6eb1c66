import { elementCount } from '../../src/formats/tensor-data.ts';
import { overlap, type ByteRange, type StridedWindow } from '../../src/gpu/memory.ts';
import { DeviceMemory } from '../../src/vulkan/memory/memory.ts';
import type { Resource } from '../../src/vulkan/memory/resource.ts';
import { isAliveAt } from '../../src/vulkan/trace/events.ts';
import { windowsOf } from '../../src/vulkan/trace/geometry.ts';
import type { Catalogue } from './catalogue.ts';
import type { MemoryBlock, MemoryMap, Page, PageRequest, Point } from './contract.ts';
import { pageOf } from './text.ts';

const MOST_BLOCKS = 1024;
const MOST_ALIASES = 16;

interface Placed {
  readonly resource: Resource;
  readonly range: ByteRange;
}

function innermostGap({ shape, strides, elementSize }: StridedWindow): MemoryBlock['rows'] {
  let rowBytes = elementSize;
  for (const [axis, extent] of [...shape.entries()].reverse()) {
    const rowPitch = strides[axis] ?? 0;
    if (extent > 1 && rowPitch > rowBytes) return { rowBytes, rowPitch };
    rowBytes *= extent;
  }
  return undefined;
}

function paddingOf({ resource, range }: Placed): Pick<MemoryBlock, 'padding' | 'rows'> {
  const windows = windowsOf(resource);
  const used = windows.reduce((sum, { shape, elementSize }) => sum + elementCount(shape) * elementSize, 0);
  return { padding: range.size - used, rows: windows[0] && innermostGap(windows[0]) };
}

/** `all` is sorted by offset. */
function aliasesOf(block: Placed, all: readonly Placed[]): Resource[] {
  const aliases: Resource[] = [];
  for (const other of all) {
    if (aliases.length === MOST_ALIASES || other.range.offset >= block.range.offset + block.range.size) break;
    if (other !== block && overlap(block.range, other.range)) aliases.push(other.resource);
  }
  return aliases;
}

function mapOf({ lives, refOf }: Catalogue, memory: DeviceMemory, point: Point): MemoryMap {
  const isThere = (resource: Resource) =>
    isAliveAt(lives.of(resource), point) && (lives.of(resource).bound ?? 0) <= point;
  const placed = lives
    .resourcesIn(memory)
    .filter(isThere)
    .map((resource) => ({ resource, range: resource.bytes() }))
    .sort((a, b) => a.range.offset - b.range.offset || b.range.size - a.range.size);
  let [covered, reach] = [0, 0];
  for (const { range } of placed) {
    covered += Math.max(range.offset + range.size - Math.max(range.offset, reach), 0);
    reach = Math.max(reach, range.offset + range.size);
  }
  const laneEnds: number[] = [];
  const blocks = placed.slice(0, MOST_BLOCKS).map((block): MemoryBlock => {
    const { offset, size } = block.range;
    const free = laneEnds.findIndex((end) => end <= offset);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = offset + size;
    const aliases = aliasesOf(block, placed).map(refOf);
    return { resource: refOf(block.resource), offset, size, ...paddingOf(block), lane, aliases };
  });
  const size = Number(memory.size);
  const hostVisible = memory.isHostVisible;
  return { memory: refOf(memory), size, hostVisible, unused: size - covered, blockCount: placed.length, blocks };
}

export function memoryMaps(catalogue: Catalogue, point: Point, page: PageRequest): Page<MemoryMap> {
  const living = catalogue.lives.all.flatMap((life) =>
    life.object instanceof DeviceMemory && isAliveAt(life, point) ? [life.object] : [],
  );
  return pageOf(living, page, (memory) => mapOf(catalogue, memory, point));
}
