import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import type { CallDetail } from '../../../workers/inspector/contract.ts';
import { countText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import './finding-card.ts';
import { link, pointText } from './links.ts';
import { PANELS, tabsOf } from './panels/index.ts';
import type { Panel } from './panels/panel.ts';
import { step, type PanelId, type Place, type Replay } from './place.ts';
import { inspectorStyles } from './styles.ts';
import { plural } from './text.ts';

const MAX_FINDINGS_ABOVE = 2;

/** The current call and its findings, over one panel at a time. Its children go beside the call's name. */
@customElement('tg-panel-tabs')
export class PanelTabs extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) place!: Place;

  @query('[role=tabpanel]') private tabPanel!: HTMLElement;
  private readonly call = new LatestRequest<CallDetail>(this);
  /** Kept while out of sight, with what was chosen in them, but not told of steps. */
  private readonly panels = new Map<PanelId, Panel>();

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      .title {
        flex-wrap: nowrap;
        min-height: 44px;
        padding: 8px 10px 0 16px;
      }
      h2 {
        min-width: 0;
        font: 600 14px/22px var(--mono);
        overflow-wrap: anywhere;
      }
      .summary {
        flex: 1 1 0;
      }
      [role='tablist'] {
        display: flex;
        flex: none;
        flex-wrap: wrap;
        padding: 0 6px;
        box-shadow: inset 0 -1px var(--border);
      }
      button[role='tab'] {
        display: flex;
        align-items: center;
        gap: 6px;
        height: 36px;
        padding: 0 10px;
        border: 0;
        border-radius: 0;
        background: none;
        color: var(--muted);
        outline-offset: -4px;
      }
      button[role='tab']:hover,
      button[aria-selected='true'] {
        color: var(--text);
      }
      [aria-selected='true'] {
        box-shadow: inset 0 -2px var(--accent);
      }
      [role='tabpanel'] {
        position: relative;
        display: flex;
        flex: 1;
        flex-direction: column;
        min-height: 0;
        overflow: auto;
        outline-offset: -2px;
      }
      [role='tabpanel'] > :last-child {
        flex: 1 0 auto;
      }
      .findings {
        gap: 6px;
        padding: 12px 16px 0;
      }
      .findings:has(+ tg-objects-panel) {
        padding-bottom: 12px;
        border-bottom: 1px solid var(--border);
      }
      @container page (width < 520px) {
        .title,
        .findings {
          padding-inline: 10px;
        }
        button[role='tab'] {
          padding: 0 8px;
        }
      }
    `,
  ];

  /** For when the link that had the focus is gone. */
  override focus() {
    this.tabPanel.focus({ preventScroll: true });
    if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
  }

  /** Unlike `scrollIntoView`, this leaves the page still. */
  private reveal(event: Event) {
    const [target] = event.composedPath();
    if (!(target instanceof Element)) return;
    const [{ top, bottom }, frame] = [target.getBoundingClientRect(), this.tabPanel.getBoundingClientRect()];
    this.tabPanel.scrollTop += Math.min(top - frame.top, Math.max(0, bottom - frame.bottom));
  }

  override willUpdate(changed: PropertyValues<this>) {
    const { replay, place } = this;
    // Another replay may have other objects.
    if (changed.has('replay')) this.panels.clear();
    this.call.request([replay, place.point], () => replay.engine.call(place.point));
  }

  override updated(changed: PropertyValues<this>) {
    if (changed.has('place') && changed.get('place')?.panel !== this.place.panel) this.tabPanel.scrollTop = 0;
  }

  override render() {
    const { replay, place } = this;
    const row = this.call.value?.row;
    const panel = this.panels.get(place.panel) ?? new PANELS[place.panel].element();
    this.panels.set(place.panel, Object.assign(panel, { replay, place }));
    return html`<div class="row title">
        <h2><span class="muted">${pointText(row?.point ?? place.point)}</span> ${row?.name}</h2>
        <span class="summary clip muted">${row?.summary}</span>
        <slot></slot>
      </div>
      <div role="tablist" aria-label="Panels" @keydown=${this.onKey}>
        ${tabsOf(replay.overview, place.panel).map((id) => this.renderTab(id))}
      </div>
      <div role="tabpanel" @panel-reveal=${this.reveal} tabindex="0" aria-labelledby="tab-${place.panel}">
        ${this.renderFindings()}${panel}
      </div>`;
  }

  private renderTab(id: PanelId) {
    const { overview } = this.replay;
    const { violation, error, difference, warning } = overview.findingCounts;
    const tone = id !== 'findings' ? '' : violation + error > 0 ? 'bad' : difference + warning > 0 ? 'caution' : '';
    const count = PANELS[id].count?.(overview);
    const selected = id === this.place.panel;
    return html`<button
      id="tab-${id}"
      role="tab"
      aria-selected=${selected}
      tabindex=${selected ? 0 : -1}
      @click=${() => step(this, { panel: id })}
    >
      ${PANELS[id].label} ${count ? html`<span class="badge ${tone}">${countText(count)}</span>` : nothing}
    </button>`;
  }

  private renderFindings() {
    const { place } = this;
    const findings = this.call.value?.findings.filter(({ severity }) => severity !== 'print') ?? [];
    if (findings.length === 0 || PANELS[place.panel].findings === 'none') return nothing;
    const shown = place.panel === 'call' ? findings : findings.slice(0, MAX_FINDINGS_ABOVE);
    const rest = findings.length - shown.length;
    return html`<div class="stack findings">
      ${shown.map((finding) => html`<tg-finding-card .finding=${finding} .place=${place} ?brief=${PANELS[place.panel].findings === 'brief'}></tg-finding-card>`)}
      ${rest > 0 ? html`<p>${link(plural(rest, 'more finding'), { panel: 'call' })}</p>` : nothing}
    </div>`;
  }

  private readonly onKey = (event: KeyboardEvent) => {
    const tabs = tabsOf(this.replay.overview, this.place.panel);
    const index = tabs.indexOf(this.place.panel);
    const target = new Map([
      ['ArrowLeft', index - 1],
      ['ArrowRight', (index + 1) % tabs.length],
      ['Home', 0],
      ['End', -1],
    ]).get(event.key);
    if (target === undefined || event.altKey) return;
    event.preventDefault();
    const panel = tabs.at(target) ?? 'call';
    step(this, { panel });
    this.renderRoot.querySelector<HTMLElement>(`#tab-${panel}`)?.focus();
  };
}
