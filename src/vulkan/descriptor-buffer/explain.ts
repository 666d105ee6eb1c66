// Says what is wrong with a slot that a shader reached, and where the descriptor that was meant may be.
import { ALL_ZEROS, GARBAGE, lookUp } from './lookup.ts';
import { decodeDescriptor, intactLength } from './bytes.ts';
import type { DispatchCommand } from '../dispatch/dispatch-rules.ts';
import type { Fault } from '../dispatch/resolve.ts';
import type { Part } from './slot-array.ts';
import type { SlotSource } from './slot-source.ts';

/** How far from a bad slot to look for descriptors that went astray. */
const SEARCH_DISTANCE = 4096;
const SHOWN_BYTES = 16;

export const hexOf = (bytes: Uint8Array) => [...bytes].map((byte) => byte.toString(16).padStart(2, '0')).join(' ');

export interface SlotFault {
  readonly vuid: string;
  readonly text: string;
}

export function explainSlot(
  command: DispatchCommand,
  source: SlotSource,
  element: number,
  faults: readonly Fault[],
): SlotFault[] {
  const { slots, buffer, bindingIndex, setOffset, bindingOffset } = source;
  const pieces = source.partsAt(element);
  const badIndex = Math.max(
    slots.parts.findIndex(
      ({ type }, at) => faults[0] && lookUp(slots.device, type, pieces.slice(at)) === faults[0].problem,
    ),
    0,
  );
  const [part, bytes] = [slots.parts[badIndex], pieces[badIndex]];
  if (!part || !bytes) return [];
  const start = part.offset + element * part.size;
  const terms = [`set at ${setOffset}`, `binding at +${bindingOffset}`];
  if (badIndex > 0) terms.push(`its samplers at +${part.offset - Number(setOffset + bindingOffset)}`);
  if (slots.binding.count > 1) terms.push(`${element} × ${part.size} bytes`);
  const expected = `it expects a ${part.type} descriptor at byte ${start} of descriptor buffer ${bindingIndex}, ${buffer} (${terms.join(', ')})`;

  const invalid = `VUID-${command}-None-08116`;
  const obstacle = slots.obstacleAt(element);
  if (obstacle) return [{ vuid: obstacle.vuid ?? invalid, text: `${expected}, and that slot ${obstacle.problem}.` }];
  return faults.map(({ rule, problem }) => {
    const shown =
      problem === GARBAGE ? ` (${hexOf(bytes.subarray(0, SHOWN_BYTES))}${bytes.length > SHOWN_BYTES ? ' …' : ''})` : '';
    const hint =
      problem === GARBAGE || problem === ALL_ZEROS || intactLength(bytes) < bytes.length
        ? nearest(source, part, start)
        : '';
    return {
      vuid: rule === 'None-08114' ? invalid : `VUID-${command}-${rule}`,
      text: `${expected}, and that slot ${problem}${shown}.${hint}`,
    };
  });
}

/** Names the closest descriptor that starts where the array has no slot, as that shows how its offset went wrong. */
function nearest({ slots }: SlotSource, part: Part, start: number): string {
  const { copy, device, binding } = slots;
  const around = {
    start: Math.max(start - SEARCH_DISTANCE, 0),
    end: Math.min(start + SEARCH_DISTANCE, copy.bytes.length),
  };
  device.mappings.before([{ reads: [copy.rangeOf(around)], writes: [] }]);
  const isSlot = (at: number) =>
    at >= part.offset && at < part.offset + binding.count * part.size && (at - part.offset) % part.size === 0;
  for (let distance = 1; distance < SEARCH_DISTANCE; distance++) {
    for (const at of [start - distance, start + distance]) {
      if (at < around.start || at >= around.end || isSlot(at)) continue;
      if (decodeDescriptor(copy.bytes.subarray(at, at + SHOWN_BYTES))?.type !== part.type) continue;
      if (copy.unknownIn({ start: at, end: at + SHOWN_BYTES }).length > 0) continue;
      return ` Such a descriptor does start at byte ${at}, ${distance} bytes ${at < start ? 'earlier' : 'later'}.`;
    }
  }
  return '';
}
