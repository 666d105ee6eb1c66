import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Extent, ImageKey, ImageStatistics, Point } from '../../../workers/inspector/contract.ts';
import { planesOf } from '../../formats/texel-formats.ts';
import { inputValue } from '../events.ts';
import { finiteRange } from '../viewer/colours.ts';
import { countText, roundedText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { checkbox, dropDown } from './controls.ts';
import './image-picture.ts';
import type { Texel } from './image-picture.ts';
import { pointText } from './links.ts';
import type { Replay } from './place.ts';
import type { ImageContents } from './sources.ts';
import { inspectorStyles } from './styles.ts';
import type { Channel, Look } from './texel-colours.ts';

/** A texel, and the slice of the image that it is in. */
export interface ImagePosition extends Texel {
  plane: number;
  level: number;
  layer: number;
}

/** What the planes of a YCbCr format hold, by their number. */
const PLANE_CONTENTS: Partial<Record<number, string[]>> = { 2: ['Y', 'Cb, Cr'], 3: ['Y', 'Cb', 'Cr'] };

const formatText = (format: string) => format.replace('VK_FORMAT_', '');
const extentText = ({ width, height, depth }: Extent) => [width, height, ...(depth > 1 ? [depth] : [])].join(' × ');

/** An image's levels, layers and planes, at one point or side by side at two. Fires `position-change`. */
@customElement('tg-image-viewer')
export class ImageViewer extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) object = 0;
  @property({ attribute: false }) contents!: ImageContents;
  @property({ attribute: false }) point: Point = 0;
  @property({ attribute: false }) earlier?: Point;

  @property({ attribute: false }) position?: ImagePosition;

  /** Alpha is hidden at first, since a compute program often leaves it at 0. */
  @state() private hiddenChannels: readonly Channel[] = ['A'];
  @state() private stretches?: boolean;
  private readonly statistics = new LatestRequest<ImageStatistics[]>(this);

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
        padding: 12px 16px 16px;
      }
      .pictures {
        display: grid;
        flex: 1;
        grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
        gap: 16px 20px;
      }
      section {
        display: grid;
        grid-template: 1fr auto / minmax(0, 1fr);
        gap: 12px;
      }
      .tools {
        gap: 8px 14px;
      }
      table {
        max-width: 560px;
      }
      th,
      td {
        padding: 1px 5px;
      }
      th.number {
        white-space: normal;
      }
    `,
  ];

  private get shown(): ImagePosition {
    return this.position ?? { plane: 0, ...this.contents.base, x: 0, y: 0 };
  }

  private get extent(): Extent {
    return this.extentOf(this.shown);
  }

  private extentOf({ level, plane }: ImagePosition): Extent {
    const { format, levels } = this.contents;
    const { width = 1, height = 1, depth = 1 } = levels[level] ?? {};
    const { widthDivisor = 1, heightDivisor = 1 } = planesOf(format)[plane] ?? {};
    return { width: Math.ceil(width / widthDivisor), height: Math.ceil(height / heightDivisor), depth };
  }

  private get slices(): number {
    return Math.max(this.contents.layers, this.extent.depth);
  }

  private keyAt(point: Point): ImageKey {
    const { level, layer, plane } = this.shown;
    return { object: this.object, point, level, layer, plane };
  }

  private move(to: Partial<ImagePosition>) {
    this.dispatchEvent(new CustomEvent('position-change', { detail: { ...this.shown, ...to } }));
  }

  /** The selection stays on the same spot of the picture. */
  private changeScale(to: Pick<ImagePosition, 'level'> | Pick<ImagePosition, 'plane'>) {
    const { shown, extent } = this;
    const next = this.extentOf({ ...shown, ...to });
    const scaled = (at: number, side: keyof Extent) => Math.floor((at * next[side]) / extent[side]);
    const [x, y, layer] = [scaled(shown.x, 'width'), scaled(shown.y, 'height'), scaled(shown.layer, 'depth')];
    this.move({ ...to, x, y, layer });
  }

  override willUpdate() {
    const { replay, point, earlier } = this;
    const keys = (earlier === undefined ? [point] : [earlier, point]).map((at) => this.keyAt(at));
    this.statistics.request([replay, JSON.stringify(keys)], () =>
      Promise.all(keys.map((key) => replay.engine.imageStatistics(key))),
    );
  }

  override render() {
    const { point, earlier, extent } = this;
    const measured = this.statistics.value?.map(({ channels }) => channels) ?? [];
    const channels = measured[0]?.map(({ name }) => name) ?? [];
    // Both sides have one range, so that equal values look equal. It is the later's, since the earlier may be junk.
    const later = measured.at(-1) ?? [];
    const look = this.lookOf(channels, later.some(({ min, max }) => min < max) ? later : measured.flat());
    const selected = { x: this.shown.x, y: this.shown.y };
    const picture = (heading: string, at: Point, statistics: ImageStatistics['channels'] = []) =>
      html`<section aria-label=${heading}>
        <tg-image-picture
          heading=${heading}
          .replay=${this.replay}
          .image=${this.keyAt(at)}
          .extent=${extent}
          .look=${look}
          .channels=${channels}
          .selected=${selected}
          @texel-select=${({ detail }: CustomEvent<Texel>) => this.move(detail)}
        ></tg-image-picture
        >${renderStatistics(statistics)}
      </section>`;
    return html`${this.renderTools(channels, look)}
      <div class="pictures">
        ${earlier === undefined ? nothing : picture(`Before, at ${pointText(earlier)}`, earlier, measured[0])}
        ${picture(earlier === undefined ? 'Image' : `After, at ${pointText(point)}`, point, later)}
      </div>`;
  }

  private get stretching(): boolean {
    return this.stretches ?? !/_(UNORM|SRGB)/.test(this.contents.format);
  }

  private lookOf(channels: readonly Channel[], measured: ImageStatistics['channels']): Look {
    const shown = channels.filter((name) => !this.hiddenChannels.includes(name));
    const colours = measured.filter(({ name }) => shown.includes(name) && (name !== 'A' || shown.length === 1));
    const { min, max } = finiteRange(colours.flatMap(({ min, max }) => [min, max]));
    const [black, white] = this.stretching && min < max ? [min, max] : [0, 1];
    return { channels: shown, black, white, srgb: this.contents.format.includes('_SRGB') };
  }

  private renderTools(channels: readonly Channel[], { black, white }: Look) {
    const { format, levels, planes } = this.contents;
    const { extent, slices, hiddenChannels } = this;
    const toggle = (channel: Channel) => {
      const others = hiddenChannels.filter((other) => other !== channel);
      this.hiddenChannels = hiddenChannels.includes(channel) ? others : [...others, channel];
    };
    const levelChoices = levels.map((size, i) => [i, `Level ${i} (${extentText(size)})`] as const);
    const planeChoices = PLANE_CONTENTS[planes]?.map((holds, i) => [i, `Plane ${i} (${holds})`] as const);
    const sliceName = extent.depth > 1 ? 'Slice' : 'Layer';
    const { level, layer, plane } = this.shown;
    const planeFormat = planesOf(format)[plane]?.format ?? format;
    return html`<div class="row tools">
      <p>
        <strong>${extentText(extent)}</strong>
        <span class="muted">${planeChoices ? `${formatText(planeFormat)} of ` : ''}${formatText(format)}</span>
      </p>
      ${levels.length > 1 ? dropDown('Level', levelChoices, level, (level) => this.changeScale({ level })) : nothing}
      ${planeChoices ? dropDown('Plane', planeChoices, plane, (plane) => this.changeScale({ plane })) : nothing}
      <label ?hidden=${slices < 2}>
        <span class="muted">${sliceName}</span>
        <input
          type="range"
          aria-label=${sliceName}
          max=${slices - 1}
          .value=${live(String(layer))}
          @input=${(event: Event) => this.move({ layer: Number(inputValue(event)) })}
        />
        <span class="mono">${layer}<span class="muted"> / ${slices - 1}</span></span>
      </label>
      <div class="segments push" role="group" aria-label="Channels">
        ${channels.map(
          (name) =>
            html`<button aria-pressed=${!hiddenChannels.includes(name)} @click=${() => toggle(name)}>${name}</button>`,
        )}
      </div>
      ${checkbox(
        html`Fit the range <span class="mono muted">${roundedText(black)} to ${roundedText(white)}</span>`,
        this.stretching,
        (checked) => (this.stretches = checked),
      )}
    </div>`;
  }
}

function renderStatistics(channels: ImageStatistics['channels']) {
  return html`<table aria-label="Statistics">
    <thead>
      <tr>
        <th scope="col"><span class="unseen">Channel</span></th>
        ${['Minimum', 'Maximum', 'Mean', 'Not finite'].map((name) => html`<th scope="col" class="number">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${channels.map(
        ({ name, min, max, mean, notFinite }) =>
          html`<tr>
            <th scope="row">${name}</th>
            ${[min, max, mean].map((value) => html`<td class="mono number">${roundedText(value)}</td>`)}
            <td class="mono number">${countText(notFinite)}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}
