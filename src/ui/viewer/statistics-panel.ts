import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { ElementFormat } from '../../formats/element-formats.ts';
import { inputValue } from '../events.ts';
import { baseStyles } from '../styles.ts';
import { colourOf, cssColour } from './colours.ts';
import { cellText, countText, roundedText } from './element-text.ts';
import type { Statistics } from './tensor-source.ts';

/** Statistics and a histogram. Fires `scope-change` with whether they should be of the slice alone. */
@customElement('tg-statistics-panel')
export class StatisticsPanel extends LitElement {
  @property({ attribute: false }) statistics?: Statistics;
  @property({ attribute: false }) format: ElementFormat = 'VK_FORMAT_R8_UINT';
  /** Undefined where the slice is the whole tensor. */
  @property({ attribute: false }) ofSlice?: boolean;

  @state() private hoveredBin?: number;
  @state() private logarithmic = false;

  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template: auto auto minmax(64px, 1fr) auto / minmax(0, 1fr);
        gap: 8px;
      }
      .title {
        height: 20px;
      }
      .title select {
        height: 22px;
        padding: 0 2px;
        font-size: 12px;
      }
      dl {
        display: grid;
        grid-template-columns: auto 1fr;
      }
      dt,
      dd {
        border-bottom: 1px solid var(--raised);
        line-height: 19px;
      }
      dd {
        font: 12px/19px var(--mono);
        text-align: right;
      }
      .alarming {
        color: var(--danger);
        font-weight: 700;
      }
      .bins {
        display: flex;
        padding: 6px 6px 0;
        border-radius: 6px;
        background: var(--raised);
      }
      .bins > p {
        margin: auto;
      }
      .bin {
        display: flex;
        flex: 1;
        align-items: end;
      }
      .bin:hover {
        background: var(--border);
      }
      .bin div {
        flex: 1;
        box-shadow: 0 -1px light-dark(#0003, #fff6);
      }
      .caption {
        flex-wrap: nowrap;
        font-size: 11px;
        white-space: nowrap;
      }
      .caption span {
        flex: 1;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .caption input {
        margin: 0;
      }
    `,
  ];

  override render() {
    const { statistics: measured, format, ofSlice } = this;
    const finite = measured && !Number.isNaN(measured.mean) ? measured : undefined;
    const row = (name: string, text: string | undefined, alarming = false) =>
      html`<dt class="muted">${name}</dt>
        <dd class=${alarming ? 'alarming' : ''}>${text ?? '–'}</dd>`;
    const chooseScope = (event: Event) =>
      this.dispatchEvent(new CustomEvent('scope-change', { detail: inputValue(event) === 'slice' }));
    return html`
      <div class="row title">
        <h3>Statistics</h3>
        <select class="push" aria-label="Statistics of" ?hidden=${ofSlice === undefined} @change=${chooseScope}>
          <option value="tensor" .selected=${live(!ofSlice)}>Whole tensor</option>
          <option value="slice" .selected=${live(Boolean(ofSlice))}>This slice</option>
        </select>
      </div>
      <dl aria-busy=${!measured}>
        ${row('Elements', measured && countText(measured.count))}
        ${row('Minimum', finite && cellText(format, finite.min))}
        ${row('Maximum', finite && cellText(format, finite.max))} ${row('Mean', finite && roundedText(finite.mean))}
        ${row('Standard deviation', finite && roundedText(finite.standardDeviation))}
        ${row('Zeros', measured && countText(measured.zeros))}
        ${row('NaNs', measured && countText(measured.nans), Boolean(measured?.nans))}
        ${row('Infinities', measured && countText(measured.infinities), Boolean(measured?.infinities))}
      </dl>
      ${
        finite
          ? this.renderHistogram(finite)
          : html`<div class="bins"><p class="muted">${measured ? 'No finite values' : 'Computing…'}</p></div>`
      }
      <div class="row caption muted">
        <span>${finite && this.caption(finite)}</span>
        <label>
          <input
            type="checkbox"
            aria-label="Logarithmic counts"
            @change=${() => (this.logarithmic = !this.logarithmic)}
          />
          log
        </label>
      </div>
    `;
  }

  private caption({ histogram: { counts, edges } }: Statistics): string {
    const bin = this.hoveredBin;
    const edge = (index: number) => roundedText(edges[index] ?? 0);
    if (bin === undefined || bin >= counts.length) return `Bins from ${edge(0)} to ${edge(counts.length)}`;
    return `${countText(counts[bin] ?? 0)} in [${edge(bin)}, ${edge(bin + 1)})`;
  }

  private renderHistogram({ min, max, histogram: { counts, edges } }: Statistics) {
    const scale = (count: number) => (this.logarithmic ? Math.log1p(count) : count);
    const tallest = scale(Math.max(...counts));
    const range = { min: Number(min), max: Number(max) };
    const bar = (count: number, bin: number) =>
      html`<div
        style="height: ${(100 * scale(count)) / tallest}%; background: ${cssColour(colourOf(Number(edges[bin]), range))}"
      ></div>`;
    return html`<div
      class="bins"
      role="img"
      aria-label="Histogram of ${counts.length} bins from ${roundedText(min)} to ${roundedText(max)}"
      @pointerleave=${() => (this.hoveredBin = undefined)}
    >
      ${counts.map(
        (count, bin) =>
          html`<div class="bin" @pointerenter=${() => (this.hoveredBin = bin)}>
            ${count > 0 ? bar(count, bin) : nothing}
          </div>`,
      )}
    </div>`;
  }
}
