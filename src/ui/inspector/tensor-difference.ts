import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Point } from '../../../workers/inspector/contract.ts';
import { finiteRange, type ValueRange } from '../viewer/colours.ts';
import { exactText, indexText, widestCellText } from '../viewer/element-text.ts';
import '../viewer/heat-map.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { defaultAxes, fullPlane, sampledPlane, type Axes } from '../viewer/plane.ts';
import '../viewer/slice-picker.ts';
import type { ViewSource } from '../viewer/tensor-source.ts';
import type { Position } from '../viewer/tensor-viewer.ts';
import '../viewer/value-grid.ts';
import { pointText } from './links.ts';
import type { Replay } from './place.ts';
import { viewSource, type TensorContents } from './sources.ts';
import { inspectorStyles } from './styles.ts';

const HEAT_MAP_SIDE = 256;

/** A tensor at two points, and the second less the first. Fires `position-change`. */
@customElement('tg-tensor-difference')
export class TensorDifference extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) object = 0;
  @property({ attribute: false }) contents!: TensorContents;
  @property({ attribute: false }) from: Point = 0;
  @property({ attribute: false }) to: Point = 0;
  @property({ attribute: false }) position?: Position;

  @state() private views: readonly ViewSource[] = [];
  private readonly ranges = new LatestRequest<ValueRange[]>(this);
  private readonly values = new LatestRequest<string[]>(this);

  static override styles = [
    inspectorStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 12px;
        padding: 12px 16px 16px;
      }
      .sides {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(230px, 1fr));
        gap: 20px 16px;
      }
      .side {
        display: grid;
        grid-template: 260px auto 220px / minmax(0, 1fr);
        gap: 8px;
      }
    `,
  ];

  private get shown(): Position {
    const { shape } = this.contents;
    return this.position ?? { axes: defaultAxes(shape), selected: shape.map(() => 0) };
  }

  override willUpdate(changed: PropertyValues<this>) {
    const { replay, object, from, to } = this;
    const { format } = this.contents;
    if ((['replay', 'object', 'from', 'to'] as const).some((name) => changed.has(name))) {
      const keys = [{ point: from }, { point: to }, { point: to, minus: from }];
      this.views = keys.map((key) => viewSource(replay, { object, format, ...key }));
    }
    const { views } = this;
    const { selected } = this.shown;
    this.values.request([views, selected.join()], () =>
      Promise.all(
        views.map(async (view) => {
          const { values } = await view.read({ origin: selected, extent: selected.map(() => 1) });
          return exactText(view.format, values[0] ?? 0);
        }),
      ),
    );
    this.ranges.request([views], async () => {
      const ends = await Promise.all(views.map((view) => view.statistics().then(({ min, max }) => [min, max])));
      const both = finiteRange(ends.slice(0, 2).flat());
      const { min, max } = finiteRange([0, ...(ends[2] ?? [])]);
      const largest = Math.max(-min, max);
      return [both, both, { min: -largest || 0, max: largest, diverging: true }];
    });
  }

  override render() {
    const { shape, format } = this.contents;
    // One width, with room for a difference's sign, puts the same columns in all three grids.
    const characters = widestCellText(format) + 1;
    const { axes, selected } = this.shown;
    const move = (detail: Position) => this.dispatchEvent(new CustomEvent('position-change', { detail }));
    const select = ({ detail }: CustomEvent<number[]>) => move({ axes, selected: detail });
    const names = ['Before', 'After', 'Difference'];
    const points = [this.from, this.to].map((point) => `, at ${pointText(point)}`);
    return html`${
        shape.length > 1
          ? html`<tg-slice-picker
              .shape=${shape}
              .axes=${axes}
              .selected=${selected}
              @axes-change=${({ detail }: CustomEvent<Axes>) => move({ axes: detail, selected: [...selected] })}
              @element-select=${select}
            ></tg-slice-picker>`
          : nothing
      }
      <div class="sides">
        ${this.views.map(
          (view, side) =>
            html`<section class="side" aria-label=${names[side] ?? ''}>
              <tg-heat-map
                heading="${names[side] ?? ''}${points[side] ?? ''}"
                .format=${format}
                .slice=${{ view, revision: 0, plane: sampledPlane(shape, axes, selected, HEAT_MAP_SIDE) }}
                .selected=${selected}
                .range=${this.ranges.value?.[side]}
                @element-select=${select}
              ></tg-heat-map>
              <p class="mono clip"><span class="muted">${indexText(selected)} =</span> ${this.values.value?.[side]}</p>
              <tg-value-grid
                label="${names[side] ?? ''} values"
                .characters=${characters}
                .slice=${{ view, revision: 0, plane: fullPlane(shape, axes, selected) }}
                .selected=${selected}
                .range=${this.ranges.value?.[side]}
                @element-select=${select}
              ></tg-value-grid>
            </section>`,
        )}
      </div>`;
  }
}
