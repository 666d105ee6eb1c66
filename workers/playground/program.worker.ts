// Runs one program, beside the devices that it makes.
import { expose, transfer } from 'comlink';
import { forwardConsole } from './console.ts';
import type { ProgramWorker } from './contract.ts';
import { programEnvironment } from './environment.ts';
import { holdLifeline } from './lifeline.ts';
import { linkProgram, positionInStack, type LinkedModule } from './link.ts';
import { toProblem } from './problems.ts';
import { RunRecorder } from './run-recorder.ts';
import { StallWatch } from './stall-watch.ts';

function moduleUrl(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

/** Makes a module that exports an object's members. It reaches the object through a global symbol. */
function publish(specifier: string, members: object): LinkedModule {
  const key = `tensorglass:${specifier}`;
  Reflect.set(globalThis, Symbol.for(key), members);
  const exports = Object.keys(members);
  return { url: moduleUrl(`export const { ${exports.join()} } = globalThis[Symbol.for('${key}')];`), exports };
}

const worker: ProgramWorker = {
  async run({ source, fileNames, device }, host) {
    // Deep enough to reach the program from anywhere in the library.
    Error.stackTraceLimit = 100;
    forwardConsole((line) => void host.report({ kind: 'log', line }));
    const recorder = new RunRecorder(device, (calls) => void host.report({ kind: 'progress', calls }));
    const stalls = new StallWatch(globalThis);
    const createVulkan: typeof recorder.createVulkan = async (options) =>
      stalls.watch(await recorder.createVulkan(options));
    const { modules, shown } = programEnvironment(host, fileNames, {
      createVulkan,
      recordCapture: recorder.recordCapture,
    });
    let captured: Promise<void> | undefined;
    const sendCapture = () =>
      (captured ??= recorder.finish().then((capture) => {
        const buffers = capture && 'value' in capture ? [capture.value.buffer] : [];
        return capture && host.report(transfer({ kind: 'captured', capture }, buffers));
      }));

    let programUrl: string | undefined;
    let failure: Promise<void> | undefined;
    const fail = (error: unknown) => {
      const position = programUrl && error instanceof Error ? positionInStack(error.stack, programUrl) : undefined;
      // The page ends this worker on a failure, so what was shown and recorded before it goes first.
      failure ??= shown()
        .then(sendCapture)
        .then(() => host.report({ kind: 'failed', problem: { position, ...toProblem(error) } }));
    };
    addEventListener('error', (event) => {
      event.preventDefault();
      fail(event.error);
    });
    addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      fail(event.reason);
    });

    try {
      const published = Object.entries(modules).map(
        ([name, members]) => [name, publish(name, stalls.counting(members))] as const,
      );
      programUrl = moduleUrl(linkProgram(source, new Map(published)));
      await import(/* @vite-ignore */ programUrl);
      await shown();
      // An unhandled rejection is announced by a task that is queued only when this one ends.
      await new Promise((resolve) => setTimeout(() => setTimeout(resolve)));
    } catch (error) {
      fail(error);
    }
    // The end of this call travels on another channel, and must not overtake the report.
    await (failure ?? sendCapture());
    await failure;
  },
};

holdLifeline();
expose(worker);
