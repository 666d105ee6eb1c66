import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { LogLine, Problem } from '../../../workers/playground/contract.ts';
import { downloadIcon } from '../download.ts';
import '../problem.ts';
import { placeStyles, renderPlace } from '../shader-place.ts';
import { baseStyles } from '../styles.ts';
import type { RunStatus } from './run-status.ts';

function statusText(status: RunStatus): string {
  if (status.kind === 'finished') return `Finished in ${Math.round(status.milliseconds)} ms`;
  return { idle: 'Not run', running: 'Running…', stopped: 'Stopped', failed: 'Failed' }[status.kind];
}

/** A run that ends sooner than this shows no progress. */
const TICK_MS = 500;

function progressText(status: RunStatus): string {
  const elapsed = status.kind === 'running' ? performance.now() - status.started : 0;
  if (status.kind !== 'running' || elapsed < TICK_MS) return '';
  return [status.progress, `${Math.round(elapsed / 1000)} s`].filter(Boolean).join(', ');
}

/**
 * A run's status, console and error. Fires `line-request` when the user asks for a line of the source, and
 * `inspect-request` and `capture-request` for the run's capture.
 */
@customElement('tg-program-output')
export class ProgramOutput extends LitElement {
  @property({ attribute: false }) status: RunStatus = { kind: 'idle' };
  @property({ attribute: false }) log: readonly LogLine[] = [];
  @property({ attribute: false }) problem?: Problem;
  /** Whether the source is a shader, and not a program. */
  @property({ type: Boolean }) ofShader = false;
  @property({ type: Boolean }) hasCapture = false;

  @query('.scroller') private scroller?: HTMLElement | null;
  private following = true;
  private tick?: ReturnType<typeof setTimeout>;

  static override styles = [
    baseStyles,
    placeStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      .row {
        min-height: 38px;
        padding: 6px 12px 4px;
        row-gap: 4px;
      }
      .row button {
        height: 24px;
        padding: 0 8px;
        font-size: 12px;
      }
      .row .icon {
        display: grid;
        place-items: center;
        padding: 0 6px;
      }
      .progress {
        font-variant-numeric: tabular-nums;
      }
      .outcome {
        display: flex;
        gap: 8px;
      }
      [role='status']::before {
        content: '';
        display: inline-block;
        width: 8px;
        height: 8px;
        margin-right: 6px;
        border-radius: 50%;
        background: var(--dot, var(--muted));
      }
      .finished {
        --dot: var(--accent);
      }
      .running {
        --dot: var(--warning);
      }
      .failed {
        --dot: var(--danger);
      }
      .scroller {
        position: relative;
        min-height: 66px;
        padding: 0 12px 10px;
        overflow: auto;
        outline-offset: -2px;
      }
      [role='log'] p {
        overflow-wrap: anywhere;
        white-space: pre-wrap;
      }
      .warn .place {
        margin: 2px 0 8px;
      }
      .who {
        color: var(--muted);
        user-select: none;
      }
      .warn {
        color: var(--warning);
      }
      .error {
        color: var(--danger);
      }
      tg-problem {
        margin-top: 4px;
      }
    `,
  ];

  override willUpdate() {
    const { scroller } = this;
    this.following = !scroller || scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 24;
  }

  override updated(changed: PropertyValues<this>) {
    clearTimeout(this.tick);
    if (this.status.kind === 'running') this.tick = setTimeout(() => this.requestUpdate(), TICK_MS);
    // The problem's top, so that its first rule is in view however many follow.
    const problem = this.renderRoot.querySelector<HTMLElement>('tg-problem');
    if (problem && !changed.has('problem')) return;
    if (problem) requestAnimationFrame(() => this.scroller?.scrollTo({ top: problem.offsetTop }));
    // A shader's output comes all at once, and is read from the top.
    else if (this.following && !this.ofShader) this.scroller?.scrollTo({ top: this.scroller.scrollHeight });
  }

  override render() {
    const line = this.problem?.position?.line;
    const isSilent = this.ofShader && this.status.kind === 'finished' && this.log.length === 0;
    const locate = () => this.dispatchEvent(new CustomEvent('line-request', { detail: line }));
    return html`
      <div class="row">
        <h3>Output</h3>
        <button ?hidden=${!this.hasCapture} @click=${() => this.dispatchEvent(new Event('inspect-request'))}>
          Inspect this run
        </button>
        <button
          class="icon"
          aria-label="Download capture"
          title="Download the capture of this run"
          ?hidden=${!this.hasCapture}
          @click=${() => this.dispatchEvent(new Event('capture-request'))}
        >
          ${downloadIcon}
        </button>
        <p class="outcome push muted">
          <span class="progress">${progressText(this.status)}</span>
          <span role="status" class=${this.status.kind}>${statusText(this.status)}</span>
        </p>
      </div>
      <div class="scroller" tabindex="0" role="group" aria-label="Output">
        <div role="log" class="mono">${guard([this.log], () => this.log.map((line) => this.renderLine(line)))}</div>
        ${isSilent ? html`<p class="muted">No warnings. What <code>debugPrintfEXT</code> prints appears here.</p>` : nothing}
        ${
          this.problem &&
          html`<tg-problem
            .problem=${this.problem}
            heading=${this.ofShader ? 'Cannot run' : ''}
            ?linksLines=${this.ofShader}
          >
            ${line ? html`<button @click=${locate}>Line ${line}</button>` : nothing}
          </tg-problem>`
        }
      </div>
    `;
  }

  private renderLine({ level, text, shader }: LogLine) {
    if (!shader) return html`<p class=${level}>${text}</p>`;
    if (level !== 'log')
      return html`<div class=${level}>
        <p>${text}</p>
        ${renderPlace(shader, this.ofShader)}
      </div>`;
    const title = `Printed by this invocation${shader.line === undefined ? '' : `, on line ${shader.line}`}`;
    const who = html`<span class="who" title=${title}>[${shader.invocation.join(', ')}]</span>`;
    return html`<p>${who} ${text}</p>`;
  }
}
