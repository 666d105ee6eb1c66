import type { CameraWorker, Frame, Negotiation } from '../../../workers/camera/contract.ts';
import { DEFAULT_SETTINGS, type Filter, type Settings } from '../../../workers/camera/settings.ts';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import { WorkerLink } from '../playground/worker-link.ts';

interface Choices {
  readonly settings: Settings;
  readonly filter: Filter;
  readonly framesPerSecond: number;
  readonly isPlaying: boolean;
  /** Whether any of the demo is on the screen. */
  readonly isVisible: boolean;
}

/** Owns the demo's worker, and keeps it at work on the latest choices. Those that it has no time for are skipped. */
export class DemoState {
  choices: Choices = {
    settings: DEFAULT_SETTINGS,
    filter: 'outline',
    framesPerSecond: 10,
    isPlaying: true,
    isVisible: false,
  };
  /** These stay, out of date, until their successors have arrived. */
  negotiation?: Negotiation;
  frame?: Frame;
  problem?: Problem;

  private link?: WorkerLink<CameraWorker>;
  private negotiated?: Settings;
  private wantsFrame = false;
  private isWorking = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly changed: () => void) {}

  get isNegotiating(): boolean {
    return !this.problem && this.negotiated !== this.choices.settings;
  }

  choose(changes: Partial<Choices>): void {
    this.choices = { ...this.choices, ...changes };
    if (changes.settings) this.problem = undefined;
    if (changes.isPlaying === false) this.wantsFrame = false;
    else if (changes.filter || this.choices.isPlaying) this.wantsFrame = true;
    clearTimeout(this.timer);
    this.changed();
    void this.work();
  }

  step(): void {
    this.choose({ isPlaying: false });
    this.wantsFrame = true;
    void this.work();
  }

  /** Frees the worker and its device. The next choice starts another. */
  close(): void {
    this.link?.end();
    this.link = this.negotiated = undefined;
  }

  private async work(): Promise<void> {
    if (this.isWorking) return;
    this.isWorking = true;
    try {
      while (this.choices.isVisible && !this.problem) {
        if (this.isNegotiating) await this.negotiate();
        else if (this.wantsFrame && this.negotiation?.allocation) this.frame = await this.takeFrame();
        else break;
        this.changed();
      }
    } catch (error) {
      // Without a link, it was closed on purpose.
      if (this.link) this.problem = toProblem(error);
      this.close();
      this.negotiation = this.frame = undefined;
      this.changed();
    } finally {
      this.isWorking = false;
    }
  }

  private connect(): WorkerLink<CameraWorker> {
    return (this.link ??= new WorkerLink(
      new Worker(new URL('../../../workers/camera/camera.worker.ts', import.meta.url), { type: 'module' }),
    ));
  }

  private async negotiate(): Promise<void> {
    const { settings } = this.choices;
    const negotiation = await this.connect().ask((worker) => worker.negotiate(settings));
    // Together, so that no frame is drawn with another collection's layout.
    this.frame = negotiation.allocation && (await this.takeFrame());
    this.negotiation = negotiation;
    this.negotiated = settings;
  }

  private takeFrame(): Promise<Frame> {
    const { filter, framesPerSecond, isPlaying } = this.choices;
    this.wantsFrame = false;
    clearTimeout(this.timer);
    const next = () => {
      this.wantsFrame = true;
      void this.work();
    };
    if (isPlaying) this.timer = setTimeout(next, 1000 / framesPerSecond);
    return this.connect().ask((worker) => worker.advance(filter));
  }
}
