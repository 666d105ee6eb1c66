import { css, html, LitElement, svg } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Finding, Point } from '../../../workers/inspector/contract.ts';
import { inputValue } from '../events.ts';
import { countText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { neighboursOf, type Neighbours } from './neighbours.ts';
import { step, type Replay } from './place.ts';
import { inspectorStyles } from './styles.ts';
import { toneOf } from './text.ts';

const MARKED_FINDINGS = 64;

const ONE = 'M6 3l5 5-5 5';
const MANY = 'M3 3l5 5-5 5M8.5 3l5 5-5 5';

const MOVES = [
  { key: '{', label: 'Previous dispatch', icon: MANY, back: true },
  { key: '[', label: 'Step back', icon: ONE, back: true },
  { key: ']', label: 'Step forward', icon: ONE, back: false },
  { key: '}', label: 'Next dispatch', icon: MANY, back: false },
] as const;

/** Buttons that step through the replay, and a slider over all of it on which the findings are marked. */
@customElement('tg-step-bar')
export class StepBar extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) point: Point = 0;

  private readonly dispatches = new LatestRequest<Neighbours>(this);
  private readonly findings = new LatestRequest<Finding[]>(this);

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 4px;
      }
      button {
        display: grid;
        flex: none;
        place-items: center;
        width: 30px;
        padding: 0;
      }
      svg {
        width: 16px;
        fill: none;
        stroke: currentcolor;
        stroke-width: 1.7;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      .back {
        scale: -1 1;
      }
      .track {
        position: relative;
        display: flex;
        flex: 1;
        margin: 0 4px;
      }
      input {
        width: 100%;
        height: 24px;
        margin: 0;
      }
      i {
        position: absolute;
        top: -2px;
        left: calc(7px + (100% - 16px) * var(--at));
        width: 3px;
        height: 5px;
        border-radius: 1px;
        background: var(--tone);
      }
      .place {
        font-size: 11px;
        text-align: right;
        white-space: nowrap;
      }
    `,
  ];

  /** Makes the move that has this key, if there is one. */
  press(key: string): boolean {
    const move = MOVES.find((move) => move.key === key);
    if (move) void this.make(move);
    return move !== undefined;
  }

  override willUpdate() {
    const { replay, point } = this;
    this.dispatches.request([replay, point], () => neighboursOf(replay, point, { only: 'dispatches' }));
    this.findings.request([replay], async () => {
      const { items } = await replay.engine.findings({ start: 0, count: MARKED_FINDINGS });
      return items.filter(({ severity }) => severity !== 'print').reverse();
    });
  }

  override render() {
    const { point } = this;
    const last = this.replay.overview.rowCount - 1;
    const { previous, next } = this.dispatches.value ?? {};
    const possible = { '{': previous !== undefined, '[': point > 0, ']': point < last, '}': next !== undefined };
    const total = countText(last + 1);
    return html`${MOVES.map(
        (move) =>
          html`<button
            aria-label=${move.label}
            aria-keyshortcuts=${move.key}
            aria-disabled=${!possible[move.key]}
            title="${move.label}  ${move.key}"
            @click=${() => this.make(move)}
          >
            <svg viewBox="0 0 16 16" class=${move.back ? 'back' : ''} aria-hidden="true">
              ${svg`<path d=${move.icon} />`}
            </svg>
          </button>`,
      )}
      <div class="track">
        <input
          type="range"
          aria-label="Point in the replay"
          min="1"
          max=${last + 1}
          .value=${live(String(point + 1))}
          @input=${(event: Event) => step(this, { point: Number(inputValue(event)) - 1 })}
        />
        ${this.findings.value?.map(
          (finding) => html`<i class=${toneOf(finding.severity)} style="--at: ${finding.point / (last || 1)}"></i>`,
        )}
      </div>
      <span class="place mono" style="min-width: ${2 * total.length + 3}ch"
        >${countText(point + 1)}<span class="muted"> / ${total}</span></span
      >`;
  }

  private async make({ icon, back }: (typeof MOVES)[number]) {
    if (icon === ONE) return step(this, { point: this.point + (back ? -1 : 1) });
    const { previous, next } = await neighboursOf(this.replay, this.point, { only: 'dispatches' });
    step(this, { point: back ? previous : next });
  }
}
