// Turns the participants' constraints into settings, or into the reason why there are none.
import { checkOwnImages, chooseImage } from './images.ts';
import {
  claimOf,
  claimsOf,
  Conflict,
  fixed,
  larger,
  Ledger,
  requireAtMost,
  type Decided,
  type Party,
  type Rule,
} from './ledger.ts';
import { checkOwnMemory, chooseMemory } from './memory.ts';
import { USAGES, type SysmemConstraints, type SysmemExplanation, type SysmemSettings, type Usage } from './types.ts';

const MOST_BUFFERS = 64;
const LARGEST_BUFFER = 2 ** 28;
const LARGEST_COLLECTION = 2 ** 30;

type Participant = Party<SysmemConstraints>;
export type Outcome = Pick<SysmemExplanation, 'fields' | 'settings' | 'failure'>;

const usageClaim = ({ name, wishes }: Participant) => claimOf(name, 'usage', wishes.usage);
const isReal = (usage: Usage) => usage !== 'none' && usage !== 'permit-allocation';

function checkAlone(party: Participant): void {
  const { usage, maxBufferCount } = party.wishes;
  if (usage.length === 0) throw new Conflict('Constraints need a usage, if only none', [usageClaim(party)]);
  if (usage.some(isReal) && !usage.every(isReal))
    throw new Conflict('The usages none and permit-allocation exclude the others', [usageClaim(party)]);
  if (maxBufferCount === 0)
    throw new Conflict('A maximum of 0 buffers cannot be met', [claimOf(party.name, 'maxBufferCount', 0)]);
  checkOwnMemory(party);
  checkOwnImages(party);
}

function mergeUsage(parties: readonly Participant[], ledger: Ledger): Usage[] {
  const usage = USAGES.filter((bit) => parties.some(({ wishes }) => wishes.usage.includes(bit)));
  const claims = parties.map(usageClaim);
  if (usage.every((bit) => bit === 'none')) throw new Conflict('Nobody has a use for the buffers', claims);
  ledger.note('usage', 'all of them', { value: usage.join(', '), claims });
  return usage;
}

function countBuffers(parties: readonly Participant[], ledger: Ledger): Decided {
  const merge = (field: Extract<keyof SysmemConstraints, `${string}BufferCount${string}`>, rule: Rule, start = 0) =>
    ledger.merge(parties, field, rule, start, (wishes) => wishes[field]);
  const parts = [
    merge('minBufferCountForCamping', 'sum'),
    merge('minBufferCountForDedicatedSlack', 'sum'),
    merge('minBufferCountForSharedSlack', 'largest'),
  ];
  const held = { value: parts.reduce((sum, { value }) => sum + value, 0), claims: claimsOf(...parts) };
  const least = merge('minBufferCount', 'largest');
  const most = merge('maxBufferCount', 'smallest', Infinity);
  const count = larger(held, least);
  ledger.note(
    'bufferCount',
    'camping and slack together, or the minimum if that is more',
    count,
    claimsOf(held, least),
  );
  if (count.value === 0) {
    const claims = parties.map(({ name }) => claimOf(name, 'minBufferCount', 0));
    throw new Conflict('Nobody asks for a buffer, by a minimum count, camping or slack', claims);
  }
  requireAtMost('The number of buffers needed', count, 'the most allowed', most);
  requireAtMost('The number of buffers needed', count, "Sysmem's limit", fixed(MOST_BUFFERS));
  return count;
}

function givesSize({ wishes: { memory, images = [] } }: Participant): boolean {
  const sizes = images.flatMap((image) => [image.minSize, image.requiredMaxSize, ...(image.requiredMaxSizeList ?? [])]);
  return Boolean(memory?.minSizeBytes) || sizes.some((size) => size && size.width + size.height > 0);
}

function sizeBuffers(parties: readonly Participant[], image: Decided | undefined, ledger: Ledger): Decided {
  if (!parties.some(givesSize)) {
    const claims = parties.map(({ name }) => claimOf(name, 'minSizeBytes', 0));
    throw new Conflict('Nobody gives a size, by minSizeBytes, minSize or requiredMaxSize', claims);
  }
  const least = ledger.merge(parties, 'minSizeBytes', 'largest', 1, ({ memory }) => memory?.minSizeBytes);
  const most = ledger.merge(parties, 'maxSizeBytes', 'smallest', Infinity, ({ memory }) => memory?.maxSizeBytes);
  const size = image ? larger(image, least) : least;
  ledger.note('sizeBytes', 'the largest image, or the minimum if that is more', size, claimsOf(size, least));
  requireAtMost('The size of a buffer', size, 'the largest allowed', most);
  requireAtMost('The size of a buffer', size, "Sysmem's limit", fixed(LARGEST_BUFFER));
  return size;
}

function settle(parties: readonly Participant[], ledger: Ledger): SysmemSettings {
  for (const party of parties) checkAlone(party);
  const usage = mergeUsage(parties, ledger);
  const count = countBuffers(parties, ledger);
  const memory = chooseMemory(parties, ledger);
  const image = chooseImage(parties, ledger);
  const size = sizeBuffers(parties, image?.bytes, ledger);
  const total = { value: count.value * size.value, claims: claimsOf(count, size) };
  requireAtMost('The size of the collection', total, "Sysmem's limit", fixed(LARGEST_COLLECTION));
  return { bufferCount: count.value, sizeBytes: size.value, usage, ...memory, ...(image && { image: image.settings }) };
}

/** Names must differ. Participants are taken in the order of their names, so that no other order shows. */
export function negotiate(parties: readonly Participant[]): Outcome {
  const ledger = new Ledger();
  const { fields } = ledger;
  const sorted = parties.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  try {
    return { fields, settings: settle(sorted, ledger) };
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
    return {
      fields,
      failure: { code: 'CONSTRAINTS_INTERSECTION_EMPTY', message: error.message, conflict: error.claims },
    };
  }
}
