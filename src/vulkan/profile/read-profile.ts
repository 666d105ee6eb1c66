import { extensions as offeredExtensions } from '../../registry/generated/extensions.ts';
import type { VkQueueFamilyProperties } from '../../registry/generated/filled.ts';
import type { VkFormat } from '../../registry/generated/names.ts';
import { enumByName, enumNames, suggestion } from '../../registry/index.ts';
import { Path } from '../call/path.ts';
import { mismatch, readInteger, readMask, readString } from '../call/read-values.ts';
import { API_VERSION_1_3, apiVersionOf } from '../device/versions.ts';
import { ArgumentError, ProfileError } from '../errors.ts';
import defaultProfile from './default-profile.json';
import { resolveProfile } from './named.ts';
import type { FeatureName, FormatFeatures, Profile, Properties, Quirks } from './profile.ts';
import { readQuirks } from './quirks.ts';
import { asRecord, bitNames, readStructs, registryName } from './read-struct.ts';
import { refuseImpossibleSizes } from './sizes.ts';

type Values = Record<string, unknown>;

/** Core Vulkan requires these, so a profile need not list them. */
const REQUIRED_FEATURES = {
  timelineSemaphore: true,
  synchronization2: true,
  maintenance4: true,
  uniformBufferStandardLayout: true,
  shaderIntegerDotProduct: true,
  shaderZeroInitializeWorkgroupMemory: true,
  vulkanMemoryModel: true,
  vulkanMemoryModelDeviceScope: true,
};
const NOT_EMULATED = /^(sparse|protectedMemory$)/;
const NOT_EMULATED_BY_QUEUES = /SPARSE|PROTECTED/;

/** The few members whose names changed when their struct was promoted, under the newer names. */
export const RENAMED_PROPERTIES: Readonly<Record<string, keyof Properties>> = {
  supportedStages: 'subgroupSupportedStages',
  supportedOperations: 'subgroupSupportedOperations',
  quadOperationsInAllStages: 'subgroupQuadOperationsInAllStages',
};

function fail(at: Path, problem: string): never {
  throw new ArgumentError(at.toString(), problem);
}

function asList(value: unknown, at: Path): unknown[] {
  if (Array.isArray(value)) return value;
  if (value === undefined) fail(at, 'this list is missing.');
  throw mismatch(at, 'a list', value);
}

/** Gathers the blocks of capabilities that a file's first profile lists. */
class ProfileBuilder {
  readonly extensions = new Map<string, number>();
  readonly features: Values = { ...REQUIRED_FEATURES };
  readonly properties: Values = {};
  readonly formats = new Map<VkFormat, Values>();
  readonly queueFamilies: VkQueueFamilyProperties[] = [];
  readonly quirks: Quirks;

  constructor(json: unknown, at: Path) {
    const file = asRecord(json, at);
    const [name, entry] = Object.entries(asRecord(file.profiles, at.field('profiles')))[0] ?? [];
    if (name === undefined) fail(at, 'this is not a Vulkan Profiles file: it has no entry under "profiles".');
    this.quirks = readQuirks(file.tensorglass, at.field('tensorglass'));
    const here = at.field('profiles', name);
    const profile = asRecord(entry, here);
    if (profile['api-version'] !== undefined) this.addVersion(profile['api-version'], here.field('api-version'));
    const blocks = asRecord(file.capabilities, at.field('capabilities'));
    const added = new Set<string>();
    for (const [listed, listedAt] of here
      .field('capabilities')
      .each(asList(profile.capabilities, here.field('capabilities')))) {
      // A nested list holds alternatives, of which a device needs one.
      const block = readString(Array.isArray(listed) ? (listed[0] ?? listed) : listed, listedAt);
      if (!Object.hasOwn(blocks, block))
        fail(listedAt, `"capabilities" has no "${block}".${suggestion(block, Object.keys(blocks))}`);
      if (!added.has(block)) this.addBlock(blocks[block], at.field('capabilities', block));
      added.add(block);
    }
  }

  private addVersion(value: unknown, at: Path): void {
    const parts = /^(\d)\.(\d+)(?:\.(\d+))?$/.exec(readString(value, at));
    if (!parts) throw mismatch(at, 'a version such as "1.3.0"', value);
    this.properties.apiVersion = apiVersionOf(Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0));
  }

  private addBlock(value: unknown, at: Path): void {
    const block = asRecord(value, at);
    for (const [name, version] of Object.entries(asRecord(block.extensions, at.field('extensions')))) {
      if (!Object.hasOwn(offeredExtensions, name) || offeredExtensions[name]?.level !== 'device') continue;
      this.extensions.set(name, Number(readInteger(version, 'uint32_t', at.field('extensions', name))));
    }
    for (const [, { features, ...members }] of readStructs(block.features, at.field('features'))) {
      Object.assign(this.features, features, members);
    }
    for (const [, members] of readStructs(block.properties, at.field('properties'))) this.addProperties(members);
    for (const [name, structs] of Object.entries(asRecord(block.formats, at.field('formats')))) {
      this.addFormat(name, structs, at.field('formats', name));
    }
    const familiesAt = at.field('queueFamiliesProperties');
    for (const [family, here] of familiesAt.each(asList(block.queueFamiliesProperties ?? [], familiesAt))) {
      this.addQueueFamily(family, here);
    }
  }

  private addProperties({ properties, limits, sparseProperties, ...members }: Values): void {
    for (const nested of [properties, limits, sparseProperties]) if (nested) this.addProperties(nested as Values);
    for (const [name, value] of Object.entries(members)) this.properties[RENAMED_PROPERTIES[name] ?? name] = value;
  }

  private addFormat(name: string, structs: unknown, at: Path): void {
    const known = enumByName(registryName(name, 'VkFormat'));
    if (known?.type !== 'VkFormat') fail(at, `there is no format ${name}.${suggestion(name, enumNames('VkFormat'))}`);
    const features = this.formats.get(known.name as VkFormat) ?? {};
    this.formats.set(known.name as VkFormat, features);
    for (const [, { formatProperties, ...members }] of readStructs(structs, at)) {
      // The 32-bit and the 64-bit masks agree on the bits that both have.
      for (const [member, bits] of Object.entries({ ...(formatProperties as Values), ...members })) {
        const type = 'VkFormatFeatureFlagBits2';
        features[member] = bitNames(type, readMask(bits, type, at) | readMask(features[member], type, at));
      }
    }
  }

  private addQueueFamily(structs: unknown, at: Path): void {
    const family = { queueFlags: [] as VkQueueFamilyProperties['queueFlags'], queueCount: 0, timestampValidBits: 0 };
    for (const [, { queueFamilyProperties, ...members }] of readStructs(structs, at)) {
      Object.assign(family, queueFamilyProperties, members);
    }
    family.queueFlags = family.queueFlags.filter((flag) => !NOT_EMULATED_BY_QUEUES.test(flag));
    if (family.queueCount === 0)
      fail(at, 'a queue family needs a VkQueueFamilyProperties with a queueCount of 1 or more.');
    this.queueFamilies.push({ minImageTransferGranularity: { width: 1, height: 1, depth: 1 }, ...family });
  }
}

function build(json: unknown): ProfileBuilder {
  try {
    return new ProfileBuilder(json, Path.of('profile'));
  } catch (error) {
    throw error instanceof ArgumentError ? new ProfileError(error.message) : error;
  }
}

let defaults: ProfileBuilder | undefined;

/** Reads a parsed Vulkan Profiles file, or a built-in one by its name. Limits and queue families that it leaves out are the default device's. */
export function readProfile(json?: unknown): Profile {
  defaults ??= build(defaultProfile);
  const { extensions, features, properties, formats, queueFamilies, quirks } =
    json === undefined ? defaults : build(resolveProfile(json));
  // Each member was read by the schema that its type was generated from.
  const merged = { ...defaults.properties, ...properties } as Properties;
  const advertised = Object.keys(features).filter((name) => features[name] === true && !NOT_EMULATED.test(name));
  const isPastOurs = merged.apiVersion >= apiVersionOf(1, 4);
  const profile: Profile = {
    extensions,
    features: new Set(advertised as FeatureName[]),
    properties: { ...merged, apiVersion: isPastOurs ? API_VERSION_1_3 : merged.apiVersion },
    quirks,
    formats: formats as Map<VkFormat, FormatFeatures>,
    queueFamilies: queueFamilies.length > 0 ? queueFamilies : defaults.queueFamilies,
  };
  refuseImpossibleSizes(profile);
  return profile;
}
