// The rules for what a running shader does with device addresses.
import type { ShaderReport } from '../../gpu/shader/dispatch.ts';
import type { Site } from '../../spirv/reflection.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Addresses } from '../identity/addresses.ts';
import { hex } from '../identity/blob.ts';
import { describeSite } from '../pipeline/describe.ts';
import type { Execution } from './dispatch.ts';

/** So far past a buffer's end, or above zero, an address is taken for an index that went too far. */
const NEAR = 65536n;

export function* addressFindings(report: ShaderReport<Execution>, site: Site, address: bigint, at: Path): Findings {
  const { pipeline } = report.tag;
  const { size = 0, alignment } = site.span ?? {};
  const verb = site.operation === 'address-load' ? 'reads' : site.operation === 'address-store' ? 'writes' : 'updates';
  const who = `in ${pipeline}, invocation [${report.invocation.join(', ')}] on ${describeSite(site)}`;
  const access = `${who} ${verb} ${size} byte${size === 1 ? '' : 's'} at the device address ${hex(address)}`;
  if (report.kind === 'misaligned-address') {
    const message = `${access}, but promises a multiple of ${alignment}. In GLSL, buffer_reference_align says what is promised: 16 by default.`;
    yield at.breaks('VUID-RuntimeSpirv-PhysicalStorageBuffer64-06315', message);
  } else {
    const message = `${access}, ${whereIs(pipeline.device.addresses, address)}.`;
    yield at.breaks('VUID-RuntimeSpirv-PhysicalStorageBuffer64-11819', message);
  }
}

function whereIs(addresses: Addresses, address: bigint): string {
  if (address < NEAR) return address === 0n ? 'which is null' : `which is ${address} bytes past null`;
  const former = addresses.buffersAt(address).length === 0 ? addresses.formerOwner(address) : undefined;
  if (former) return `which belonged to ${former} until that was destroyed`;
  const before = addresses.addressable().findLast((range) => range.address <= address);
  const end = before ? before.address + BigInt(before.range.size) : 0n;
  const [buffer] = address < end + NEAR ? addresses.buffersAt(address < end ? address : end - 1n) : [];
  if (buffer?.address === undefined) {
    return 'which no bound buffer with VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT covers';
  }
  return `which is byte ${address - buffer.address} of ${buffer}, but that has ${buffer.size} bytes`;
}
