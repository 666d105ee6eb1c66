import type { OutOfMemory } from '../../gpu/gpu.ts';
import { ShaderBindingError, ShaderReporter } from '../../gpu/shader/program.ts';
import type { Context } from '../call/context.ts';
import { SlotsInFlight } from '../descriptor-buffer/in-flight.ts';
import { UnsupportedError, ValidationError, type Violation } from '../errors.ts';
import type { DeferredWork } from '../recording/recording.ts';
import type { Execution } from './dispatch.ts';
import { findingsOf, placeOf } from './execution-rules.ts';

/** What a device's shaders have to say about their execution, kept for the wait that follows. */
export class ShaderLog {
  reporter: ShaderReporter<Execution>;
  private readonly inFlight = new SlotsInFlight();
  private faults: { command: string; violation: Violation }[] = [];
  private failure?: UnsupportedError;
  private droppedWork?: OutOfMemory;

  constructor(private readonly context: Context) {
    this.reporter = new ShaderReporter(context.gpu);
    this.droppedWork = context.gpu.shortages.droppedWork;
  }

  /** A dispatch that cannot be made is left out, as its submission has already been accepted. */
  prepare(deferred: DeferredWork, lastObjectId: number): ReturnType<DeferredWork['prepare']> | undefined {
    try {
      const prepared = deferred.prepare(lastObjectId);
      this.inFlight.add(prepared.execution);
      return prepared;
    } catch (error) {
      if (!(error instanceof ShaderBindingError)) throw error;
      this.failure ??= new UnsupportedError(error.message);
      return undefined;
    }
  }

  /** Waits for all work that has started, and passes its prints and warnings on. */
  async collect(): Promise<void> {
    // A dispatch that is recorded many times would otherwise say the same thing as often.
    const said = new Set<string>();
    const { observers } = this.context;
    for (const warning of this.inFlight.land()) this.context.warn(warning);
    const { reporter } = this;
    const reports = await reporter.collect().finally(() => this.startAfreshIfDropped());
    if (reporter !== this.reporter) return;
    for (const report of reports) {
      const shader = placeOf(report);
      if (report.kind === 'printf') {
        const print = { text: report.text ?? '', shader };
        for (const observer of observers) observer.didReport?.(report.tag, print);
        this.context.print(print);
      }
      for (const finding of findingsOf(report)) {
        const found = { ...finding, shader };
        for (const observer of observers) observer.didReport?.(report.tag, found);
        const saying = JSON.stringify(finding);
        if (said.has(saying)) continue;
        said.add(saying);
        if ('vuid' in found) this.faults.push({ command: report.tag.command, violation: found });
        else this.context.warn(found);
      }
    }
  }

  /** Work that WebGPU dropped for lack of memory has left the reporter's buffers in no known state. */
  private startAfreshIfDropped(): void {
    const { gpu } = this.context;
    if (this.droppedWork === gpu.shortages.droppedWork) return;
    this.droppedWork = gpu.shortages.droppedWork;
    this.reporter.destroy();
    this.reporter = new ShaderReporter(gpu);
  }

  /** Throws what has gone wrong since the last call, if anything has. */
  throwFaults(): void {
    const { faults, failure } = this;
    this.faults = [];
    this.failure = undefined;
    if (faults[0])
      throw new ValidationError(
        faults[0].command,
        faults.map(({ violation }) => violation),
      );
    if (failure) throw failure;
  }
}
