import { css, html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { CallDetail, ObjectDetail, ObjectRef, Point } from '../../../../workers/inspector/contract.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import '../contents-view.ts';
import type { ContentsMode, Subject } from '../contents-view.ts';
import { dropDown, emptyState, segments } from '../controls.ts';
import { link, objectLabel, pointText } from '../links.ts';
import { neighboursOf, type Neighbours } from '../neighbours.ts';
import { step, type Replay } from '../place.ts';
import { objectName, shortType } from '../text.ts';
import { Panel } from './panel.ts';

const TYPES = ['VkTensorARM', 'VkImage', 'VkBuffer'];
/** Of each type. The others are reached through the Objects panel, which can search. */
const MAX_LISTED = 200;
const MAX_TOUCHED = 6;

const MODES = {
  tensor: [
    ['values', 'Values'],
    ['pair', 'Two views'],
    ['difference', 'Difference'],
    ['bytes', 'Bytes'],
  ],
  image: [
    ['values', 'Image'],
    ['difference', 'Before and after'],
    ['bytes', 'Bytes'],
  ],
  bytes: [['bytes', 'Bytes']],
} as const;

async function listResources({ engine }: Replay): Promise<ObjectRef[]> {
  const pages = await Promise.all(TYPES.map((type) => engine.objects({ start: 0, count: MAX_LISTED }, { type })));
  return pages.flatMap(({ items }) => items);
}

const hasContents = (object: ObjectDetail): object is Subject => object.contents !== undefined;

/** The contents of one tensor, image, buffer or allocation, which stays on show as the user steps. */
@customElement('tg-contents-panel')
export class ContentsPanel extends Panel {
  @state() private mode: ContentsMode = 'values';
  private readonly resources = new LatestRequest<ObjectRef[]>(this);
  private readonly subject = new LatestRequest<ObjectDetail>(this);
  private readonly call = new LatestRequest<CallDetail>(this);
  private readonly changes = new LatestRequest<Neighbours>(this);

  static override styles = [
    Panel.styles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      .tools {
        padding: 10px 16px;
        border-bottom: 1px solid var(--border);
      }
      select {
        max-width: 260px;
      }
      .touched {
        /* One line, so that the viewer below stays still from step to step. */
        flex-wrap: nowrap;
        gap: 6px;
        min-height: 30px;
        margin: -3px;
        padding: 3px;
        overflow-x: auto;
        scrollbar-width: thin;
      }
      .touched > * {
        flex: none;
      }
      .handle[aria-pressed='true'] {
        border-color: var(--accent);
        background: var(--selected);
      }
      tg-contents-view {
        flex: 1 0 auto;
      }
      .note {
        margin: 12px 16px 0;
      }
    `,
  ];

  override willUpdate() {
    const { replay } = this;
    const { point } = this.place;
    this.resources.request([replay], () => listResources(replay));
    this.call.request([replay, point], () => replay.engine.call(point));
    const object = this.place.subject ?? this.resources.value?.[0]?.id;
    if (object === undefined) return;
    this.subject.request([replay, object], () => replay.engine.object(object));
    this.changes.request([replay, object, point], () => neighboursOf(replay, point, { only: 'writes', object }));
  }

  override render() {
    const subject = this.subject.value;
    if (!subject) {
      const isEmpty = this.resources.value?.length === 0;
      return isEmpty ? emptyState('Nothing to show', 'This program makes no tensor, image or buffer.') : nothing;
    }
    const modes: readonly (readonly [ContentsMode, string])[] = MODES[subject.contents?.kind ?? 'bytes'];
    const [mode = 'bytes'] = modes.find(([mode]) => mode === this.mode) ?? modes[0] ?? [];
    const { previous, next } = this.changes.value ?? {};
    const stepTo = (label: string, point: Point | undefined) =>
      html`<button class="small" aria-disabled=${point === undefined} @click=${() => step(this, { point })}>
        ${label}
      </button>`;
    return html`<div class="stack tools">
        <div class="row">
          ${this.renderChoice(subject)}
          ${modes.length > 1 ? segments('Show as', modes, mode, (mode) => (this.mode = mode)) : nothing}
          <span class="row push">${stepTo('Previous write', previous)} ${stepTo('Next write', next)}</span>
        </div>
        ${this.renderTouched(subject)}
      </div>
      ${this.renderContents(subject, mode)}`;
  }

  private renderChoice(subject: ObjectRef) {
    const listed = this.resources.value ?? [];
    const objects = listed.some(({ id }) => id === subject.id) ? listed : [subject, ...listed];
    const choices = objects.map((object) => {
      return [object.id, object.name ? `${shortType(object.type)} ${object.name}` : objectName(object)] as const;
    });
    return dropDown('Object', choices, subject.id, (id) => step(this, { subject: id }));
  }

  private renderTouched(subject: ObjectRef) {
    const { reads = [], writes = [] } = this.call.value ?? {};
    const onlyRead = reads.filter(({ id }) => !writes.some((written) => written.id === id));
    const list = (verb: string, objects: ObjectRef[]) =>
      objects.length === 0
        ? nothing
        : html`<span class="muted">${verb}</span> ${objects
              .slice(0, MAX_TOUCHED)
              .map(
                (object) =>
                  html`<button
                    class="handle"
                    aria-pressed=${object.id === subject.id}
                    @click=${() => step(this, { subject: object.id })}
                  >
                    ${objectLabel(object)}
                  </button>`,
              )}
            ${objects.length > MAX_TOUCHED ? link(`${objects.length - MAX_TOUCHED} more`, { panel: 'call' }) : nothing}`;
    return html`<div class="row touched">
      ${reads.length + writes.length === 0 ? html`<span class="muted">This step reads and writes no tensor, image or buffer.</span>` : nothing}
      ${list('This step writes', writes)} ${list(writes.length > 0 ? 'and reads' : 'This step reads', onlyRead)}
    </div>`;
  }

  private renderContents(subject: ObjectDetail, mode: ContentsMode) {
    const { point } = this.place;
    const name = objectName(subject);
    if (!hasContents(subject)) return emptyState(`${name} has no contents`, 'No memory is ever bound to it.');
    const { contents, destroyed = Infinity } = subject;
    if (point < contents.from) {
      const heading = point < subject.created ? `${name} does not exist yet` : `${name} has no memory yet`;
      return emptyState(
        heading,
        link(`Go to ${pointText(contents.from)}, where it gets its bytes`, { point: contents.from }),
      );
    }
    return [
      point >= destroyed
        ? html`<p class="note caution">
            It was destroyed at ${link(pointText(destroyed), { point: destroyed })}. These are the bytes where it was.
          </p>`
        : nothing,
      keyed(
        subject,
        html`<tg-contents-view
          .replay=${this.replay}
          .subject=${subject}
          .mode=${mode}
          .point=${point}
        ></tg-contents-view>`,
      ),
    ];
  }
}
