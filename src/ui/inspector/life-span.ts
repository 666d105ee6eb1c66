import { css, html } from 'lit';
import type { ObjectSummary, Point } from '../../../workers/inspector/contract.ts';

export const lifeSpanStyles = css`
  .life {
    position: relative;
    display: block;
    flex: none;
    height: 6px;
    border-radius: 3px;
    background: color-mix(in srgb, var(--border) 60%, transparent);
  }
  .life i {
    position: absolute;
    height: 100%;
  }
  .life .span {
    min-width: 3px;
    border-radius: 3px;
    background: var(--control-border);
  }
  .life .span.alive {
    background: var(--accent);
  }
  .life .now {
    top: -4px;
    width: 1px;
    height: calc(100% + 8px);
    background: var(--text);
  }
`;

export type LifeStage = 'not made yet' | 'alive' | 'destroyed';

export function stageAt({ created, destroyed = Infinity }: ObjectSummary, point: Point): LifeStage {
  return point < created ? 'not made yet' : point < destroyed ? 'alive' : 'destroyed';
}

/** A bar as wide as the replay, with the object's life on it and a line at the current point. */
export function renderLifeSpan(object: ObjectSummary, point: Point, rowCount: number) {
  const percent = (rows: number) => `${(100 * rows) / rowCount}%`;
  const { created, destroyed = rowCount } = object;
  const stage = stageAt(object, point);
  return html`<span class="life" role="img" aria-label=${stage}>
    <i
      class="span ${stage === 'alive' ? 'alive' : ''}"
      style="left: ${percent(created)}; width: ${percent(destroyed - created)}"
    ></i>
    <i class="now" style="left: ${percent(point + 0.5)}"></i>
  </span>`;
}
