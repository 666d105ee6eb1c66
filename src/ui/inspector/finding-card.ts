import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Finding } from '../../../workers/inspector/contract.ts';
import { placeFacts, placeStyles } from '../shader-place.ts';
import { link, pointText, specificationLink } from './links.ts';
import type { Move, Place } from './place.ts';
import { inspectorStyles } from './styles.ts';
import { toneOf } from './text.ts';

/** A violation, warning, difference or print, with the ways to what it is about. */
@customElement('tg-finding-card')
export class FindingCard extends LitElement {
  @property({ attribute: false }) finding!: Finding;
  /** Links to this place are left out. Without it, all are: the finding is another replay's. */
  @property({ attribute: false }) place?: Place;
  /** Keeps it to two lines, above a panel that is about something else. */
  @property({ type: Boolean }) brief = false;

  static override styles = [
    inspectorStyles,
    placeStyles,
    css`
      .note {
        gap: 4px;
      }
      .row {
        align-items: baseline;
        gap: 4px 8px;
      }
      strong {
        color: var(--tone);
        font-weight: 600;
        text-transform: capitalize;
      }
      .message {
        white-space: pre-wrap;
      }
      .message button.link {
        color: inherit;
      }
      .place {
        align-items: center;
        margin-top: 0;
      }
    `,
  ];

  override render() {
    const { severity, point, call, id, member, url, shader } = this.finding;
    const facts = shader && !this.brief ? placeFacts(shader) : [];
    const links = this.renderLinks();
    // A message carries on from the member that it is about.
    const subject = html`<code>${member ? `${call} → ${member}` : call}:</code>`;
    return html`<div class="note stack ${toneOf(severity)}">
      <p class="row">
        <strong>${severity}</strong>
        ${id ? html`<span class="mono">${specificationLink(url, id)}</span>` : nothing}
        <span class="muted">at ${pointText(point)}</span>
        <span class="row push">${links}</span>
      </p>
      <p class=${this.brief ? 'clip' : ''}>
        ${subject} <span class=${this.brief ? '' : 'message'}>${this.renderMessage()}</span>
      </p>
      <div class="place" ?hidden=${facts.length === 0}>
        ${facts.map((fact) => html`<span class="fact">${fact}</span>`)}
      </div>
    </div>`;
  }

  private renderMessage() {
    const { message, mentions } = this.finding;
    // A link that is cut off could still take the focus.
    if (this.brief || !this.place) return message;
    const parts = mentions.flatMap(({ start, end, object }, index) => [
      message.slice(mentions[index - 1]?.end, start),
      link(message.slice(start, end), { panel: 'objects', object }),
    ]);
    return [...parts, message.slice(mentions.at(-1)?.end)];
  }

  private renderLinks() {
    const { place } = this;
    if (!place) return [];
    const { point, member, shader, slot } = this.finding;
    const moves: [string, Move | undefined][] = [
      ['Show the descriptor', slot && { point: slot.point, panel: 'descriptors', slot }],
      [shader?.line ? `Show shader line ${shader.line}` : 'Show the shader', shader && { point, panel: 'shader' }],
      [member && !shader ? 'Show the argument' : 'Show the call', { point, panel: 'call' }],
    ];
    return moves.flatMap(([label, move]) =>
      !move || (move.point === place.point && move.panel === place.panel) ? [] : [link(label, move, 'small')],
    );
  }
}
