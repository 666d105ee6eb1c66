import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { InputFile, Overview, Variation } from '../../../workers/inspector/contract.ts';
import { downloadIcon } from '../download.ts';
import '../problem.ts';
import '../splitter.ts';
import { addressOf, readAddress, SERVED_SOURCE } from './address.ts';
import './call-list.ts';
import type { CallList } from './call-list.ts';
import { progressBar } from './controls.ts';
import './panel-tabs.ts';
import type { PanelTabs } from './panel-tabs.ts';
import { PANEL_IDS } from './panels/index.ts';
import type { Move, Replay } from './place.ts';
import { fetchSample, type Sample } from './samples.ts';
import { fetchServedFiles } from './served-files.ts';
import { isVaried, Session } from './session.ts';
import './step-bar.ts';
import type { StepBar } from './step-bar.ts';
import { inspectorStyles } from './styles.ts';
import { plural, variationText } from './text.ts';
import './welcome.ts';

/**
 * Shows a capture, or a call script with its data files, at any point of its replay.
 * Fires `address-change` with what `follow` would take to come back here, or with null if nothing would.
 */
@customElement('tg-inspector')
export class Inspector extends LitElement {
  /** In someone else's page, which chooses the file and keeps the focus. */
  @property({ type: Boolean }) embedded = false;

  @query('tg-call-list') private callList?: CallList | null;
  @query('tg-step-bar') private stepBar?: StepBar | null;
  @query('tg-panel-tabs') private panelTabs?: PanelTabs | null;

  private readonly session = new Session(() => this.requestUpdate());
  private focusedFiles?: readonly InputFile[];
  /** Of the files that can be fetched again. */
  private readonly sources = new WeakMap<InputFile, string>();
  private announced = { files: this.session.files, place: this.session.place };

  static override styles = [
    inspectorStyles,
    css`
      :host {
        height: 100%;
        min-height: 0;
      }
      .frame {
        display: flex;
        flex-direction: column;
        gap: 8px;
        height: 100%;
        outline: none;
      }
      .frame > .note {
        background: var(--tone-surface, var(--surface));
      }
      .frame > .note > p {
        flex: 1 1 200px;
        overflow-wrap: anywhere;
      }
      .card {
        display: flex;
        flex-direction: column;
        min-height: 0;
        overflow: hidden;
        border: 1px solid var(--border);
        border-radius: 10px;
        background: var(--surface);
      }
      tg-inspector-welcome.card {
        flex: 1;
        overflow: auto;
      }
      .cards {
        position: relative;
        display: grid;
        flex: 1;
        grid-template: minmax(0, 1fr) / var(--columns, clamp(340px, 31%, 600px) minmax(0, 1fr));
        gap: 10px;
        min-height: 0;
      }
      .file {
        flex-wrap: nowrap;
        gap: 2px;
        padding: 8px 6px 0 12px;
      }
      .file > button {
        display: grid;
        flex: none;
        place-items: center;
        width: 28px;
      }
      .file > div {
        flex: 1;
        min-width: 0;
      }
      .file h2 {
        font-size: 14px;
      }
      .file p {
        font-size: 12px;
      }
      tg-step-bar {
        padding: 10px 10px 0;
      }
      tg-call-list,
      tg-panel-tabs {
        flex: 1;
      }
      .back {
        flex: none;
      }
      @container page (width < 900px) {
        :host,
        .frame {
          height: auto;
        }
        .cards {
          grid-template: auto auto / minmax(0, 1fr);
        }
        tg-call-list {
          flex: none;
          height: max(210px, 30cqh);
        }
        tg-panel-tabs {
          min-height: 60cqh;
        }
      }
    `,
  ];

  /** A `.tgcap`, or a `.jsonl` with its data files. Data files may also come later, by themselves. */
  open(files: readonly InputFile[]): void {
    void this.session.open(files);
  }

  /** Whether `open` would take this file for a part of what it was last given. */
  wants(name: string): boolean {
    return this.session.wants(name);
  }

  /** Also ends its worker. */
  close(): void {
    this.session.close();
  }

  /** Opens a sample, or what `tensorglass open` serves beside the page, at the place that the address names. */
  async follow(address: string): Promise<void> {
    const { source, wanted } = readAddress(address);
    const isServed = source === SERVED_SOURCE;
    try {
      const files = await (isServed ? fetchServedFiles() : fetchSample(source));
      for (const file of files) this.sources.set(file, source);
      await this.session.open(files, wanted);
    } catch (error) {
      this.session.fail(`Cannot open the ${isServed ? 'file' : 'sample'}`, error);
    }
  }

  override updated() {
    this.announceAddress();
    const { replay, files } = this.session;
    if (!replay || files === this.focusedFiles || this.embedded) return;
    this.focusedFiles = files;
    void this.callList?.updateComplete.then(() => requestAnimationFrame(() => this.callList?.focus()));
  }

  override render() {
    const { session } = this;
    const { replay, loading } = session;
    return html`<div
      class="frame"
      tabindex="-1"
      @keydown=${this.onKey}
      @place-step=${({ detail }: CustomEvent<Move>) => session.move(detail, false)}
      @place-jump=${({ detail }: CustomEvent<Move>) => this.keepingFocus(() => session.move(detail, true))}
      @replay-vary=${({ detail }: CustomEvent<Variation>) => this.vary(detail)}
      @view-failure=${({ detail }: CustomEvent<unknown>) => session.failToShow(detail)}
    >
      ${loading && progressBar(loading.label, loading.progress, () => session.cancel())} ${this.renderNotices()}
      ${replay ? keyed(session.files, this.renderCards(replay)) : this.renderWelcome()}
    </div>`;
  }

  private renderWelcome() {
    if (this.embedded) return nothing;
    const openSample = ({ detail }: CustomEvent<Sample>) => this.follow(detail.name);
    return html`<tg-inspector-welcome class="card" @sample-choose=${openSample}></tg-inspector-welcome>`;
  }

  private renderNotices() {
    const { session } = this;
    const { failure, notice, replay } = session;
    const dismiss = html`<button class="quiet" aria-label="Dismiss" @click=${() => session.dismiss()}>✕</button>`;
    const retry = failure?.retry && html`<button class="small" @click=${failure.retry}>Replay again</button>`;
    const variation = replay && isVaried(replay.overview.variation) ? replay.overview.variation : undefined;
    return [
      failure &&
        html`<tg-problem heading=${failure.heading} .problem=${failure.problem}>${retry ?? dismiss}</tg-problem>`,
      notice &&
        html`<div class="row note">
          <p role="status">${notice}</p>
          ${dismiss}
        </div>`,
      variation &&
        html`<div class="row note caution">
          <p role="status">Every panel shows a replay <strong>${variationText(variation)}</strong>.</p>
          <button class="small" @click=${() => this.vary({})}>Back to the original</button>
        </div>`,
    ];
  }

  private renderCards(replay: Replay) {
    const { session } = this;
    const { place, trail } = session;
    const { overview } = replay;
    return html`<div class="cards">
      <section class="card" aria-label="Timeline">
        <div class="row file">
          <div>
            <h2 class="clip" title=${overview.name}>${overview.name}</h2>
            <p class="clip muted">${overviewText(overview)}</p>
          </div>
          <button
            class="quiet"
            aria-label="Download as a capture"
            aria-disabled=${Boolean(session.loading)}
            title="Download ${overview.kind === 'script' ? 'a recording of the script' : 'the capture'} as it was opened"
            @click=${() => session.download()}
          >
            ${downloadIcon}
          </button>
          <button
            class="quiet"
            ?hidden=${this.embedded}
            aria-label="Close the file"
            title="Close"
            @click=${() => session.close()}
          >
            ✕
          </button>
        </div>
        <tg-step-bar .replay=${replay} .point=${place.point}></tg-step-bar>
        <tg-call-list .replay=${replay} .point=${place.point}></tg-call-list>
      </section>
      <tg-splitter label="Width of the timeline"></tg-splitter>
      <section class="card" aria-label="State">
        <tg-panel-tabs .replay=${replay} .place=${place}>
          ${
            trail.length > 0
              ? html`<button
                  class="small back"
                  title="Back to where the last link was  Backspace"
                  aria-keyshortcuts="Backspace"
                  @click=${() => this.keepingFocus(() => session.back())}
                >
                  <span aria-hidden="true">←</span> Back
                </button>`
              : nothing
          }
        </tg-panel-tabs>
      </section>
    </div>`;
  }

  private announceAddress() {
    const { files, place, suggested } = this.session;
    if (files === this.announced.files && place === this.announced.place) return;
    this.announced = { files, place };
    const source = files.map((file) => this.sources.get(file)).find(Boolean);
    // Until the user moves, a reload of an edited file should open at its new violation.
    const detail = source && addressOf(source, place === suggested ? undefined : place);
    this.dispatchEvent(new CustomEvent('address-change', { detail, bubbles: true }));
  }

  private async vary(variation: Variation) {
    await this.session.vary(variation);
    await this.keepingFocus(() => undefined);
  }

  /** A move may remove the control that made it, and the keys would then go nowhere. */
  private async keepingFocus(move: () => void) {
    const wasInPanel = !this.callList?.matches(':focus-within');
    move();
    await this.updateComplete;
    if (wasInPanel) this.panelTabs?.focus();
  }

  private readonly onKey = (event: KeyboardEvent) => {
    const { key, ctrlKey, altKey, metaKey } = event;
    const [target] = event.composedPath();
    const isTyping =
      target instanceof HTMLSelectElement ||
      (target instanceof HTMLInputElement && !['range', 'checkbox'].includes(target.type));
    // Many keyboards need AltGr, which is Ctrl with Alt, or Option for a bracket.
    if (isTyping || metaKey || (ctrlKey && !altKey) || !this.session.replay) return;
    const panel = altKey ? undefined : PANEL_IDS['1234567890'.indexOf(key)];
    if (panel) void this.keepingFocus(() => this.session.move({ panel }, false));
    else if (key === '/') this.callList?.focusSearch();
    else if (key === 'Backspace') void this.keepingFocus(() => this.session.back());
    else if (!this.stepBar?.press(key)) return;
    event.preventDefault();
  };
}

function overviewText({ rowCount, dispatchCount, deviceName }: Overview): string {
  return [plural(rowCount, 'step'), plural(dispatchCount, 'dispatch', 'dispatches'), deviceName].join(' · ');
}
