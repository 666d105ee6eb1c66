// Every device here is made of one physical device, so its only index is 0 and its only mask is 1.
import type { Findings, Path } from '../call/path.ts';

export function* checkDeviceMask(mask: number, at: Path, vuids: { valid: string; nonZero?: string }): Findings {
  if (mask > 1) yield at.breaks(vuids.valid, `is 0x${mask.toString(16)}, but the device has only physical device 0.`);
  if (mask === 0 && vuids.nonZero) yield at.breaks(vuids.nonZero, 'is 0, but must name a physical device.');
}

export function* checkDeviceIndex(index: number, at: Path, vuid: string): Findings {
  if (index !== 0) yield at.breaks(vuid, `is ${index}, but the device has only physical device 0.`);
}
