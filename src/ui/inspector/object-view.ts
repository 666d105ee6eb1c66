import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { ObjectDetail, Point, ShaderText, Use } from '../../../workers/inspector/contract.ts';
import { byteSizeText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { lifeSpanStyles, renderLifeSpan, stageAt } from './life-span.ts';
import { callLink, link, objectLink, pointText } from './links.ts';
import './paged-list.ts';
import { listStyles, ROW_HEIGHT, type ItemSelection, type ItemSource } from './paged-list.ts';
import { step, type Replay } from './place.ts';
import './shader-view.ts';
import { inspectorStyles } from './styles.ts';
import { hexText, objectName, plural } from './text.ts';
import './value-tree.ts';

const VISIBLE_USES = 8;

/** One object: its life, what it is tied to, the calls that use it and how it was made. */
@customElement('tg-object-view')
export class ObjectView extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) object = 0;
  @property({ attribute: false }) point: Point = 0;

  private readonly detail = new LatestRequest<ObjectDetail & { uses: ItemSource<Use>; shader?: ShaderText }>(this);
  private useIndex?: number;

  static override styles = [
    inspectorStyles,
    lifeSpanStyles,
    listStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 16px;
      }
      h3.name {
        color: var(--text);
        font-size: 15px;
        letter-spacing: 0;
        text-transform: none;
        overflow-wrap: anywhere;
      }
      tg-paged-list {
        overflow: hidden;
        border: 1px solid var(--border);
        border-radius: 6px;
      }
      dt::first-letter {
        text-transform: uppercase;
      }
      .item .clip {
        flex: 1;
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    const { replay, object } = this;
    const { engine } = replay;
    if (changed.has('object')) this.useIndex = undefined;
    this.detail.request([replay, object], async () => {
      const detail = await engine.object(object);
      const shader = detail.type === 'VkPipeline' ? await engine.shader({ pipeline: object }) : undefined;
      return { ...detail, shader, uses: (page) => engine.uses(object, page) };
    });
  }

  override render() {
    const detail = this.detail.value;
    if (!detail) return nothing;
    const { id, type, contents, info, useCount, uses, shader } = detail;
    const stage = stageAt(detail, this.point);
    const select = ({ detail: { item, index } }: ItemSelection<Use>) => {
      this.useIndex = index;
      step(this, { point: item.point });
    };
    return html`<div class="stack">
        <div class="row">
          <h3 class="name">${objectName(detail)}</h3>
          <span class="mono muted">${type} ${id}</span>
          <span class="badge ${stage === 'alive' ? 'good' : 'plain'}">${stage}</span>
          ${contents && link('Show the contents', { panel: 'contents', subject: id }, 'small push')}
        </div>
        ${renderLifeSpan(detail, this.point, this.replay.overview.rowCount)}
      </div>
      ${renderFacts(detail)}
      <section class="stack">
        <h3>${plural(useCount, 'use')}</h3>
        <tg-paged-list
          label="Uses"
          emptyText="No call uses it."
          style="height: ${ROW_HEIGHT * Math.min(useCount || 3, VISIBLE_USES + 0.5) + 2}px"
          .source=${uses}
          .cursor=${this.useIndex}
          .view=${(use: Use) => this.viewOf(use)}
          @item-select=${select}
        ></tg-paged-list>
      </section>
      <section class="stack" ?hidden=${info.length === 0}>
        <h3>Made with</h3>
        <tg-value-tree .nodes=${info}></tg-value-tree>
      </section>
      ${shader && html`<tg-shader-view .shader=${shader}></tg-shader-view>`}`;
  }

  private viewOf({ point, call, role }: Use) {
    const tone = { write: 'caution', destroy: 'bad', read: 'good', create: 'good', bind: '', argument: '' }[role];
    return {
      selected: point === this.point,
      content: html`<span class="mono muted">${pointText(point)}</span> <span class="mono clip">${call}</span>
        <span class="badge ${tone || 'plain'}">${role}</span>`,
    };
  }
}

function renderFacts({ summary, created, destroyed, binding, facts, related }: ObjectDetail) {
  const fact = (name: string, value: unknown) =>
    html`<dt>${name}</dt>
      <dd>${value}</dd>`;
  const relations = [...new Set(related.map(({ relation }) => relation))];
  const relatedBy = (wanted: string) =>
    related.filter(({ relation }) => relation === wanted).map(({ object }) => objectLink(object));
  return html`<dl class="facts">
    ${summary ? fact('What', html`<code>${summary}</code>`) : nothing}
    ${fact('Life', html`${callLink(created)} to ${destroyed === undefined ? 'the end' : callLink(destroyed)}`)}
    ${
      binding &&
      fact(
        'Bound to',
        html`${objectLink(binding.memory)} <code>+ ${hexText(binding.offset)}, ${byteSizeText(binding.size)}</code>`,
      )
    }
    ${facts.map(({ name, value }) => fact(name, html`<code>${value}</code>`))}
    ${relations.map((relation) => fact(relation, relatedBy(relation)))}
  </dl>`;
}
