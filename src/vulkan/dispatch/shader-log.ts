import { ShaderBindingError, ShaderReporter } from '../../gpu/shader/program.ts';
import type { GpuWork } from '../../gpu/work.ts';
import type { Context } from '../call/context.ts';
import { UnsupportedError, ValidationError, type Violation } from '../errors.ts';
import type { DeferredWork } from '../recording/recording.ts';
import type { Execution } from './dispatch.ts';
import { findingsOf, placeOf } from './execution-rules.ts';

/** What a device's shaders have to say about their execution, kept for the wait that follows. */
export class ShaderLog {
  readonly reporter: ShaderReporter<Execution>;
  private faults: { command: string; violation: Violation }[] = [];
  private failure?: UnsupportedError;

  constructor(private readonly context: Context) {
    this.reporter = new ShaderReporter(context.gpu);
  }

  /** A dispatch that cannot be made is left out, as its submission has already been accepted. */
  prepare(work: GpuWork | DeferredWork): GpuWork[] {
    try {
      return [typeof work === 'function' ? work() : work];
    } catch (error) {
      if (!(error instanceof ShaderBindingError)) throw error;
      this.failure ??= new UnsupportedError(error.message);
      return [];
    }
  }

  /** Waits for all work that has started, and passes its prints and warnings on. */
  async collect(): Promise<void> {
    // A dispatch that is recorded many times would otherwise say the same thing as often.
    const said = new Set<string>();
    for (const report of await this.reporter.collect()) {
      if (report.kind === 'printf') this.context.print({ text: report.text ?? '', shader: placeOf(report) });
      for (const finding of findingsOf(report)) {
        const saying = JSON.stringify(finding);
        if (said.has(saying)) continue;
        said.add(saying);
        const found = { ...finding, shader: placeOf(report) };
        if ('vuid' in found) this.faults.push({ command: report.tag.command, violation: found });
        else this.context.warn(found);
      }
    }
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
