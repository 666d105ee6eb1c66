import type { TexelFormat } from '../../formats/texel-formats.ts';
import type { Struct } from '../call/command.ts';

/** The colour is a union: each member is a view of the same bits, whichever one was written. */
export function colourMembers({ float32, int32, uint32 }: Struct<'VkClearColorValue'>) {
  const bits = new ArrayBuffer(16);
  const members = { float32: new Float32Array(bits), int32: new Int32Array(bits), uint32: new Uint32Array(bits) };
  if (float32) members.float32.set(float32);
  else members.uint32.set(uint32 ?? int32 ?? []);
  return members;
}

export const colourMemberFor = ({ numeric }: TexelFormat) =>
  numeric === 'UINT' ? 'uint32' : numeric === 'SINT' ? 'int32' : 'float32';
