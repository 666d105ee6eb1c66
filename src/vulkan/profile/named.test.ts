import { expect, test } from 'vitest';
import { profileWith } from '../testing/profiles.ts';
import { PROFILE_NAMES, resolveProfile } from './named.ts';
import { readProfile } from './read-profile.ts';

const sized = (VkPhysicalDeviceDescriptorBufferPropertiesEXT) =>
  profileWith({ properties: { VkPhysicalDeviceDescriptorBufferPropertiesEXT } });
const tensorSized = (VkPhysicalDeviceDescriptorBufferTensorPropertiesARM) =>
  profileWith({ properties: { VkPhysicalDeviceDescriptorBufferTensorPropertiesARM } });
const quirky = (quirks) => ({ ...profileWith({}), tensorglass: { quirks } });
const split = (combinedImageSamplerDescriptorSize) =>
  sized({
    combinedImageSamplerDescriptorSingleArray: false,
    sampledImageDescriptorSize: 24,
    samplerDescriptorSize: 16,
    combinedImageSamplerDescriptorSize,
  });

test.each(Object.keys(PROFILE_NAMES))('%s is a file that can be saved, and a copy', (name) => {
  const file = resolveProfile(name);
  expect(readProfile(JSON.parse(JSON.stringify(file)))).toEqual(readProfile(name));
  file.capabilities.device.extensions = {};
  expect(readProfile(name).extensions.has('VK_ARM_tensors')).toBe(true);
});

test('each has a device name of its own', () => {
  const names = ['default', 'minimal', 'awkward'].map((name) => readProfile(name).properties.deviceName);
  expect(names).toEqual(['tensorglass', 'tensorglass minimal', 'tensorglass awkward']);
});

test('awkward keeps every feature and format, and none of its descriptor sizes is a multiple of another', () => {
  const [awkward, usual] = [readProfile('awkward'), readProfile()];
  expect([awkward.features, awkward.formats]).toEqual([usual.features, usual.formats]);
  expect(awkward.quirks).toEqual({ bindingOffsets: 'scattered', linearRowAlignment: 256, freshMemory: 'junk' });
  const sizes = Object.entries(awkward.properties).filter(([name]) =>
    /(?<!Attachment|Structure)DescriptorSize$/.test(name),
  );
  expect(sizes).toHaveLength(13);
  for (const [name, size] of sizes) expect(sizes.filter(([, other]) => other % size === 0n)).toEqual([[name, size]]);
});

test('no maximum of minimal is above the default, and it lacks optional features', () => {
  const [minimal, usual] = [readProfile('minimal'), readProfile()];
  const maxima = Object.keys(usual.properties).filter((name) => name.startsWith('max'));
  const exceeds = (name) =>
    [minimal.properties[name]].flat().some((value, i) => value > [usual.properties[name]].flat()[i]);
  expect(maxima.filter(exceeds)).toEqual([]);
  expect(['tensors', 'tensorNonPacked', 'shaderInt8'].map((name) => minimal.features.has(name))).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  [
    'samplerDescriptorSize is 15, but a descriptor takes 16 to 256',
    sized({ samplerDescriptorSize: 15 }),
    sized({ samplerDescriptorSize: 16 }),
  ],
  [
    'tensorDescriptorSize is 257',
    tensorSized({ tensorDescriptorSize: 257 }),
    tensorSized({ tensorDescriptorSize: 256 }),
  ],
  [
    'imageCaptureReplayDescriptorDataSize is 7',
    sized({ imageCaptureReplayDescriptorDataSize: 7 }),
    sized({ imageCaptureReplayDescriptorDataSize: 8 }),
  ],
  [
    'tensorViewCaptureReplayDescriptorDataSize is 0',
    tensorSized({ tensorViewCaptureReplayDescriptorDataSize: 0 }),
    tensorSized({ tensorViewCaptureReplayDescriptorDataSize: 1001 }),
  ],
  ['plus samplerDescriptorSize: 40', split(48), split(40)],
  [
    'descriptorBufferOffsetAlignment is 0',
    sized({ descriptorBufferOffsetAlignment: 0 }),
    sized({ descriptorBufferOffsetAlignment: 1 }),
  ],
  ['Did you mean awkward?', 'akward', 'awkward'],
  ['no built-in profile "constructor"', 'constructor', 'default'],
  ['Did you mean freshMemory?', quirky({ freshMemoy: 'junk' }), quirky({ freshMemory: 'junk' })],
  [
    'quirks.bindingOffsets: expected "packed" or "scattered"',
    quirky({ bindingOffsets: true }),
    quirky({ bindingOffsets: 'packed' }),
  ],
  ['expected a power of two', quirky({ linearRowAlignment: 48 }), quirky({ linearRowAlignment: 64 })],
])('is refused: %s', (says, bad, good) => {
  expect(() => readProfile(bad)).toThrow(
    expect.objectContaining({ name: 'ProfileError', message: expect.stringContaining(says) }),
  );
  expect(() => readProfile(good)).not.toThrow();
});

test('the sizes of a device that lacks the feature are of no concern', () => {
  const file = sized({ bufferCaptureReplayDescriptorDataSize: 0 });
  file.capabilities.block.features = {
    VkPhysicalDeviceDescriptorBufferFeaturesEXT: { descriptorBufferCaptureReplay: false },
  };
  expect(readProfile(file).properties.bufferCaptureReplayDescriptorDataSize).toBe(0n);
});
