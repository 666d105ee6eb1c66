// The page of `tensorglass dispatch`. Its one job has no lines to follow, so it does without a worker's start.
import { recordForHost } from '../../../workers/script-capture.ts';
import type { DispatchReport, DispatchRequest } from '../../../workers/script-contract.ts';
import { bytesOrReason } from '../../../workers/script-files.ts';
import { prepare, profile, sharedDevice } from '../../../workers/script-setup.ts';
import { describeFailure } from '../../capture/script-error.ts';
import { packedSize } from '../../formats/tensor-data.ts';
import { openDevice } from '../../helpers/open-device.ts';
import { runShader } from '../../helpers/shader/run-shader.ts';
import { createVulkan, type Vulkan } from '../../vulkan/create-vulkan.ts';
import { ValidationError, type Print, type Warning } from '../../vulkan/errors.ts';
import type { DispatchPage } from './contract.ts';

const exchange = (init?: RequestInit) => fetch('arrays', init).then(bytesOrReason);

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
async function dispatch(request: DispatchRequest): Promise<DispatchReport> {
  const heard = { prints: [] as Print[], warnings: [] as Warning[] };
  const recording = recordForHost();
  let vk: Vulkan | undefined;
  try {
    vk = await createVulkan({
      profile,
      gpuDevice: await sharedDevice(),
      onPrint: (print) => heard.prints.push(print),
      onWarning: (warning) => heard.warnings.push(warning),
    });
    if (request.capture) recording.start(vk);
    await run(vk, request);
    return { ...heard, ...(await recording.deliver()) };
  } catch (error) {
    const cause =
      error instanceof ValidationError ? { violations: error.violations } : { error: describeFailure(error) };
    return { ...heard, ...cause, ...(await recording.deliver()) };
  } finally {
    vk?.destroy();
  }
}

globalThis.cliPage = {
  prepare,
  dispatch: async (json) => JSON.stringify(await dispatch(JSON.parse(json) as DispatchRequest)),
} satisfies DispatchPage;
