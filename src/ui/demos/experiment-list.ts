import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { baseStyles } from '../styles.ts';
import type { Demo, Experiment } from './experiment.ts';

/** The verdict spells the ID out, so the list leaves off the part that most of its IDs share. */
const shortId = (id: string) => id.replace(/^(VUID|UNASSIGNED)-\w+-/, '…-').replace(/^…-\w{24,}(-\d+)$/, '…$1');
const breakable = (text: string) => text.split(/(?<=[a-z])(?=[A-Z])/).map((part) => html`${part}<wbr />`);

/** A switch for each experiment, of which one at most is on. Fires `experiment-toggle`. */
@customElement('tg-experiment-list')
export class ExperimentList extends LitElement {
  @property({ attribute: false }) experiments: Demo['experiments'] = {};
  @property({ attribute: false }) active?: Experiment;

  static override styles = [
    baseStyles,
    css`
      :host {
        padding: 0 6px 6px;
        overflow: auto;
        /* A shadow says that more switches follow, until the list's end covers it. */
        background:
          linear-gradient(transparent, var(--surface) 50%) bottom / 100% 40px no-repeat local,
          linear-gradient(transparent, color-mix(in srgb, var(--muted) 35%, transparent)) bottom / 100% 16px no-repeat;
      }
      h3 {
        padding: 12px 8px 4px;
      }
      [role='switch'] {
        --on: var(--accent);
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        align-items: center;
        column-gap: 10px;
        width: 100%;
        height: auto;
        min-height: 34px;
        padding: 3px 8px;
        border-color: transparent;
        background: none;
        line-height: 1.3;
        text-align: left;
        white-space: normal;
        outline-offset: -2px;
      }
      [role='switch'].fails {
        --on: var(--danger);
      }
      [role='switch']:hover:enabled {
        border-color: var(--control-border);
      }
      [role='switch'][aria-checked='true'] {
        background: color-mix(in srgb, var(--on) 9%, transparent);
      }
      .track {
        width: 26px;
        height: 16px;
        padding: 2px;
        border: 1px solid var(--muted);
        border-radius: 8px;
      }
      .track::before {
        content: '';
        display: block;
        width: 10px;
        height: 10px;
        border-radius: 50%;
        background: var(--muted);
        forced-color-adjust: none;
      }
      [aria-checked='true'] .track {
        border-color: var(--on);
        background: var(--on);
      }
      [aria-checked='true'] .track::before {
        translate: 10px;
        background: var(--surface);
      }
      @media (prefers-reduced-motion: no-preference) {
        .track::before {
          transition: translate 0.12s;
        }
      }
      small {
        display: block;
        overflow: hidden;
        color: var(--muted);
        font: 11px/1.35 var(--mono);
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    `,
  ];

  override render() {
    return Object.entries(this.experiments).map(
      ([heading, experiments]) =>
        html`<div role="group" aria-label=${heading}>
          <h3 role="none">${heading}</h3>
          ${experiments.map((experiment) => this.renderSwitch(experiment))}
        </div>`,
    );
  }

  private renderSwitch(experiment: Experiment) {
    const { title, verdict } = experiment;
    return html`<button
      role="switch"
      class=${verdict ? 'fails' : ''}
      title=${verdict ?? nothing}
      aria-checked=${experiment === this.active}
      @click=${() => this.dispatchEvent(new CustomEvent('experiment-toggle', { detail: experiment }))}
    >
      <span class="track"></span>
      <span>${breakable(title)} ${verdict && html`<small>${shortId(verdict)}</small>`}</span>
    </button>`;
  }
}
