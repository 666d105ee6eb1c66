import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { CollectionState, Page, Point } from '../../../../workers/inspector/contract.ts';
import '../../negotiation/negotiation-table.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import { emptyState, pager } from '../controls.ts';
import { link, objectLink, pointText } from '../links.ts';
import { plural } from '../text.ts';
import { Panel } from './panel.ts';

const PAGE_SIZE = 5;
const TONES = { pending: 'caution', allocated: 'good', failed: 'bad' };

/** The Sysmem negotiations that have started by the current point, as they then stand. */
@customElement('tg-collections-panel')
export class CollectionsPanel extends Panel {
  @state() private start = 0;
  private readonly page = new LatestRequest<Page<CollectionState>>(this);

  static override styles = [
    Panel.styles,
    css`
      .body {
        gap: 28px;
        overflow-wrap: anywhere;
      }
      h3 {
        color: var(--text);
        font-size: 14px;
        letter-spacing: 0;
        text-transform: none;
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    const { replay } = this;
    const { point } = this.place;
    if (changed.has('replay') || (changed.has('place') && changed.get('place')?.point !== point)) this.start = 0;
    const { start } = this;
    this.page.request([replay, point, start], () => replay.engine.collections(point, { start, count: PAGE_SIZE }));
  }

  override render() {
    const page = this.page.value;
    if (!page) return nothing;
    if (page.total === 0) return emptyState('No collection yet', 'No Sysmem token has been made at this point.');
    return html`<div class="body">
      ${pager('collections', this.start, PAGE_SIZE, page.total, (start) => (this.start = start))}
      ${page.items.map(renderCollection)}
    </div>`;
  }
}

function renderCollection({ number, explanation, objects, startedAt, allocatedAt, failedAt }: CollectionState) {
  const { status, settings } = explanation;
  const image = settings?.image;
  const moment = (label: string, point?: Point) =>
    point === undefined
      ? nothing
      : html`<span><span class="muted">${label}</span> ${link(pointText(point), { point })}</span>`;
  return html`<section class="stack" aria-label="Collection ${number}">
    <div class="row">
      <h3>Collection ${number}</h3>
      <span class="badge ${TONES[status]}">${status}</span>
      <span class="push"></span>
      ${moment('Starts at', startedAt)} ${moment('Allocated at', allocatedAt)} ${moment('Fails at', failedAt)}
      ${allocatedAt === undefined && failedAt === undefined ? html`<span class="muted">Never decided</span>` : nothing}
    </div>
    ${
      settings &&
      html`<p>
        ${plural(settings.bufferCount, 'buffer')} of
        ${plural(settings.sizeBytes, 'byte')}${image && `: ${image.pixelFormat}, ${image.colorSpace}, ${image.size.width} × ${image.size.height}, with rows of ${plural(image.planes[0]?.bytesPerRow ?? 0, 'byte')}`}
      </p>`
    }
    <p class="row" ?hidden=${objects.length === 0}>
      ${objects.map(({ participant, object }) => html`<span><bdi>${participant}</bdi> <span class="muted">is</span> ${objectLink(object)}</span>`)}
    </p>
    <tg-negotiation-table .explanation=${explanation}></tg-negotiation-table>
  </section>`;
}
