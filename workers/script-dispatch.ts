import { describeFailure } from '../src/capture/script-error.ts';
import { packedSize } from '../src/formats/tensor-data.ts';
import { runShader } from '../src/helpers/shader/run-shader.ts';
import { createVulkan, openDevice, ValidationError, type Print, type Vulkan, type Warning } from '../src/index.ts';
import type { DispatchReport, DispatchRequest } from './script-contract.ts';

async function exchange(init?: RequestInit): Promise<Uint8Array> {
  const response = await fetch('arrays', init);
  if (!response.ok) throw new Error(await response.text());
  return new Uint8Array(await response.arrayBuffer());
}

async function run(vk: Vulkan, { codeSize, inputs, outputs, options }: DispatchRequest): Promise<void> {
  const received = await exchange();
  let offset = 0;
  const take = (size: number) => received.subarray(offset, (offset += size));
  const results = await runShader<string>(openDevice(vk), take(codeSize), {
    ...options,
    inputs: Object.fromEntries(
      inputs.map(({ name, format, shape }) => [name, { format, shape, bytes: take(packedSize(format, shape)) }]),
    ),
    outputs: Object.fromEntries(outputs.map(({ name, shape }) => [name, shape])),
  });
  // The browser would copy any other kind of body to whoever drives it, as text.
  const body = new Blob(outputs.map(({ name }) => results[name]?.bytes as Uint8Array<ArrayBuffer>));
  await exchange({ method: 'PUT', body });
}

/** Never rejects: the report says what failed. */
export async function dispatch(request: DispatchRequest, profile: unknown): Promise<DispatchReport> {
  const heard = { prints: [] as Print[], warnings: [] as Warning[] };
  let vk: Vulkan | undefined;
  try {
    vk = await createVulkan({
      profile,
      onPrint: (print) => heard.prints.push(print),
      onWarning: (warning) => heard.warnings.push(warning),
    });
    await run(vk, request);
    return heard;
  } catch (error) {
    if (error instanceof ValidationError) return { ...heard, violations: error.violations };
    return { ...heard, error: describeFailure(error) };
  } finally {
    vk?.destroy();
  }
}
