// Which pixel format and colour space the buffers get.
import { AXES, measure, mergeDimensions, type Entry } from './dimensions.ts';
import { COLOR_SPACE_PREFERENCE, PIXEL_FORMAT_NAMES, traitsOf, type PixelFormat } from './formats.ts';
import { claimOf, Conflict, Ledger, type Decided, type Party } from './ledger.ts';
import type { Claim, ImageSettings, SysmemConstraints } from './types.ts';

const MOST_IMAGE_ENTRIES = 64;
const ANY = 'DO_NOT_CARE';

type Participant = Party<SysmemConstraints>;

const formatsClaim = ({ name, wishes }: Participant) =>
  claimOf(name, 'pixelFormat', wishes.images?.map(({ pixelFormat }) => pixelFormat) ?? []);
const colorsClaim = ({ name, wishes }: Entry) => claimOf(name, `${wishes.pixelFormat} colorSpaces`, wishes.colorSpaces);
const takesAnyColor = ({ wishes }: Entry) => wishes.colorSpaces.includes(ANY);

export function checkOwnImages(party: Participant): void {
  const { name, wishes } = party;
  const formats = wishes.images?.map(({ pixelFormat }) => pixelFormat) ?? [];
  if (formats.length > MOST_IMAGE_ENTRIES)
    throw new Conflict(`At most ${MOST_IMAGE_ENTRIES} entries are allowed`, [claimOf(name, 'images', formats.length)]);
  if (new Set(formats).size < formats.length || (formats.length > 1 && formats.includes(ANY)))
    throw new Conflict('Two entries of one participant cover the same pixel format', [formatsClaim(party)]);
  for (const image of wishes.images ?? []) checkEntry({ name, wishes: image });
}

function checkEntry(entry: Entry): void {
  const { name, wishes } = entry;
  const { pixelFormat, colorSpaces } = wishes;
  const refuseColors = (problem: string) => new Conflict(problem, [colorsClaim(entry)]);
  if (colorSpaces.length === 0) throw refuseColors('An entry needs a colour space');
  if (takesAnyColor(entry) && colorSpaces.length > 1) throw refuseColors(`${ANY} must be alone in its list`);
  const illegal = colorSpaces.find((space) => space !== ANY && !traitsOf(pixelFormat).colorSpaces.includes(space));
  if (illegal) throw refuseColors(`${illegal} is not a colour space of ${pixelFormat}`);
  for (const axis of AXES) {
    const alignment = wishes.sizeAlignment?.[axis] ?? 1;
    if (alignment === 0 || (alignment & (alignment - 1)) !== 0)
      throw new Conflict('An alignment must be a power of two', [claimOf(name, `sizeAlignment.${axis}`, alignment)]);
  }
  if (wishes.bytesPerRowDivisor === 0)
    throw new Conflict('A divisor cannot be 0', [claimOf(name, 'bytesPerRowDivisor', 0)]);
  mergeDimensions(pixelFormat, [entry], new Ledger());
}

/** A format that everyone lists, but that cannot be chosen. */
interface Dropped {
  readonly why: string;
  readonly claims: readonly Claim[];
}

function isLinear({ wishes: image }: Entry, { wishes: { usage } }: Participant): boolean {
  if (image.pixelFormatModifier) return image.pixelFormatModifier === 'LINEAR';
  return image.pixelFormat !== ANY && !usage.includes('none');
}

function intersect(format: PixelFormat, parties: readonly Participant[], ledger: Ledger) {
  const entries: Entry[] = [];
  let hasModifier = false;
  for (const party of parties) {
    const wishes = party.wishes.images?.find(({ pixelFormat }) => pixelFormat === format || pixelFormat === ANY);
    if (!wishes) return undefined;
    const entry = { name: party.name, wishes };
    entries.push(entry);
    hasModifier ||= isLinear(entry, party);
  }
  if (entries.every(({ wishes }) => wishes.pixelFormat === ANY)) return undefined;
  const drop = (why: string, claims: readonly Claim[]): Dropped => {
    ledger.note('candidate', why, { value: 'dropped', claims });
    return { why: `${format}: ${why}`, claims };
  };

  const choosy = entries.filter((entry) => !takesAnyColor(entry));
  const colorSpace = COLOR_SPACE_PREFERENCE.find(
    (space) =>
      traitsOf(format).colorSpaces.includes(space) && choosy.every(({ wishes }) => wishes.colorSpaces.includes(space)),
  );
  if (!colorSpace) return drop('no colour space in common', choosy.map(colorsClaim));
  const alphas = entries.flatMap(({ name, wishes: { isAlphaPresent } }) =>
    isAlphaPresent === undefined ? [] : [{ isAlphaPresent, claim: claimOf(name, 'isAlphaPresent', isAlphaPresent) }],
  );
  const alphaClaims = alphas.map(({ claim }) => claim);
  if (new Set(alphaClaims.map(({ value }) => value)).size > 1) return drop('no agreement on alpha', alphaClaims);
  const isAlphaPresent = alphas[0]?.isAlphaPresent;
  if (isAlphaPresent !== undefined)
    ledger.note('isAlphaPresent', 'all must agree', { value: isAlphaPresent, claims: alphaClaims });

  // A conflict here fails the collection, even if the format would not have been chosen.
  const dimensions = mergeDimensions(format, entries, ledger);
  if (choosy.length === 0) return drop('nobody names a colour space', entries.map(colorsClaim));
  const modifierClaims = entries.map(({ name }) => claimOf(name, 'pixelFormatModifier', ANY));
  if (!hasModifier) return drop('nobody names a modifier', modifierClaims);
  const color = { value: colorSpace, claims: choosy.map(colorsClaim) };
  return { format, color, colorClaims: entries.map(colorsClaim), isAlphaPresent, dimensions };
}

/** Undefined for raw buffers. */
export function chooseImage(
  all: readonly Participant[],
  ledger: Ledger,
): { settings: ImageSettings; bytes: Decided } | undefined {
  const parties = all.filter(({ wishes }) => wishes.images?.length);
  if (parties.length === 0) return undefined;
  const candidates = PIXEL_FORMAT_NAMES.flatMap((format) => intersect(format, parties, ledger.about(format)) ?? []);
  const chosen = candidates.find((candidate) => 'format' in candidate);
  const asked = parties.map(formatsClaim);
  if (!chosen) {
    const dropped = candidates.filter((candidate) => 'why' in candidate);
    if (dropped.length === 0) throw new Conflict('No pixel format is named by someone and listed by all', asked);
    const claims = dropped.flatMap((candidate) => candidate.claims);
    throw new Conflict(`No pixel format is left (${dropped.map(({ why }) => why).join('; ')})`, claims);
  }
  const { format, color, colorClaims, isAlphaPresent, dimensions } = chosen;
  const claims = asked.filter(({ value }) => value !== ANY);
  ledger.note('pixelFormat', 'of those that suit everyone, the lowest enum value', { value: format, claims }, asked);
  const account = ledger.about(format);
  account.note('colorSpace', "the first in Sysmem's order of preference that all list", color, colorClaims);
  const { settings, bytes } = measure(format, dimensions, account);
  const alpha = isAlphaPresent !== undefined && { isAlphaPresent };
  return { settings: { ...settings, colorSpace: color.value, ...alpha }, bytes };
}
