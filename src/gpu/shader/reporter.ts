import type { Gpu } from '../gpu.ts';
import { ShaderBindingError, type ShaderReport } from './dispatch.ts';
import { ReportPage, type Reporting } from './report-page.ts';
import { Scratch } from './scratch.ts';

/** Gathers what shaders report, and owns the buffers that their dispatches share. */
export class ShaderReporter<Tag> {
  readonly scratch: Scratch;
  private readonly pages: ReportPage<Tag>[] = [];
  private sparePage: ReportPage<Tag> | undefined;
  private serial = 0;
  private isDestroyed = false;

  constructor(private readonly gpu: Gpu) {
    this.scratch = new Scratch(gpu);
  }

  /** Gives a dispatch its cells, and a number that tells it from those before. */
  reserve(reporting: Reporting<Tag>): { page: ReportPage<Tag>; firstCell: number; serial: number } {
    let page = this.pages.at(-1);
    let firstCell = page?.reserve(reporting);
    if (!page || firstCell === undefined) {
      page = this.sparePage ?? new ReportPage(this.gpu);
      this.sparePage = undefined;
      this.pages.push(page);
      firstCell = page.reserve(reporting);
    }
    if (firstCell !== undefined) return { page, firstCell, serial: this.serial++ };
    throw new ShaderBindingError(`The shader needs ${reporting.faults.length} checks, more than a dispatch can have.`);
  }

  /**
   * Waits for all that was run, as `Gpu.idle` does and in the same one round trip if nothing was reported. Gives the
   * reports since the last call, in the order of their dispatches, whose work must all have been run.
   */
  async collect(): Promise<ShaderReport<Tag>[]> {
    const pages = this.pages.splice(0);
    this.scratch.trim();
    if (pages.length === 0) return this.gpu.idle().then(() => []);
    let kept: ReportPage<Tag> | undefined;
    try {
      const reports = await Promise.all(pages.map((page) => page.drain()));
      if (!this.isDestroyed) kept = this.sparePage ??= pages[0];
      return reports.flat();
    } finally {
      for (const page of pages) if (page !== kept) this.gpu.free(page.allocation);
    }
  }

  destroy(): void {
    this.isDestroyed = true;
    for (const page of [...this.pages.splice(0), this.sparePage]) if (page) this.gpu.free(page.allocation);
    this.sparePage = undefined;
    this.scratch.trim(0);
  }
}
