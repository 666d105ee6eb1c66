import { html, nothing } from 'lit';

export interface Task {
  readonly signal: AbortSignal;
  /** `fraction` is how much is done, if that is known. */
  report(label: string, fraction?: number): void;
}

interface Progress {
  label: string;
  fraction?: number;
  isLong: boolean;
  cancel(): void;
}

/** Work that ends sooner than this is never shown, which would only flicker. */
const LONG_MS = 300;

/** Work other than a run that may take long: the page shows its progress, and the user may cancel it. */
export class Tasks {
  private readonly underWay = new Set<Progress>();

  constructor(private readonly changed: () => void) {}

  async run<T>(label: string, job: (task: Task) => Promise<T>, onCancel: () => void): Promise<T> {
    const canceller = new AbortController();
    canceller.signal.addEventListener('abort', onCancel);
    const progress: Progress = { label, isLong: false, cancel: () => canceller.abort() };
    const update = (changes: Partial<Progress>) => {
      Object.assign(progress, changes);
      this.changed();
    };
    this.underWay.add(progress);
    const timer = setTimeout(update, LONG_MS, { isLong: true });
    try {
      return await job({ signal: canceller.signal, report: (label, fraction) => update({ label, fraction }) });
    } finally {
      clearTimeout(timer);
      this.underWay.delete(progress);
      this.changed();
    }
  }

  render() {
    return [...this.underWay]
      .filter(({ isLong }) => isLong)
      .map(
        ({ label, fraction, cancel }) =>
          html`<div class="note task">
            <p role="status">${label}</p>
            <progress aria-label=${label} value=${fraction ?? nothing}></progress>
            <button @click=${cancel}>Cancel</button>
          </div>`,
      );
  }
}
