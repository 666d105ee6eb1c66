import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { ObjectFilter, ObjectSummary, PageRequest } from '../../../../workers/inspector/contract.ts';
import { inputValue } from '../../events.ts';
import { countText } from '../../viewer/element-text.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import { checkbox, dropDown, emptyState } from '../controls.ts';
import { lifeSpanStyles, renderLifeSpan, stageAt } from '../life-span.ts';
import '../object-view.ts';
import '../paged-list.ts';
import { listStyles, type ItemSelection } from '../paged-list.ts';
import { step, type Replay } from '../place.ts';
import { shortType } from '../text.ts';
import { Panel } from './panel.ts';

/** Objects are listed in the order of their making, which is that of their IDs. */
async function indexOfObject({ engine }: Replay, id: number, filter: ObjectFilter): Promise<number> {
  let [low, high] = [0, (await engine.objects({ start: 0, count: 0 }, filter)).total];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const [object] = (await engine.objects({ start: middle, count: 1 }, filter)).items;
    if (object && object.id < id) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Every object with its life span, and one of them in full. */
@customElement('tg-objects-panel')
export class ObjectsPanel extends Panel {
  @state() private text = '';
  @state() private type?: string;
  @state() private onlyAlive = false;
  private readonly index = new LatestRequest<number | undefined>(this);
  private picked?: { id: number; index: number; filter: string };

  static override styles = [
    Panel.styles,
    lifeSpanStyles,
    listStyles,
    css`
      :host {
        display: grid;
      }
      .halves {
        display: grid;
        grid-template: 300px auto / minmax(0, 1fr);
      }
      .list {
        display: grid;
        grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
        border-bottom: 1px solid var(--border);
      }
      .filters {
        padding: 10px;
        border-bottom: 1px solid var(--border);
      }
      [type='search'] {
        flex: 1 1 90px;
        width: 0;
      }
      select {
        max-width: 140px;
      }
      .item .type {
        flex: 0 0 124px;
        font-size: 12px;
      }
      .item .name {
        flex: 1;
      }
      .item .life {
        width: 22%;
      }
      .detail {
        padding: 14px 16px 20px;
      }
      @container (width >= 720px) {
        .halves {
          grid-template: minmax(320px, 1fr) / clamp(330px, 40%, 520px) minmax(0, 1fr);
        }
        .list {
          border-right: 1px solid var(--border);
          border-bottom: 0;
        }
        .detail {
          overflow: auto;
          contain: size;
        }
      }
    `,
  ];

  private get chosen(): number | undefined {
    return this.place.object ?? this.place.subject;
  }

  private get filter(): ObjectFilter {
    const { text, type, onlyAlive, place } = this;
    return { text: text.trim() || undefined, type, aliveAt: onlyAlive ? place.point : undefined };
  }

  override willUpdate() {
    const { replay, filter, picked, chosen: object } = this;
    const key = JSON.stringify(filter);
    this.index.request([replay, object, key], async () => {
      if (picked && picked.id === object && picked.filter === key) return picked.index;
      return object === undefined ? undefined : indexOfObject(replay, object, filter);
    });
  }

  override render() {
    const { replay, place, filter, chosen } = this;
    const key = JSON.stringify(filter);
    const types = replay.overview.objectTypes.map(
      ({ type, count }) => [type, `${shortType(type)} (${countText(count)})`] as const,
    );
    const select = ({ detail: { item, index } }: ItemSelection<ObjectSummary>) => {
      this.picked = { id: item.id, index, filter: key };
      step(this, { object: item.id });
    };
    return html`<div class="halves">
      <div class="list">
        <div class="row filters">
          <input
            type="search"
            aria-label="Search the objects"
            placeholder="Search"
            spellcheck="false"
            @input=${(event: Event) => (this.text = inputValue(event))}
          />
          ${dropDown<string | undefined>('Type', [[undefined, 'All types'], ...types], this.type, (type) => (this.type = type))}
          ${checkbox('Alive now', this.onlyAlive, (checked) => (this.onlyAlive = checked))}
        </div>
        <tg-paged-list
          label="Objects"
          emptyText="No object matches."
          .source=${guard([replay, key], () => (page: PageRequest) => replay.engine.objects(page, filter))}
          .view=${(object: ObjectSummary) => this.viewOf(object)}
          .cursor=${this.index.value}
          @item-select=${select}
        ></tg-paged-list>
      </div>
      <div class="detail">
        ${
          chosen === undefined
            ? emptyState('Choose an object', 'Each bar is a life, from the first call to the last. The line is now.')
            : html`<tg-object-view .replay=${replay} .object=${chosen} .point=${place.point}></tg-object-view>`
        }
      </div>
    </div>`;
  }

  private viewOf(object: ObjectSummary) {
    const { point } = this.place;
    const isAlive = stageAt(object, point) === 'alive';
    return {
      selected: object.id === this.chosen,
      content: html`<span class="type clip">${shortType(object.type)}</span>
        <span class="name clip mono ${isAlive ? '' : 'muted'}" title=${object.summary || nothing}
          >${object.name || html`${object.id} <span class="muted">${object.summary}</span>`}</span
        >
        ${renderLifeSpan(object, point, this.replay.overview.rowCount)}`,
    };
  }
}
