import { html, nothing } from 'lit';
import type { Point } from '../../../../workers/inspector/contract.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import { emptyState } from '../controls.ts';
import { link, pointText } from '../links.ts';
import { neighboursOf } from '../neighbours.ts';
import type { Replay } from '../place.ts';
import { Panel } from './panel.ts';

/** The executed dispatch that a row is, records or reports on; or else the last before it; or else the next. */
async function dispatchFor(replay: Replay, point: Point): Promise<Point | undefined> {
  const { row, executions, findings } = await replay.engine.call(point);
  if (row.hasDispatch) return point;
  const { previous, next } = await neighboursOf(replay, point, { only: 'dispatches' });
  const recorded = row.category === 'dispatch' ? executions[0] : undefined;
  return recorded ?? findings.find(({ shader }) => shader)?.point ?? previous ?? next;
}

/** A panel about one executed dispatch. Between dispatches it shows the nearest, and says so. */
export abstract class DispatchPanel<Detail> extends Panel {
  private readonly dispatch = new LatestRequest<{ asked: Point; point?: Point; detail?: Detail }>(this);

  protected abstract load(replay: Replay, point: Point): Promise<Detail>;
  protected abstract renderDispatch(detail: Detail, point: Point): unknown;

  override willUpdate() {
    const { replay } = this;
    const asked = this.place.point;
    this.dispatch.request([replay, asked], async () => {
      const point = await dispatchFor(replay, asked);
      const old = this.dispatch.value;
      if (old && old.point === point) return { ...old, asked };
      return { asked, point, detail: point === undefined ? undefined : await this.load(replay, point) };
    });
  }

  override render() {
    if (!this.dispatch.value) return nothing;
    const { asked, point, detail } = this.dispatch.value;
    if (point === undefined || detail === undefined) {
      return emptyState('No dispatch runs', 'This replay ends before any dispatch has been submitted.');
    }
    const note = html`<p class="note">
      No dispatch runs at this step. This is the one at ${link(pointText(point), { point })}.
    </p>`;
    return html`<div class="body">${point === asked ? nothing : note}${this.renderDispatch(detail, point)}</div>`;
  }
}
