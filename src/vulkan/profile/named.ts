import { suggestion } from '../../registry/index.ts';
import { ProfileError } from '../errors.ts';
import { AWKWARD, MINIMAL_LIMITS, withFewFeatures } from './changes.ts';
import defaultProfile from './default-profile.json';
import { PROFILE_NAMES, type ProfileName } from './names.ts';

export { PROFILE_NAMES, type ProfileName };

function fileOf(name: ProfileName, blocks: object, extras: object = {}): object {
  const label = `tensorglass ${name}`;
  // The inspector shows the name, and so which device a capture is from.
  const capabilities = { ...blocks, name: { properties: { VkPhysicalDeviceProperties: { deviceName: label } } } };
  const entry = {
    ...defaultProfile.profiles.VP_TENSORGLASS_default,
    label,
    description: PROFILE_NAMES[name],
    capabilities: Object.keys(capabilities),
  };
  return { capabilities, profiles: { [`VP_TENSORGLASS_${name}`]: entry }, ...extras };
}

const { device } = defaultProfile.capabilities;

const FILES: Record<ProfileName, () => object> = {
  default: () => defaultProfile,
  minimal: () => fileOf('minimal', { device: withFewFeatures(device), limits: MINIMAL_LIMITS }),
  awkward: () =>
    fileOf(
      'awkward',
      { device, limits: MINIMAL_LIMITS, sizes: AWKWARD.sizes },
      { tensorglass: { quirks: AWKWARD.quirks } },
    ),
};

/** The Vulkan Profiles file of a built-in profile, as a copy that may be changed. What is not a name is returned as it is. */
export function resolveProfile(profile: unknown = 'default'): unknown {
  if (typeof profile !== 'string') return profile;
  if (Object.hasOwn(FILES, profile)) return structuredClone(FILES[profile as ProfileName]());
  const names = Object.keys(PROFILE_NAMES);
  throw new ProfileError(
    `There is no built-in profile ${JSON.stringify(profile.slice(0, 80))}: they are ${names.join(', ')}.${suggestion(profile.slice(0, 80), names)}`,
  );
}
