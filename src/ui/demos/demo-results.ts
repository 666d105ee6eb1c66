import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import { isPicture } from '../../formats/png.ts';
import { paneStyles } from '../playground/layout.ts';
import '../playground/picture.ts';
import { TensorDevice, type DeviceTensor } from '../playground/tensor-device.ts';
import '../problem.ts';
import { baseStyles } from '../styles.ts';
import '../viewer/tensor-viewer.ts';
import type { NamedTensors } from './demo-run.ts';

/** What a run has shown: its pictures side by side, then its children, then its other tensors in the viewer. */
@customElement('tg-demo-results')
export class DemoResults extends LitElement {
  @property({ attribute: false }) shown: NamedTensors = new Map();
  /** Whether an earlier run showed them. */
  @property({ type: Boolean }) stale = false;
  /** Keeps their room free, so that the children do not move when they come. */
  @property({ type: Boolean }) expectsPictures = false;

  @state() private tensors: readonly DeviceTensor[] = [];
  @state() private chosen?: string;
  @state() private problem?: Problem;
  private device?: Promise<TensorDevice>;

  static override styles = [
    baseStyles,
    paneStyles,
    css`
      .pictures {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
        min-height: 404px;
        border-bottom: 1px solid var(--border);
      }
      [inert] {
        opacity: 0.3;
      }
      figure {
        margin: 0;
      }
      figcaption {
        margin: 12px 16px -8px;
      }
      figcaption,
      strong {
        font-size: 15px;
        font-weight: 600;
      }
      tg-picture {
        height: min(378px, 100vw);
      }
      .tensors {
        border-top: 1px solid var(--border);
      }
      .tensors > .row {
        padding: 12px 16px 0;
      }
      tg-tensor-viewer {
        display: grid;
        min-height: 560px;
      }
      tg-problem {
        margin: 12px;
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('shown')) void this.upload(this.shown);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.device?.then(
      (device) => device.shutDown(),
      () => undefined,
    );
    this.device = undefined;
  }

  override render() {
    const pictures = this.tensors.filter(isPicture);
    const others = this.tensors.filter((tensor) => !isPicture(tensor));
    const active = others.find(({ name }) => name === this.chosen) ?? others[0];
    const figure = (tensor: DeviceTensor) =>
      html`<figure>
        <figcaption>${tensor.name}</figcaption>
        <tg-picture .tensor=${tensor}></tg-picture>
      </figure>`;
    const choice = ({ name }: DeviceTensor) =>
      html`<button aria-pressed=${name === active?.name} @click=${() => (this.chosen = name)}>${name}</button>`;
    return html`
      <div class="pictures" ?inert=${this.stale} ?hidden=${pictures.length === 0 && !this.expectsPictures}>
        ${pictures.map(figure)}
      </div>
      <slot></slot>
      ${this.problem && html`<tg-problem heading="Cannot show the results" .problem=${this.problem}></tg-problem>`}
      ${
        active
          ? html`<div class="tensors" ?inert=${this.stale}>
              <div class="row">
                ${others.length > 1 ? html`<div class="segments" role="group" aria-label="Tensor">${others.map(choice)}</div>` : html`<strong>${active.name}</strong>`}
              </div>
              <tg-tensor-viewer .source=${active}></tg-tensor-viewer>
            </div>`
          : nothing
      }
    `;
  }

  private async openDevice(): Promise<TensorDevice> {
    const device = new TensorDevice((cause) => this.fail(new Error(`${cause.message} Press Run to bring them back.`)));
    await device.open();
    return device;
  }

  private async upload(shown: NamedTensors): Promise<void> {
    try {
      const uploads = Array.from(shown, async ([name, data]) =>
        (await (this.device ??= this.openDevice())).upload(name, data),
      );
      let unwanted: readonly DeviceTensor[] = await Promise.all(uploads);
      if (shown === this.shown) [this.tensors, unwanted, this.problem] = [unwanted, this.tensors, undefined];
      for (const tensor of unwanted) void tensor.destroy();
    } catch (error) {
      if (shown === this.shown) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    [this.tensors, this.problem, this.device] = [[], toProblem(error), undefined];
  }
}
