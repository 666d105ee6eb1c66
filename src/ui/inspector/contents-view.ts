import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Change, ObjectDetail, Point } from '../../../workers/inspector/contract.ts';
import type { ElementFormat } from '../../formats/element-formats.ts';
import { inputValue } from '../events.ts';
import { byteSizeText, countText, indexText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { defaultAxes } from '../viewer/plane.ts';
import '../viewer/tensor-viewer.ts';
import type { Position } from '../viewer/tensor-viewer.ts';
import './hex-view.ts';
import './image-viewer.ts';
import type { ImagePosition } from './image-viewer.ts';
import { pointText } from './links.ts';
import type { Replay } from './place.ts';
import { byteSource, otherFormat, tensorSource, type ImageContents, type TensorContents } from './sources.ts';
import { inspectorStyles } from './styles.ts';
import './tensor-difference.ts';

export type ContentsMode = 'values' | 'pair' | 'difference' | 'bytes';
export type Subject = ObjectDetail & Required<Pick<ObjectDetail, 'contents'>>;

/** It names only the dimensions that the image has. */
function texelText({ planes, levels, layers }: ImageContents, { plane, level, layer, x, y }: ImagePosition): string {
  const parts = [
    planes > 1 && `plane ${plane}`,
    levels.length > 1 && `level ${level}`,
    layers > 1 && `layer ${layer}`,
    (levels[level]?.depth ?? 1) > 1 && `slice ${layer}`,
    `x ${x}, y ${y}`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** One object's contents at a point, in one of the ways in which they can be shown. */
@customElement('tg-contents-view')
export class ContentsView extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  /** It stays the same for the life of the element. */
  @property({ attribute: false }) subject!: Subject;
  @property({ attribute: false }) mode: ContentsMode = 'values';
  @property({ attribute: false }) point: Point = 0;

  /** What the point is compared with, if not the row before. */
  @state() private baseline?: Point;
  @state() private position?: Position;
  @state() private imagePosition?: ImagePosition;
  @state() private offset = 0;
  @state() private isOffsetWrong = false;
  private readonly change = new LatestRequest<Change>(this);

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      :host > :last-child {
        flex: 1 0 auto;
      }
      .bar {
        gap: 6px 12px;
        margin: 12px 16px 0;
      }
      .pair {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
      }
      .pair > :first-child {
        box-shadow: 1px 0 var(--border);
      }
      tg-tensor-viewer {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
      }
      tg-hex-view {
        min-height: 320px;
        margin: 12px 16px 16px;
      }
      input {
        width: 110px;
      }
    `,
  ];

  /** Before it was bound, an object has no bytes to compare. */
  private get other(): Point {
    return Math.max(this.baseline ?? this.point - 1, this.subject.contents.from);
  }

  /** The user may step back past the baseline. */
  private get span(): { from: Point; to: Point } {
    return { from: Math.min(this.other, this.point), to: Math.max(this.other, this.point) };
  }

  override willUpdate() {
    const { replay, subject, mode } = this;
    const { from, to } = this.span;
    if (mode !== 'difference' && mode !== 'bytes') return;
    this.change.request([replay, from, to], () => replay.engine.change(subject.id, from, to));
  }

  override render() {
    const { replay, subject, point, other, span, mode } = this;
    const { id, contents } = subject;
    if (mode === 'bytes' || contents.kind === 'bytes') {
      return html`${this.renderChange()}${this.renderOffsetField()}
        <tg-hex-view
          .source=${guard([replay, point, other], () => byteSource(replay, id, contents.size, point, other))}
          .offset=${this.offset}
        ></tg-hex-view>`;
    }
    const change = mode === 'difference' ? this.renderChange() : nothing;
    if (contents.kind === 'tensor') return [change, this.renderTensor(contents)];
    return html`${change}<tg-image-viewer
        .replay=${replay}
        .object=${id}
        .contents=${contents}
        .point=${mode === 'difference' ? span.to : point}
        .earlier=${mode === 'difference' ? span.from : undefined}
        .position=${this.imagePosition}
        @position-change=${({ detail }: CustomEvent<ImagePosition>) => (this.imagePosition = detail)}
      ></tg-image-viewer>`;
  }

  private renderTensor(contents: TensorContents) {
    const { replay, subject, point, mode } = this;
    const move = ({ detail }: CustomEvent<Position>) => (this.position = detail);
    const viewer = (format: ElementFormat) =>
      html`<tg-tensor-viewer
        .source=${guard([replay, point], () => tensorSource(replay, subject, contents, point, format))}
        .formats=${contents.viewFormats}
        .position=${this.position}
        @position-change=${move}
      ></tg-tensor-viewer>`;
    if (mode === 'values') return viewer(contents.format);
    if (mode === 'pair')
      return html`<div class="pair">${viewer(contents.format)}${viewer(otherFormat(contents))}</div>`;
    return html`<tg-tensor-difference
      .replay=${replay}
      .object=${subject.id}
      .contents=${contents}
      .from=${this.span.from}
      .to=${this.span.to}
      .position=${this.position}
      @position-change=${move}
    ></tg-tensor-difference>`;
  }

  private renderChange() {
    const { baseline, point, span } = this;
    const { changed = 0, total = 0, unit, first } = this.change.value ?? {};
    const since = baseline === undefined ? 'in this step' : `between ${pointText(span.from)} and ${pointText(span.to)}`;
    const count = changed > 0 ? html`<strong>${countText(changed)}</strong> of ${countText(total)}` : 'No';
    const verdict = unit ? html`${count} ${unit} changed ${since}.` : 'Comparing…';
    return html`<div class="row bar">
      <p role="status">
        ${baseline === point ? `Go to any other step to compare it with ${pointText(point)}.` : verdict}
      </p>
      ${first && this.renderFirstChange(first)}
      <button
        class="small push"
        title=${baseline === undefined ? 'Keep this step as one side, and go to any other' : nothing}
        @click=${() => (this.baseline = baseline === undefined ? point : undefined)}
      >
        ${baseline === undefined ? 'Compare from here' : 'Compare with the step before'}
      </button>
    </div>`;
  }

  private renderFirstChange(first: number[]) {
    const { contents } = this.subject;
    if (contents.kind === 'image') {
      const [plane = 0, level = 0, layer = 0, y = 0, x = 0] = first;
      const position = { plane, level, layer, x, y };
      const place = texelText(contents, position);
      if (this.mode === 'bytes') return html`<span class="muted">The first is at ${place}.</span>`;
      return html`<button class="link" @click=${() => (this.imagePosition = position)}>
        Go to the first, ${place}
      </button>`;
    }
    const show = () => {
      const strides = contents.kind === 'tensor' ? contents.strides : [1];
      this.offset = first.reduce((offset, index, axis) => offset + index * (strides[axis] ?? 0), 0);
      if (contents.kind !== 'tensor') return;
      this.position = { axes: this.position?.axes ?? defaultAxes(contents.shape), selected: first };
    };
    return html`<button class="link" @click=${show}>Go to the first, ${indexText(first)}</button>`;
  }

  private renderOffsetField() {
    const { size } = this.subject.contents;
    const go = (event: Event) => {
      const offset = Number(inputValue(event));
      this.isOffsetWrong = !(Number.isInteger(offset) && offset >= 0 && offset < size);
      if (!this.isOffsetWrong) this.offset = offset;
    };
    return html`<div class="row bar">
      <label>
        <span class="muted">Go to offset</span>
        <input class="mono" placeholder="0x0" spellcheck="false" aria-invalid=${this.isOffsetWrong} @change=${go} />
      </label>
      ${
        this.isOffsetWrong
          ? html`<span role="alert">Give a number from 0 to ${countText(size - 1)}, such as 256 or 0x100.</span>`
          : html`<span class="muted">${byteSizeText(size)}, with any padding. Changed bytes are underlined.</span>`
      }
    </div>`;
  }
}
