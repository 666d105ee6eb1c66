import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { Problem } from '../../../workers/playground/contract.ts';
import { isPicture, whyNotPng } from '../../formats/png.ts';
import { baseStyles } from '../styles.ts';
import '../viewer/tensor-viewer.ts';
import { paneStyles } from './layout.ts';
import './picture.ts';
import type { ShelvedTensor, TensorShelf } from './tensor-shelf.ts';
import './tensor-tabs.ts';

/** The tensors on show: their tabs, and the active one as elements or as a picture. */
export abstract class ShelfPane extends LitElement {
  protected abstract readonly shelf: TensorShelf;

  /** By name, so that the choice outlasts a run. */
  @state() private asPicture: ReadonlyMap<string, boolean> = new Map();

  static override styles = [
    baseStyles,
    paneStyles,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) / minmax(0, 1fr);
        min-height: 0;
      }
      .tabs {
        display: flex;
        align-items: center;
        box-shadow: inset 0 -1px var(--border);
      }
      tg-tensor-tabs {
        flex: 1;
      }
      .tabs button {
        flex: none;
        margin: 0 16px 0 6px;
      }
      [aria-pressed='true'] {
        border-color: var(--accent);
        background: color-mix(in srgb, var(--accent) 10%, transparent);
        color: var(--accent);
      }
      [role='tabpanel'] {
        display: flex;
        flex: 1;
        flex-direction: column;
        min-height: 0;
      }
      tg-tensor-viewer,
      tg-picture {
        flex: 1 1 0;
        min-height: var(--viewer-height, 0);
        overflow: auto;
      }
      @container page (width < 900px) {
        tg-tensor-viewer {
          flex: none;
        }
        tg-picture {
          min-height: 380px;
        }
      }
    `,
  ];

  override render() {
    const { problem } = this.shelf;
    return html`<section aria-labelledby="tensors">
      <h2 id="tensors" class="unseen">Tensors</h2>
      ${problem ? this.renderNoDevice(problem) : this.renderTensors()}
    </section>`;
  }

  private renderTensors() {
    const { shelf } = this;
    const { active } = shelf;
    const canBePicture = active !== undefined && whyNotPng(active.tensor) === undefined;
    const showsPicture =
      canBePicture && (this.asPicture.get(active.tensor.name) ?? (active.isImage || isPicture(active.tensor)));
    const toggle = () => (this.asPicture = new Map(this.asPicture).set(active?.tensor.name ?? '', !showsPicture));
    return html`
      <div class="tabs">
        <tg-tensor-tabs
          .entries=${shelf.entries}
          .active=${active}
          @tab-select=${({ detail }: CustomEvent<ShelvedTensor>) => shelf.activate(detail)}
          @tab-close=${({ detail }: CustomEvent<ShelvedTensor>) => shelf.close(detail)}
        ></tg-tensor-tabs>
        <button
          title="Switch between the picture and its elements"
          aria-pressed=${showsPicture}
          ?hidden=${!canBePicture}
          @click=${toggle}
        >
          Picture
        </button>
      </div>
      <div role="tabpanel" aria-label=${active?.tensor.name ?? nothing} ?hidden=${!active}>
        ${showsPicture ? html`<tg-picture .tensor=${active.tensor}></tg-picture>` : nothing}
        <tg-tensor-viewer
          ?hidden=${showsPicture}
          .source=${showsPicture ? undefined : active?.tensor}
        ></tg-tensor-viewer>
      </div>
      ${active ? nothing : html`<div class="placeholder muted">${this.renderEmpty()}</div>`}
    `;
  }

  protected abstract renderEmpty(): TemplateResult;

  private renderNoDevice({ name, message }: Problem) {
    return html`<div class="placeholder" role="alert">
      <h2>${name === 'WebGpuUnavailableError' ? 'The playground needs WebGPU' : 'There is no device'}</h2>
      <p>${message}</p>
      <p class="muted">Until then, programs can be edited and shaders translated, but neither run.</p>
      <button @click=${() => this.shelf.reopen()}>Try again</button>
    </div>`;
  }
}
