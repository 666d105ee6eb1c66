import { css, html, LitElement, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import { formatInfo, isElementFormat, type ElementFormat } from '../../formats/element-formats.ts';
import { writeNpy } from '../../formats/npy.ts';
import { packedSize } from '../../formats/tensor-data.ts';
import { downloadFile } from '../download.ts';
import { inputValue } from '../events.ts';
import '../problem.ts';
import { baseStyles } from '../styles.ts';
import type { ValueRange } from './colours.ts';
import './element-inspector.ts';
import type { ElementInspector, ElementWrite } from './element-inspector.ts';
import { byteSizeText, shapeText } from './element-text.ts';
import { formatOptions } from './format-options.ts';
import './heat-map.ts';
import { LatestRequest } from './latest-request.ts';
import { defaultAxes, fullPlane, sampledPlane, wholeBlock, type Axes } from './plane.ts';
import './slice-picker.ts';
import './statistics-panel.ts';
import type { Statistics, TensorSource, ViewSource } from './tensor-source.ts';
import './value-grid.ts';
import type { ValueGrid } from './value-grid.ts';

const HEAT_MAP_SIDE = 512;

/** The slice on show, and the element that is selected in it. */
export interface Position {
  axes: Axes;
  selected: readonly number[];
}

/** How a tensor is being looked at. */
interface Viewpoint extends Position {
  format: ElementFormat;
  sliceStatistics: boolean;
}

function firstViewpoint({ format, shape }: TensorSource): Viewpoint {
  return { format, axes: defaultAxes(shape), selected: shape.map(() => 0), sliceStatistics: false };
}

/** A tensor that is shown again, as by the next run of a program, keeps its viewpoint. */
const identityOf = ({ name, format, shape }: TensorSource) => JSON.stringify([name, format, shape]);

/** Shows, reinterprets, edits and exports the tensor behind any `TensorSource`. Fires `position-change`. */
@customElement('tg-tensor-viewer')
export class TensorViewer extends LitElement {
  @property({ attribute: false }) source?: TensorSource;
  /** Moves the viewer, so that two over one tensor can keep in step. It must suit the source's shape. */
  @property({ attribute: false }) position?: Position;
  /** Those that View as offers, if not all. */
  @property({ attribute: false }) formats?: readonly ElementFormat[];

  /** Trails `source` until its view exists, so that the panels never mix two tensors. */
  @state() private shown?: { source: TensorSource; view: ViewSource };
  @state() private failure?: { heading: string; problem: Problem };
  @state() private revision = 0;
  @query('tg-element-inspector') private inspector?: ElementInspector;
  @query('tg-value-grid') private grid?: ValueGrid;

  private readonly viewpoints = new Map<string, Viewpoint>();
  private readonly statistics = new LatestRequest<{ of: ViewSource; statistics: Statistics; range: ValueRange }>(this);
  private viewRequests = 0;
  private editingFromGrid = false;

  static override styles = [
    baseStyles,
    css`
      :host {
        container-type: inline-size;
      }
      .viewer {
        display: flex;
        flex-direction: column;
        gap: 12px;
        min-height: 100%;
        padding: 12px 16px 16px;
      }
      .panels {
        display: grid;
        flex: 1;
        grid-template: 'map statistics' 'grid element' / minmax(0, 1fr) 288px;
        gap: 16px 20px;
      }
      tg-heat-map {
        grid-area: map;
        min-height: 240px;
      }
      tg-statistics-panel {
        grid-area: statistics;
      }
      tg-element-inspector {
        grid-area: element;
      }
      .values {
        display: grid;
        grid-area: grid;
        grid-template-rows: auto minmax(160px, 1fr);
        gap: 8px;
      }
      @container (width < 660px) {
        .panels {
          grid-template: 'map' 320px 'grid' 290px 'element' 'statistics' / minmax(0, 1fr);
        }
      }
    `,
  ];

  constructor() {
    super();
    this.addEventListener('view-failure', (event) => {
      // Reads of a tensor that has just been replaced are bound to fail.
      const current = this.shown?.source === this.source;
      if (current && event instanceof CustomEvent) this.fail('Cannot read the tensor', event.detail);
    });
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (this.source && this.position && (changed.has('position') || changed.has('source'))) {
      this.changeViewpoint(this.source, this.position);
    }
    if (!changed.has('source')) return;
    if (this.source) void this.openView(this.source, this.viewpointOf(this.source).format);
    else this.shown = undefined;
  }

  override updated() {
    if (!this.shown) return;
    const { source, view } = this.shown;
    const { axes, selected, sliceStatistics } = this.viewpointOf(source);
    const plane = sliceStatistics ? fullPlane(source.shape, axes, selected) : undefined;
    this.statistics.request([view, plane?.key, this.revision], async () => {
      // The GPU works in order, and on a large tensor this is the slow job: let the panels ask first.
      await new Promise((resolve) => setTimeout(resolve));
      const statistics = await view.statistics(plane && wholeBlock(plane).region);
      return { of: view, statistics, range: { min: Number(statistics.min), max: Number(statistics.max) } };
    });
  }

  override render() {
    const failure =
      this.failure &&
      html`<tg-problem heading=${this.failure.heading} .problem=${this.failure.problem}
        ><button class="quiet" aria-label="Dismiss" @click=${() => (this.failure = undefined)}>✕</button></tg-problem
      >`;
    if (!this.shown) return html`<div class="viewer">${failure}</div>`;
    const { source, view } = this.shown;
    const { shape } = source;
    const { revision } = this;
    const { axes, selected, sliceStatistics } = this.viewpointOf(source);
    const measured = this.statistics.value?.of === view ? this.statistics.value : undefined;
    const change = (changes: Partial<Viewpoint>) => this.changeViewpoint(source, changes);
    const move = (detail: Position) => {
      change(detail);
      this.dispatchEvent(new CustomEvent('position-change', { detail }));
    };
    const select = ({ detail }: CustomEvent<number[]>) => move({ axes, selected: detail });

    return html`<div class="viewer">
      ${this.renderToolbar(source, view)} ${failure}
      <tg-slice-picker
        ?hidden=${shape.length < 2}
        .shape=${shape}
        .axes=${axes}
        .selected=${selected}
        @axes-change=${({ detail }: CustomEvent<Axes>) => move({ axes: detail, selected: [...selected] })}
        @element-select=${select}
      ></tg-slice-picker>
      <div class="panels">
        <tg-heat-map
          .slice=${{ view, revision, plane: sampledPlane(shape, axes, selected, HEAT_MAP_SIDE) }}
          .selected=${selected}
          .range=${measured?.range}
          @element-select=${select}
        ></tg-heat-map>
        <tg-statistics-panel
          .statistics=${measured?.statistics}
          .format=${view.format}
          .ofSlice=${shape.length > 2 ? sliceStatistics : undefined}
          @scope-change=${({ detail }: CustomEvent<boolean>) => change({ sliceStatistics: detail })}
        ></tg-statistics-panel>
        <div class="values">
          <h3>Values</h3>
          <tg-value-grid
            .slice=${{ view, revision, plane: fullPlane(shape, axes, selected) }}
            .selected=${selected}
            .range=${measured?.range}
            @element-select=${select}
            @element-edit=${this.editFromGrid}
          ></tg-value-grid>
        </div>
        <tg-element-inspector
          .view=${view}
          .shape=${shape}
          .selected=${selected}
          .revision=${revision}
          ?readOnly=${!source.writeBits}
          @element-select=${select}
          @element-write=${({ detail }: CustomEvent<ElementWrite>) => this.write(source, detail)}
          @focusout=${() => (this.editingFromGrid = false)}
          @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && this.returnToGrid()}
        ></tg-element-inspector>
      </div>
    </div>`;
  }

  private renderToolbar(source: TensorSource, view: ViewSource) {
    const choose = (event: Event) => {
      const format = inputValue(event);
      if (isElementFormat(format)) void this.openView(source, format);
    };
    return html`<div class="row">
      <p>
        <strong>${shapeText(source.shape)}</strong>
        <span class="muted">
          ${formatInfo(source.format).label}, ${byteSizeText(packedSize(source.format, source.shape))}
        </span>
      </p>
      <div class="row push">
        <label title=${view.format}>
          <span class="muted">View as</span>
          <select aria-label="View as" @change=${choose}>
            ${formatOptions(view.format, this.formats)}
          </select>
        </label>
        <button @click=${() => this.export(source, view.format)}>Export .npy</button>
      </div>
    </div>`;
  }

  private viewpointOf(source: TensorSource): Viewpoint {
    const viewpoint = this.viewpoints.get(identityOf(source)) ?? firstViewpoint(source);
    this.viewpoints.set(identityOf(source), viewpoint);
    return viewpoint;
  }

  private changeViewpoint(source: TensorSource, changes: Partial<Viewpoint>) {
    this.viewpoints.set(identityOf(source), { ...this.viewpointOf(source), ...changes });
    this.requestUpdate();
  }

  private async openView(source: TensorSource, format: ElementFormat) {
    const request = ++this.viewRequests;
    try {
      const view = await source.view(format);
      if (request !== this.viewRequests) return;
      this.changeViewpoint(source, { format });
      this.shown = { source, view };
      this.failure = undefined;
    } catch (error) {
      if (request !== this.viewRequests) return;
      if (this.shown?.source !== source) this.shown = undefined;
      this.fail(`Cannot view as ${formatInfo(format).label}`, error);
    }
  }

  private readonly editFromGrid = () => {
    this.inspector?.editValue();
    this.editingFromGrid = true;
  };

  private returnToGrid() {
    if (this.editingFromGrid) this.grid?.focus();
  }

  private async write(source: TensorSource, { index, bits }: ElementWrite) {
    this.returnToGrid();
    try {
      await source.writeBits?.(index, bits);
    } catch (error) {
      this.fail('Cannot write the element', error);
    }
    this.revision++;
  }

  private async export(source: TensorSource, format: ElementFormat) {
    const stem = source.name.replace(/\.(npy|bin|raw)$/i, '').replace(/\.npz\//i, '-');
    const suffix = format === source.format ? '' : `-${formatInfo(format).label.replace(' ', '-')}`;
    try {
      downloadFile(`${stem}${suffix}.npy`, writeNpy({ format, shape: source.shape, bytes: await source.bytes() }));
    } catch (error) {
      this.fail('Cannot export', error);
    }
  }

  private fail(heading: string, error: unknown) {
    this.failure = { heading, problem: toProblem(error) };
  }
}
