import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import { formatInfo } from '../../formats/element-formats.ts';
import { downloadFile } from '../download.ts';
import '../problem.ts';
import { baseStyles } from '../styles.ts';
import { shapeText } from '../viewer/element-text.ts';
import type { DeviceTensor } from './tensor-device.ts';

/** Single texels stay sharp when they are enlarged, and blend when there is no room for them all. */
function fitImage({ target: image }: Event): void {
  if (!(image instanceof HTMLImageElement)) return;
  image.style.setProperty('--ratio', `${image.naturalWidth / image.naturalHeight}`);
  image.classList.toggle('enlarged', image.width > image.naturalWidth);
}

/** Shows a tensor as the very PNG that it saves. */
@customElement('tg-picture')
export class Picture extends LitElement {
  @property({ attribute: false }) tensor!: DeviceTensor;

  @state() private png?: { of: DeviceTensor; bytes: Uint8Array<ArrayBuffer>; url: string; note?: string };
  @state() private problem?: Problem;

  static override styles = [
    baseStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
        padding: 12px 16px 16px;
      }
      .frame {
        display: grid;
        flex: 1;
        justify-items: center;
        min-height: 200px;
        container-type: size;
      }
      img {
        width: min(100cqw, 100cqh * var(--ratio));
        min-width: 1px;
        min-height: 1px;
        background: repeating-conic-gradient(var(--border) 0 25%, var(--surface) 0 50%) 0 0 / 16px 16px;
      }
      .enlarged {
        image-rendering: pixelated;
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('tensor')) void this.load(this.tensor);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    if (this.png) URL.revokeObjectURL(this.png.url);
  }

  override render() {
    const { tensor, png, problem } = this;
    const { label, kind } = formatInfo(tensor.format);
    const save = () => png && downloadFile(`${tensor.name.replace(/\.(png|npy)$/i, '')}.png`, png.bytes);
    return html`<div class="row">
        <p>
          <strong>${shapeText(tensor.shape)}</strong>
          <span class="muted">${label}${kind === 'float' ? ', black at 0 and white at 1' : ''}</span>
        </p>
        <button class="push" ?disabled=${png?.of !== tensor} @click=${save}>Save PNG</button>
      </div>
      ${problem ? html`<tg-problem heading="Cannot make a picture" .problem=${problem}></tg-problem>` : nothing}
      ${png?.note ? html`<p class="muted">${png.note}</p>` : nothing}
      <div class="frame">
        ${png && !problem ? html`<img src=${png.url} alt="${png.of.name} as a picture" @load=${fitImage} />` : nothing}
      </div>`;
  }

  private async load(tensor: DeviceTensor) {
    try {
      const { note, ...png } = await tensor.png();
      const bytes = png.bytes as Uint8Array<ArrayBuffer>;
      if (tensor !== this.tensor || !this.isConnected) return;
      if (this.png) URL.revokeObjectURL(this.png.url);
      this.png = { of: tensor, bytes, note, url: URL.createObjectURL(new Blob([bytes], { type: 'image/png' })) };
      this.problem = undefined;
    } catch (error) {
      if (tensor === this.tensor) this.problem = toProblem(error);
    }
  }
}
