import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Finding, Page } from '../../../../workers/inspector/contract.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import { emptyState, pager } from '../controls.ts';
import '../finding-card.ts';
import { plural } from '../text.ts';
import { Panel } from './panel.ts';

const PAGE_SIZE = 50;

const ENDINGS = { violation: 'an invalid call', error: 'an error', 'row-limit': 'the limit of rows' };

/** All that the replay found, worst first. */
@customElement('tg-findings-panel')
export class FindingsPanel extends Panel {
  @state() private start = 0;
  private readonly page = new LatestRequest<Page<Finding>>(this);

  override willUpdate() {
    const { replay, start } = this;
    this.page.request([replay, start], () => replay.engine.findings({ start, count: PAGE_SIZE }));
  }

  override render() {
    const page = this.page.value;
    if (!page) return nothing;
    const { kind, stepCount, stepsPlayed, endedBy } = this.replay.overview;
    if (page.total === 0) {
      const matches = kind === 'capture' ? ', and every result is as it was recorded' : '';
      return emptyState('Nothing is wrong', `No rule is broken${matches}.`);
    }
    const unplayed = plural(stepCount - stepsPlayed, kind === 'capture' ? 'recorded step' : 'line');
    return html`<div class="body">
      ${
        endedBy
          ? html`<p class="muted">The replay ended at ${ENDINGS[endedBy]}, and left ${unplayed} unplayed.</p>`
          : nothing
      }
      ${pager('findings', this.start, PAGE_SIZE, page.total, (start) => (this.start = start))}
      <ul class="stack">
        ${page.items.map(
          (finding) => html`<li><tg-finding-card .finding=${finding} .place=${this.place}></tg-finding-card></li>`,
        )}
      </ul>
    </div>`;
  }
}
