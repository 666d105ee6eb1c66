import { css, html, LitElement, type PropertyValues } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { baseStyles } from '../styles.ts';
import type { ShelvedTensor } from './tensor-shelf.ts';

/** One tab a tensor. Fires `tab-select` and `tab-close` with the entry. */
@customElement('tg-tensor-tabs')
export class TensorTabs extends LitElement {
  @property({ attribute: false }) entries: readonly ShelvedTensor[] = [];
  @property({ attribute: false }) active?: ShelvedTensor;

  @query('[aria-selected=true]') private activeTab?: HTMLElement | null;
  private hadFocus = false;

  static override styles = [
    baseStyles,
    css`
      [role='tablist'] {
        position: relative;
        display: flex;
        min-height: 45px;
        padding: 0 6px;
        overflow-x: auto;
        box-shadow: inset 0 -1px var(--border);
        scrollbar-width: thin;
      }
      [role='tab'] {
        display: flex;
        flex: none;
        align-items: center;
        gap: 6px;
        max-width: 260px;
        padding: 0 10px;
        color: var(--muted);
        font-weight: 500;
        outline-offset: -4px;
        cursor: pointer;
      }
      [role='tab']:hover,
      [aria-selected='true'][role='tab'] {
        color: var(--text);
      }
      [aria-selected='true'] {
        box-shadow: inset 0 -2px var(--accent);
      }
      .name {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .close {
        padding: 2px 5px;
        border-radius: 4px;
        font-size: 11px;
      }
      .close:hover {
        background: var(--border);
      }
    `,
  ];

  override willUpdate() {
    this.hadFocus = this.matches(':focus-within');
  }

  override updated(changed: PropertyValues<this>) {
    const tab = this.activeTab;
    if (!tab || !changed.has('active')) return;
    if (this.hadFocus) tab.focus();
    else tab.parentElement?.scrollTo({ left: tab.offsetLeft + tab.offsetWidth - this.clientWidth });
  }

  override render() {
    return html`<div role="tablist" aria-label="Tensors" ?hidden=${this.entries.length === 0} @keydown=${this.onKey}>
      ${this.entries.map((entry) => this.renderTab(entry))}
    </div>`;
  }

  private renderTab(entry: ShelvedTensor) {
    const close = (event: Event) => {
      event.stopPropagation();
      this.fire('tab-close', entry);
    };
    // A tab's children are not controls to assistive technology, so Delete stands in for the cross.
    return html`<div
      role="tab"
      title=${entry.tensor.name}
      aria-selected=${entry === this.active}
      aria-keyshortcuts="Delete"
      tabindex=${entry === this.active ? 0 : -1}
      @click=${() => this.fire('tab-select', entry)}
    >
      <span class="name">${entry.tensor.name}</span>
      <span class="close muted" title="Close (Delete)" aria-hidden="true" @click=${close}>✕</span>
    </div>`;
  }

  private fire(type: 'tab-select' | 'tab-close', detail: ShelvedTensor | undefined) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  private readonly onKey = (event: KeyboardEvent) => {
    const { entries, active } = this;
    const place = active ? entries.indexOf(active) : 0;
    const target = new Map([
      ['ArrowLeft', place - 1],
      ['ArrowRight', (place + 1) % entries.length],
      ['Home', 0],
      ['End', -1],
    ]).get(event.key);
    if (target !== undefined) this.fire('tab-select', entries.at(target));
    else if (event.key === 'Delete') this.fire('tab-close', active);
    else return;
    event.preventDefault();
  };
}
