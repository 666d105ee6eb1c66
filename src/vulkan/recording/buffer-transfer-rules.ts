import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { apiVersionOf } from '../device/versions.ts';
import type { Buffer } from '../memory/buffer.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';
import { checkMultiple, checkOffsetInside, checkSizeFits, checkSizeOrWhole } from '../memory/range-rules.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';

export type BufferCopy = Pick<Args<'vkCmdCopyBuffer'>, 'srcBuffer' | 'dstBuffer' | 'pRegions'>;

type CopyCommand = 'vkCmdCopyBuffer' | 'VkCopyBufferInfo2';

const WORD = 4n;
const LARGEST_UPDATE = 65536n;

function* checkTarget(buffer: Buffer, vuids: { usage: string; bound: string }, at: Path): Findings {
  yield* checkUsage(buffer, 'VK_BUFFER_USAGE_TRANSFER_DST_BIT', vuids.usage, at.field('dstBuffer'));
  yield* checkBound(buffer, vuids.bound, at.field('dstBuffer'));
}

/** The two copy commands have the same rules, under the same numbers. */
export function* checkCopyBuffer(
  copy: BufferCopy,
  { owner, region }: { owner: CopyCommand; region: 'VkBufferCopy' | 'VkBufferCopy2' },
  at: Path,
): Findings {
  const { srcBuffer, dstBuffer } = copy;
  yield* checkUsage(
    srcBuffer,
    'VK_BUFFER_USAGE_TRANSFER_SRC_BIT',
    `VUID-${owner}-srcBuffer-00118`,
    at.field('srcBuffer'),
  );
  yield* checkBound(srcBuffer, `VUID-${owner}-srcBuffer-00119`, at.field('srcBuffer'));
  yield* checkTarget(dstBuffer, { usage: `VUID-${owner}-dstBuffer-00120`, bound: `VUID-${owner}-dstBuffer-00121` }, at);
  for (const [{ srcOffset, dstOffset, size }, here] of at.field('pRegions').each(copy.pRegions)) {
    if (size === 0n) yield here.field('size').breaks(`VUID-${region}-size-01988`, 'is 0, but must be at least 1.');
    yield* checkOffsetInside(srcBuffer, srcOffset, `VUID-${owner}-srcOffset-00113`, here.field('srcOffset'));
    yield* checkOffsetInside(dstBuffer, dstOffset, `VUID-${owner}-dstOffset-00114`, here.field('dstOffset'));
    yield* checkSizeFits(srcBuffer, srcOffset, size, `VUID-${owner}-size-00115`, here.field('size'));
    yield* checkSizeFits(dstBuffer, dstOffset, size, `VUID-${owner}-size-00116`, here.field('size'));
  }
  yield* checkOverlaps(copy, owner, at.field('pRegions'));
}

/** One sweep in memory order, so that many regions cost no more than sorting them. */
function* checkOverlaps({ srcBuffer, dstBuffer, pRegions }: BufferCopy, owner: CopyCommand, at: Path): Findings {
  const isAliased =
    srcBuffer === dstBuffer || (srcBuffer.binding && srcBuffer.binding.memory === dstBuffer.binding?.memory);
  const accesses = pRegions.flatMap(({ srcOffset, dstOffset, size }, index) => {
    const access = (side: 'source' | 'destination', buffer: Buffer, offset: bigint) => {
      const start = (buffer.binding?.offset ?? 0n) + offset;
      return { side, index, start, end: start + size };
    };
    if (size === 0n) return [];
    return [
      access('destination', dstBuffer, dstOffset),
      ...(isAliased ? [access('source', srcBuffer, srcOffset)] : []),
    ];
  });
  const furthest: Partial<Record<'source' | 'destination', (typeof accesses)[number]>> = {};
  for (const access of accesses.sort((a, b) => Number(a.start - b.start))) {
    for (const other of Object.values(furthest)) {
      if (other.end <= access.start || (other.side === 'source' && access.side === 'source')) continue;
      const vuid = other.side === access.side ? `VUID-${owner}-pRegions-12482` : `VUID-${owner}-pRegions-00117`;
      const message = `its ${access.side} overlaps the ${other.side} of region ${other.index}, from byte ${access.start} of the memory.`;
      yield at.field(access.index).breaks(vuid, message);
    }
    if (access.end > (furthest[access.side]?.end ?? 0n)) furthest[access.side] = access;
  }
}

export function* checkFillBuffer(
  { commandBuffer, dstBuffer, dstOffset, size }: Args<'vkCmdFillBuffer'>,
  at: Path,
): Findings {
  const { pool, device } = commandBuffer;
  const isPastVersion1 = device.properties.apiVersion >= apiVersionOf(1, 1);
  if (!isPastVersion1 && !pool.family.canDo(['VK_QUEUE_GRAPHICS_BIT', 'VK_QUEUE_COMPUTE_BIT'])) {
    const message = `a Vulkan 1.0 device fills only with graphics or compute, which queue family ${pool.family.index} lacks.`;
    yield at.field('commandBuffer').breaks('VUID-vkCmdFillBuffer-apiVersion-07894', message);
  }
  yield* checkTarget(
    dstBuffer,
    { usage: 'VUID-vkCmdFillBuffer-dstBuffer-00029', bound: 'VUID-vkCmdFillBuffer-dstBuffer-00031' },
    at,
  );
  yield* checkOffsetInside(dstBuffer, dstOffset, 'VUID-vkCmdFillBuffer-dstOffset-00024', at.field('dstOffset'));
  yield* checkMultiple(dstOffset, WORD, 'VUID-vkCmdFillBuffer-dstOffset-00025', at.field('dstOffset'));
  const vuids = { zero: 'VUID-vkCmdFillBuffer-size-00026', fits: 'VUID-vkCmdFillBuffer-size-00027' };
  yield* checkSizeOrWhole(dstBuffer, dstOffset, size, vuids, at.field('size'));
  if (size !== WHOLE_SIZE) yield* checkMultiple(size, WORD, 'VUID-vkCmdFillBuffer-size-00028', at.field('size'));
}

export function* checkUpdateBuffer({ dstBuffer, dstOffset, dataSize }: Args<'vkCmdUpdateBuffer'>, at: Path): Findings {
  yield* checkTarget(
    dstBuffer,
    { usage: 'VUID-vkCmdUpdateBuffer-dstBuffer-00034', bound: 'VUID-vkCmdUpdateBuffer-dstBuffer-00035' },
    at,
  );
  yield* checkOffsetInside(dstBuffer, dstOffset, 'VUID-vkCmdUpdateBuffer-dstOffset-00032', at.field('dstOffset'));
  yield* checkMultiple(dstOffset, WORD, 'VUID-vkCmdUpdateBuffer-dstOffset-00036', at.field('dstOffset'));
  yield* checkSizeFits(dstBuffer, dstOffset, dataSize, 'VUID-vkCmdUpdateBuffer-dataSize-00033', at.field('dataSize'));
  yield* checkMultiple(dataSize, WORD, 'VUID-vkCmdUpdateBuffer-dataSize-00038', at.field('dataSize'));
  if (dataSize > LARGEST_UPDATE) {
    yield at
      .field('dataSize')
      .breaks('VUID-vkCmdUpdateBuffer-dataSize-00037', `is ${dataSize}, but must be at most ${LARGEST_UPDATE}.`);
  }
}
