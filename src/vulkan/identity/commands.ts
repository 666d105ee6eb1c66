import type { CommandTable } from '../call/command.ts';
import type { Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { Buffer } from '../memory/buffer.ts';
import { encodeBlob, type OpaqueDataKind } from './blob.ts';
import { sizePropertyOf } from './kinds.ts';
import {
  checkGetBufferAddress,
  checkGetBufferOpaqueAddress,
  checkGetMemoryOpaqueAddress,
  checkGetOpaqueData,
  type FlaggedObject,
} from './rules.ts';

/** The rules have made sure that the object has what is asked of it. */
function known<Value>(value: Value | undefined, object: FlaggedObject): Value {
  if (value === undefined) throw new Error(`${object} has neither an address nor a slot.`);
  return value;
}

/** The member of pInfo that holds the object is named as its kind is. */
function opaqueDataCommand<Kind extends OpaqueDataKind>(kind: Kind) {
  interface Query {
    readonly device: Device;
    readonly pInfo: Readonly<Record<Kind, FlaggedObject>>;
    readonly pData: { readonly size: bigint } | null;
  }
  return {
    check: ({ device, pInfo, pData }: Query, at: Path) =>
      checkGetOpaqueData(device, kind, pInfo[kind], pData?.size, at),
    run({ device, pInfo }: Query) {
      const object: FlaggedObject = pInfo[kind];
      const identity = known(object instanceof Buffer ? object.opaqueAddress : device.slots.of(object), object);
      return encodeBlob(kind, Number(identity), Number(device.properties[sizePropertyOf(kind)]));
    },
  };
}

export const identityCommands = {
  vkGetBufferDeviceAddress: {
    check: checkGetBufferAddress,
    run: ({ pInfo: { buffer } }) => known(buffer.address, buffer),
  },
  vkGetBufferOpaqueCaptureAddress: {
    check: checkGetBufferOpaqueAddress,
    run: ({ pInfo: { buffer } }) => known(buffer.opaqueAddress, buffer),
  },
  vkGetDeviceMemoryOpaqueCaptureAddress: {
    check: checkGetMemoryOpaqueAddress,
    run: ({ pInfo }) => pInfo.memory.address,
  },
  vkGetBufferOpaqueCaptureDescriptorDataEXT: opaqueDataCommand('buffer'),
  vkGetImageOpaqueCaptureDescriptorDataEXT: opaqueDataCommand('image'),
  vkGetImageViewOpaqueCaptureDescriptorDataEXT: opaqueDataCommand('imageView'),
  vkGetSamplerOpaqueCaptureDescriptorDataEXT: opaqueDataCommand('sampler'),
  vkGetTensorOpaqueCaptureDescriptorDataARM: opaqueDataCommand('tensor'),
  vkGetTensorViewOpaqueCaptureDescriptorDataARM: opaqueDataCommand('tensorView'),
} satisfies Partial<CommandTable>;
