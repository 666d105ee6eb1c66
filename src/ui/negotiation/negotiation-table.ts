import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { ParticipantState, SysmemExplanation } from '../../sysmem/types.ts';
import { inspectorStyles } from '../inspector/styles.ts';
import { collisionRows, groupsOf, headlineOf, type Ask, type Row } from './rows.ts';
import { tableStyles } from './table-styles.ts';

/** With more participants than this, they share one column. */
const MOST_COLUMNS = 4;

const STATES: Record<ParticipantState, readonly [text: string, tone: string]> = {
  token: ['has not bound its token', 'caution'],
  bound: ['has not set constraints', 'caution'],
  constrained: ['has set constraints', 'good'],
  released: ['has left cleanly', 'plain'],
  dropped: ['closed without a release', 'bad'],
};

const names = (list: readonly string[]) => list.map((name, i) => html`${i > 0 ? ', ' : ''}<bdi>${name}</bdi>`);
/** Lets a long name wrap between its words. */
const breakable = (text: string) => text.split(/(?<=[a-z])(?=[A-Z])|(?<=[_.])/).map((part) => html`${part}<wbr />`);

/** A Sysmem negotiation, field by field: who asked for what, who decided it, and what collides. */
@customElement('tg-negotiation-table')
export class NegotiationTable extends LitElement {
  @property({ attribute: false }) explanation!: SysmemExplanation;
  @state() private showsAll = false;

  static override styles = [inspectorStyles, tableStyles];

  /** The participants that have a column each, or one column for all. */
  private get columns(): readonly (string | undefined)[] {
    const { participants } = this.explanation;
    return participants.length > MOST_COLUMNS ? [undefined] : participants.map(({ name }) => name);
  }

  override render() {
    const { participants, failure } = this.explanation;
    const groups = groupsOf(this.explanation);
    const collisions = failure ? collisionRows(failure) : [];
    const asideCount = groups.filter(({ isAside }) => isAside).length;
    return html`<div class="stack">
      ${this.renderStatus()}
      <ul class="row" aria-label="Participants">
        ${participants.map(({ name, state }) => html`<li class=${STATES[state][1]}><bdi>${name}</bdi> ${STATES[state][0]}</li>`)}
      </ul>
      ${
        groups.length + collisions.length > 0
          ? html`<table aria-label="Negotiation">
              <thead>
                <tr>
                  <th scope="col" class="field">Field</th>
                  ${this.columns.map((name) => html`<th scope="col"><bdi>${name ?? 'Asked'}</bdi></th>`)}
                  <th scope="col" class="result">Outcome</th>
                </tr>
              </thead>
              ${collisions.length > 0 ? this.renderGroup('What collides', collisions, 'bad') : nothing}
              ${groups.map(({ title, rows, isAside }) => (isAside && !this.showsAll ? nothing : this.renderGroup(title, rows)))}
            </table>`
          : nothing
      }
      <p ?hidden=${asideCount === 0}>
        <button class="small" aria-expanded=${this.showsAll} @click=${() => (this.showsAll = !this.showsAll)}>
          Formats that were not chosen (${asideCount})
        </button>
      </p>
    </div>`;
  }

  private renderStatus() {
    const { status, failure, participants, settings } = this.explanation;
    if (failure) {
      return html`<p class="note bad">
        <strong>${headlineOf(failure)}</strong> ${settings && 'The buffers had been allocated by then.'}
        <code class="muted">${failure.code}</code>
      </p>`;
    }
    if (status === 'allocated') return nothing;
    const idle = participants.filter(({ state }) => state === 'token' || state === 'bound').map(({ name }) => name);
    return html`<p class="note caution">
      <strong>Waiting for ${names(idle)}.</strong> Nothing is decided until every participant has set constraints or
      left.
    </p>`;
  }

  private renderGroup(title: string, rows: readonly Row[], tone = '') {
    return html`<tbody class=${tone}>
      <tr class="title">
        <th scope="rowgroup" colspan=${this.columns.length + 2}>${title}</th>
      </tr>
      ${rows.map((row) => this.renderRow(row))}
    </tbody>`;
  }

  private renderRow({ field, asks, sources, decision }: Row) {
    const { columns } = this;
    const deciders = new Set(decision?.decidedBy);
    const renderAsk = ({ participant, field, value }: Ask, isShared: boolean) =>
      html`<div class="ask ${!decision || deciders.has(participant) ? 'decisive' : ''}">
        <bdi class=${isShared ? 'who' : 'who implied'}>${participant}</bdi>
        ${field && html`<span class="muted">${breakable(field)}</span>`} <span>${breakable(value)}</span>
      </div>`;
    const cells =
      asks.length === 0
        ? html`<td class="muted sources" colspan=${columns.length}>
            ${sources.length > 0 ? `follows from ${sources.join(', ')}` : 'nobody asked'}
          </td>`
        : columns.map((name) => {
            const own = asks.filter(({ participant }) => name === undefined || participant === name);
            return html`<td class=${own.length > 0 ? '' : 'silent'}>
              ${own.map((ask) => renderAsk(ask, name === undefined))}
            </td>`;
          });
    return html`<tr>
      <th scope="row" class="field"><code>${breakable(field)}</code> <small>${decision?.rule}</small></th>
      ${cells}
      <td class="result">
        ${decision && html`<strong>${breakable(decision.value)}</strong> <small>by ${deciders.size > 0 ? names(decision.decidedBy) : 'default'}</small>`}
      </td>
    </tr>`;
  }
}
