import { html } from 'lit';

const RUN_KEYS = /Mac|iP/.test(navigator.userAgent) ? '⌘↵' : 'Ctrl+↵';

interface RunControls {
  running: boolean;
  canRun: boolean;
  canStop: boolean;
  run(): void;
  stop(): void;
}

export function renderReset(edited: boolean, reset: () => void) {
  const title = 'Go back to the original text. Undo brings yours back.';
  return html`<button class="quiet" title=${title} ?hidden=${!edited} @click=${reset}>Reset</button>`;
}

export function renderRunButtons({ running, canRun, canStop, run, stop }: RunControls) {
  return html`<button
      class="push ${running ? 'urgent' : 'subdued'}"
      title="End the run, with all that it left running"
      ?disabled=${!canStop}
      @click=${stop}
    >
      Stop
    </button>
    <button class="primary" aria-keyshortcuts="Control+Enter Meta+Enter" ?disabled=${!canRun} @click=${run}>
      Run <kbd aria-hidden="true">${RUN_KEYS}</kbd>
    </button>`;
}
