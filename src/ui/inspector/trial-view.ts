import { proxy } from 'comlink';
import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Progress, Trial, Variation } from '../../../workers/inspector/contract.ts';
import { countText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { isAbort } from './connection.ts';
import { pager, progressBar } from './controls.ts';
import './descriptor-comparison.ts';
import './finding-card.ts';
import { callLink } from './links.ts';
import type { Replay } from './place.ts';
import { inspectorStyles } from './styles.ts';
import { plural, variationText } from './text.ts';

const MAX_FINDINGS = 3;
const PAGE_SIZE = 10;

type Outcome = { variation: Variation } & ({ trial: Trial } | { failure: string });

/** Replays the program another way, beside the open replay, and says what breaks. Fires `replay-vary`. */
@customElement('tg-trial-view')
export class TrialView extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) variation!: Variation;

  @state() private progress?: Progress;
  @state() private start = 0;
  private readonly outcome = new LatestRequest<Outcome>(this);

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 12px;
      }
      .verdict p {
        flex: 1 1 240px;
      }
      tg-descriptor-comparison {
        margin-top: 6px;
      }
    `,
  ];

  override willUpdate() {
    const { replay, variation } = this;
    this.outcome.request([replay, variation], async () => {
      this.start = 0;
      this.progress = undefined;
      try {
        const onProgress = proxy((progress: Progress) => void (this.progress = progress));
        return { variation, trial: await replay.engine.trial(variation, onProgress) };
      } catch (error) {
        const reason = error instanceof Error ? error.message : String(error);
        return {
          variation,
          failure: isAbort(error) ? 'The replay was cancelled.' : `It cannot be replayed: ${reason}`,
        };
      }
    });
  }

  override render() {
    const { replay, variation } = this;
    const outcome = this.outcome.value;
    if (outcome?.variation !== variation) {
      return progressBar(`Replaying ${variationText(variation)}`, this.progress, () => void replay.engine.cancel());
    }
    if ('failure' in outcome) return html`<p class="note caution" role="alert">${outcome.failure}</p>`;
    const { stoppedAt, findings, brokenCount } = outcome.trial;
    const inspect = () =>
      this.dispatchEvent(new CustomEvent('replay-vary', { detail: variation, bubbles: true, composed: true }));
    const breaks = findings.length > 0 || (variation.withoutBlobs && brokenCount > 0);
    // Without the blobs, the findings are all alike, and the descriptors say more.
    const shown = findings.slice(0, variation.withoutBlobs ? 1 : MAX_FINDINGS);
    const more = findings.length - shown.length;
    return html`<div class="row note verdict ${breaks ? 'caution' : 'good'}">
        <p role="status">
          Replayed ${variationText(variation)}: <strong>${verdictOf(outcome.trial, variation)}</strong>
          ${findings.length > 0 && stoppedAt !== undefined ? html`It stops at ${callLink(stoppedAt)}.` : nothing}
        </p>
        <button class="small" @click=${inspect}>Inspect that replay</button>
      </div>
      ${shown.map((finding) => html`<tg-finding-card .finding=${finding}></tg-finding-card>`)}
      ${more > 0 ? html`<p class="muted">And ${plural(more, 'more finding')}.</p>` : nothing}
      ${variation.withoutBlobs ? this.renderBroken(outcome.trial) : nothing}`;
  }

  private renderBroken({ broken }: Trial) {
    return html`${pager('descriptors', this.start, PAGE_SIZE, broken.length, (start) => (this.start = start))}
    ${broken
      .slice(this.start, this.start + PAGE_SIZE)
      .map(
        (comparison) =>
          html`<tg-descriptor-comparison
            replayLabel="Without the blobs"
            .comparison=${comparison}
          ></tg-descriptor-comparison>`,
      )}`;
  }
}

function verdictOf({ findings, brokenCount, descriptorCount }: Trial, { withoutBlobs }: Variation): string {
  if (withoutBlobs && brokenCount > 0) {
    return `${countText(brokenCount)} of ${plural(descriptorCount, 'descriptor')} came out with other bytes.`;
  }
  const [first] = findings;
  if (!first) return 'nothing new goes wrong.';
  return `${first.call} now ${first.severity === 'difference' ? 'gives another result' : 'fails'}.`;
}
