// What all the jobs of one command have in common.
import { parseJson } from '../src/capture/json.ts';
import { MAX_PROFILE_BYTES } from '../src/capture/limits.ts';
import { messageOf } from '../src/capture/script-error.ts';
import { decodeText } from '../src/formats/text.ts';
import { requestDevice, WebGpuUnavailableError } from '../src/gpu/request-device.ts';
import { createVulkan } from '../src/vulkan/create-vulkan.ts';
import { PROFILE_NAMES } from '../src/vulkan/profile/named.ts';
import { readFile } from './script-files.ts';

/** As `prepare` has read it. */
export let profile: unknown;

/** A file comes before a built-in profile of the same name, so that a new name never takes a user's file away. */
async function readProfile(nameOrPath: string): Promise<unknown> {
  let bytes;
  try {
    bytes = await readFile(nameOrPath, MAX_PROFILE_BYTES);
  } catch (cause) {
    if (Object.hasOwn(PROFILE_NAMES, nameOrPath)) return nameOrPath;
    const names = Object.keys(PROFILE_NAMES).join(', ');
    throw /^[\w-]+$/.test(nameOrPath)
      ? new Error(`${messageOf(cause)}. The built-in ones are ${names}.`, { cause })
      : cause;
  }
  return parseJson(decodeText(bytes));
}

let keptDevice: GPUDevice | undefined;

/** Replays and dispatches share a device for as long as it lives, and with it the kernels that they have compiled. */
export async function sharedDevice(): Promise<GPUDevice> {
  if (!keptDevice) {
    keptDevice = await requestDevice();
    void keptDevice.lost.then(() => (keptDevice = undefined));
  }
  return keptDevice;
}

/** Loads the profile, from a file or else by its name, and tries the GPU; gives the reason if no job could run. */
export async function prepare(profilePath: string | undefined): Promise<string | undefined> {
  try {
    if (profilePath !== undefined) profile = await readProfile(profilePath);
    (await createVulkan({ profile, gpuDevice: await sharedDevice() })).destroy();
    return undefined;
  } catch (error) {
    const profileAtFault = profilePath !== undefined && !(error instanceof WebGpuUnavailableError);
    return profileAtFault ? `cannot use the profile ${profilePath}: ${messageOf(error)}` : messageOf(error);
  }
}
