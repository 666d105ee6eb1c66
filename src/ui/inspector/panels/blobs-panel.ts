import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { OpaqueBlob, Page, Variation } from '../../../../workers/inspector/contract.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import { emptyState, pager } from '../controls.ts';
import '../decoded-bytes.ts';
import '../descriptor-comparison.ts';
import { callLink, objectLink } from '../links.ts';
import { plural } from '../text.ts';
import '../trial-view.ts';
import { Panel } from './panel.ts';

const PAGE_SIZE = 10;

/** The opaque capture data, and what becomes of the descriptors without it. */
@customElement('tg-blobs-panel')
export class BlobsPanel extends Panel {
  @state() private start = 0;
  @state() private trial?: Variation;
  private readonly page = new LatestRequest<Page<OpaqueBlob>>(this);

  static override styles = [
    Panel.styles,
    css`
      .intro {
        gap: 10px 24px;
      }
      .intro p {
        flex: 1 1 320px;
      }
      label {
        gap: 8px;
        font-weight: 600;
        cursor: pointer;
      }
      input[role='switch'] {
        width: 34px;
        height: 20px;
        margin: 0;
        border: 1px solid var(--muted);
        border-radius: 10px;
        background: radial-gradient(circle, var(--muted) 6px, transparent 7px) 0 / 18px no-repeat;
        appearance: none;
        cursor: pointer;
      }
      input[role='switch']:checked {
        border-color: var(--accent);
        background: radial-gradient(circle, var(--on-accent) 6px, transparent 7px) 100% / 18px no-repeat var(--accent);
      }
      .blob {
        gap: 12px;
        padding: 12px 14px;
        border: 1px solid var(--border);
        border-radius: 8px;
      }
      .blob > tg-decoded-bytes {
        max-width: 620px;
      }
      tg-descriptor-comparison {
        padding-top: 12px;
        border-top: 1px solid var(--border);
      }
    `,
  ];

  override willUpdate() {
    const { replay, start } = this;
    this.page.request([replay, start], () => replay.engine.blobs({ start, count: PAGE_SIZE }));
  }

  override render() {
    const { replay, trial } = this;
    const isOn = Boolean(trial ?? replay.overview.variation.withoutBlobs);
    return html`<div class="body">
      <div class="row intro">
        <p class="muted">
          A descriptor's bytes hold addresses and slots that the driver chose. An opaque blob makes it choose the same
          again, so that recorded bytes still work. Without the blobs, a replay gets other addresses and slots.
        </p>
        <label>
          <input type="checkbox" role="switch" .checked=${live(isOn)} @change=${this.toggle} />
          Replay without the blobs
        </label>
      </div>
      ${trial ? html`<tg-trial-view .replay=${replay} .variation=${trial}></tg-trial-view>` : this.renderBlobs()}
    </div>`;
  }

  private renderBlobs() {
    const page = this.page.value;
    if (!page) return nothing;
    if (page.total === 0) {
      return emptyState(
        'No opaque blobs',
        'The program neither asks for opaque capture data nor makes an object from any.',
        'The switch still shows which of its descriptors depend on where their objects landed.',
      );
    }
    return html`${pager('blobs', this.start, PAGE_SIZE, page.total, (start) => (this.start = start))}
    ${page.items.map(renderBlob)}`;
  }

  private readonly toggle = () => {
    const { variation } = this.replay.overview;
    const detail = { ...variation, withoutBlobs: !variation.withoutBlobs };
    if (detail.withoutBlobs) this.trial = this.trial ? undefined : detail;
    else this.dispatchEvent(new CustomEvent('replay-vary', { detail, bubbles: true, composed: true }));
  };
}

function renderBlob({ object, point, origin, blob, problem, descriptors }: OpaqueBlob) {
  const size = plural(blob.bytes.length, 'byte');
  const story = {
    given: `Made from a blob of ${size} at`,
    asked: `Its blob of ${size} is asked for at`,
    pinned: `No blob: the capture itself pins its ${blob.fields.map(({ name, value }) => `${name}, ${value}`).join()}, at`,
  }[origin];
  return html`<section class="stack blob">
    <p class="row">
      ${objectLink(object)}
      <span><span class="muted">${story}</span> ${callLink(point)}</span>
    </p>
    ${problem && html`<p class="note bad">${problem}</p>`}
    <tg-decoded-bytes label="Blob fields" ?hidden=${origin === 'pinned'} .decoded=${blob}></tg-decoded-bytes>
    ${descriptors.map((comparison) => html`<tg-descriptor-comparison .comparison=${comparison}></tg-descriptor-comparison>`)}
  </section>`;
}
