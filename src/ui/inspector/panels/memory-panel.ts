import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { MemoryMap, Page } from '../../../../workers/inspector/contract.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import { emptyState, pager } from '../controls.ts';
import '../memory-map.ts';
import { swatchStyles } from '../memory-map.ts';
import { Panel } from './panel.ts';

const PAGE_SIZE = 20;

const LEGEND = { VkTensorARM: 'Tensor', VkImage: 'Image', VkBuffer: 'Buffer', padding: 'Padding', free: 'Unused' };

/** The allocations that are alive at the current point. */
@customElement('tg-memory-panel')
export class MemoryPanel extends Panel {
  @state() private start = 0;
  private readonly page = new LatestRequest<Page<MemoryMap>>(this);

  static override styles = [
    Panel.styles,
    swatchStyles,
    css`
      .body {
        gap: 24px;
      }
      .legend {
        gap: 4px 14px;
        margin-bottom: -8px;
        font-size: 12px;
      }
      i {
        display: inline-block;
        width: 14px;
        height: 10px;
        margin-right: 5px;
        border: 1px solid var(--control-border);
        border-radius: 2px;
        background: var(--block);
      }
      .padding {
        --block: var(--padding);
      }
      .free {
        --block: var(--free);
      }
    `,
  ];

  override willUpdate() {
    const { replay } = this;
    const { point } = this.place;
    // A step back may leave fewer pages.
    if (this.start >= (this.page.value?.total ?? Infinity)) this.start = 0;
    const { start } = this;
    this.page.request([replay, point, start], () => replay.engine.memory(point, { start, count: PAGE_SIZE }));
  }

  override render() {
    const page = this.page.value;
    if (!page) return nothing;
    if (page.total === 0) return emptyState('No memory', 'No VkDeviceMemory is allocated at this point.');
    return html`<div class="body">
      <div class="row legend muted">
        ${Object.entries(LEGEND).map(([kind, name]) => html`<span><i class=${kind}></i>${name}</span>`)}
        <span class="push">Resources that lie above one another share bytes.</span>
      </div>
      ${pager('allocations', this.start, PAGE_SIZE, page.total, (start) => (this.start = start))}
      ${page.items.map((map) => html`<tg-memory-map .map=${map}></tg-memory-map>`)}
    </div>`;
  }
}
