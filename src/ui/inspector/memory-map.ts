import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { MemoryBlock, MemoryMap } from '../../../workers/inspector/contract.ts';
import { byteSizeText, countText } from '../viewer/element-text.ts';
import { link, objectLink } from './links.ts';
import { jump } from './place.ts';
import { inspectorStyles } from './styles.ts';
import { hexText, objectName, plural } from './text.ts';

const LANE_HEIGHT = 28;
const MAX_LANES = 12;
const FEW_BLOCKS = 12;
/** Rows that are narrower than this cannot be told apart, so fewer stand for them. */
const NARROWEST_ROW = '8px';

export const swatchStyles = css`
  .VkTensorARM {
    --block: light-dark(#bfe6e2, #1d4f4b);
  }
  .VkImage {
    --block: light-dark(#e3d3f7, #46336b);
  }
  .VkBuffer {
    --block: light-dark(#d0d9fa, #2c3a70);
  }
  :host {
    --padding: light-dark(#f0c35c, #8a6a1c);
    --free: repeating-linear-gradient(135deg, var(--border) 0 1px, var(--surface) 1px 6px);
  }
`;

/** One allocation: where its resources lie, which of them overlap, and their padding. */
@customElement('tg-memory-map')
export class MemoryMapElement extends LitElement {
  @property({ attribute: false }) map!: MemoryMap;

  @state() private hovered?: MemoryBlock;
  @state() private listsAll = false;

  static override styles = [
    inspectorStyles,
    swatchStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 6px;
        container-type: inline-size;
      }
      .track {
        position: relative;
        overflow: hidden;
        border: 1px solid var(--control-border);
        border-radius: 4px;
        background: var(--free);
      }
      .block {
        position: absolute;
        min-width: 3px;
        height: ${LANE_HEIGHT}px;
        background: var(--block);
        box-shadow: inset 0 0 0 1px var(--surface);
        font: 12px / ${LANE_HEIGHT}px var(--mono);
        text-indent: 7px;
        cursor: pointer;
      }
      .block.padded {
        background:
          linear-gradient(to right, transparent min(var(--filled), 100% - 1px), var(--padding) 0) 0 0 / var(--pitch)
            100% repeat-x,
          var(--block);
      }
      .padded span {
        padding: 0 3px;
        background: var(--block);
      }
      .block.hovered {
        box-shadow: inset 0 0 0 2px var(--text);
      }
      .block.aliased {
        box-shadow: inset 0 0 0 2px var(--pink);
      }
      .ruler {
        justify-content: space-between;
        margin-top: -4px;
        font-size: 11px;
      }
      table {
        table-layout: fixed;
      }
      th,
      td {
        padding-block: 3px;
      }
      th.number {
        width: 80px;
      }
      .gaps {
        padding-left: 28px;
      }
      tr.hovered {
        background: var(--raised);
      }
      td .row {
        gap: 2px 6px;
      }
      @container (width < 560px) {
        .optional,
        td .type {
          display: none;
        }
        th,
        td {
          padding-inline: 4px;
        }
        table {
          table-layout: auto;
        }
        th.number {
          width: auto;
        }
        .gaps {
          padding-left: 8px;
        }
      }
    `,
  ];

  override render() {
    const { memory, size, hostVisible, unused, blocks, blockCount } = this.map;
    const lanes = Math.min(MAX_LANES, Math.max(0, ...blocks.map(({ lane }) => lane)) + 1);
    const listed = this.listsAll ? blocks : blocks.slice(0, FEW_BLOCKS);
    const notes = [
      hostVisible ? 'host-visible' : 'device only',
      plural(blockCount, 'resource'),
      unused > 0 && `${byteSizeText(unused)} unused`,
      blockCount > blocks.length && `the first ${countText(blocks.length)} are drawn`,
    ];
    return html`<div class="row">
        ${objectLink(memory)} <strong>${byteSizeText(size)}</strong>
        <span class="muted">${notes.filter(Boolean).join(', ')}</span>
        ${link('Bytes', { panel: 'contents', subject: memory.id }, 'small push')}
      </div>
      <div class="track" aria-hidden="true" style="height: ${lanes * LANE_HEIGHT + 2}px">
        ${blocks.map((block) => this.renderBlock(block))}
      </div>
      <div class="row ruler mono muted" aria-hidden="true"><span>0</span><span>${hexText(size)}</span></div>
      <table aria-label="Resources in ${objectName(memory)}" ?hidden=${blocks.length === 0}>
        <thead>
          <tr>
            <th scope="col">Resource</th>
            <th scope="col" class="number">Offset</th>
            <th scope="col" class="number optional">Size</th>
            <th scope="col" class="gaps">Padding</th>
            <th scope="col">Aliases</th>
          </tr>
        </thead>
        <tbody>
          ${listed.map((block) => this.renderRow(block))}
        </tbody>
      </table>
      ${
        blocks.length > FEW_BLOCKS
          ? html`<p>
              <button class="small" @click=${() => (this.listsAll = !this.listsAll)}>
                ${this.listsAll ? 'List fewer' : `List all ${countText(blocks.length)}`}
              </button>
            </p>`
          : nothing
      }`;
  }

  private renderBlock(block: MemoryBlock) {
    const { resource, offset, size, lane, rows } = block;
    const percent = (part: number, whole: number) => `${(100 * part) / whole}%`;
    const stripes = rows
      ? `--filled: ${percent(rows.rowBytes, rows.rowPitch)}; --pitch: max(${percent(rows.rowPitch, size)}, ${NARROWEST_ROW})`
      : '';
    const isAliased = this.hovered?.aliases.some(({ id }) => id === resource.id);
    return html`<div
      class="block clip ${resource.type} ${rows ? 'padded' : ''} ${block === this.hovered ? 'hovered' : isAliased ? 'aliased' : ''}"
      style="left: ${percent(offset, this.map.size)}; width: ${percent(size, this.map.size)}; top: ${lane * LANE_HEIGHT}px; ${stripes}"
      title="${objectName(resource)}: ${byteSizeText(size)} at ${hexText(offset)}"
      @pointerenter=${() => (this.hovered = block)}
      @pointerleave=${() => (this.hovered = undefined)}
      @click=${() => jump(this, { panel: 'objects', object: resource.id })}
    >
      <span>${objectName(resource)}</span>
    </div>`;
  }

  private renderRow(block: MemoryBlock) {
    const { resource, offset, size, padding, rows, aliases } = block;
    const gaps = rows && html`<span class="muted optional">(rows: ${rows.rowBytes} of ${rows.rowPitch} B)</span>`;
    return html`<tr
      class=${block === this.hovered ? 'hovered' : ''}
      @pointerenter=${() => (this.hovered = block)}
      @pointerleave=${() => (this.hovered = undefined)}
    >
      <td>${objectLink(resource)}</td>
      <td class="mono number">${hexText(offset)}</td>
      <td class="mono number optional">${byteSizeText(size)}</td>
      <td class="gaps">
        ${padding > 0 ? html`${byteSizeText(padding)} ${gaps}` : html`<span class="muted">none</span>`}
      </td>
      <td>
        <div class="row">
          ${aliases.length > 0 ? aliases.map((alias) => objectLink(alias)) : html`<span class="muted">none</span>`}
        </div>
      </td>
    </tr>`;
  }
}
