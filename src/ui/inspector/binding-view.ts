import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { BindingInfo, Page, Point, SetInfo, Slot } from '../../../workers/inspector/contract.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { checkbox, pager } from './controls.ts';
import './decoded-bytes.ts';
import './hex-view.ts';
import type { ByteMark, ByteSource } from './hex-view.ts';
import { callLink, link } from './links.ts';
import { step, type Replay } from './place.ts';
import { pathStyles, renderPath } from './slot-path.ts';
import { byteSource } from './sources.ts';
import { inspectorStyles } from './styles.ts';
import { objectName } from './text.ts';

const PAGE_SIZE = 64;

/** Of a combined image sampler, on a device that stores all the images and then all the samplers. */
const PART_NAMES = ['image', 'sampler'];

const pageStartOf = (element: number) => element - (element % PAGE_SIZE);

const toneOfSlot = ({ state, faulted }: Slot) =>
  faulted ? 'bad' : ({ bad: 'caution', null: 'plain', valid: 'good' } as const)[state];

/** One binding of an executed dispatch: its elements, and for one of them the path, the fields and the bytes around. */
@customElement('tg-binding-view')
export class BindingView extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) point: Point = 0;
  @property({ attribute: false }) set!: SetInfo;
  @property({ attribute: false }) binding!: BindingInfo;
  @property({ attribute: false }) element = 0;

  @state() private start = 0;
  @state() private onlyBad = false;
  private readonly page = new LatestRequest<Page<Slot>>(this);
  /** With the set and the binding that it is of, so that the path never mixes two. */
  private readonly chosen = new LatestRequest<{ set: SetInfo; binding: BindingInfo; slot?: Slot }>(this);
  private readonly buffer = new LatestRequest<ByteSource | undefined>(this);
  private readonly neighbours = new LatestRequest<{ binding: BindingInfo; slots: Slot[] }[]>(this);
  /** The arrow keys have left the page, and the focus is to follow. */
  private isTurning = false;

  static override styles = [
    inspectorStyles,
    pathStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
        container-type: inline-size;
      }
      .slots {
        gap: 3px;
      }
      .slots button {
        min-width: 28px;
        height: 24px;
        padding: 0 4px;
        border-color: transparent;
        border-radius: 4px;
        background: var(--tone-surface);
        color: var(--tone);
        font: 12px var(--mono);
      }
      .slots button.bad,
      .slots button.caution {
        border-color: var(--tone);
        font-weight: 700;
      }
      .slots [aria-checked='true'] {
        background: var(--tone);
        color: var(--surface);
      }
      .elements {
        gap: 6px 14px;
      }
      .paging {
        flex: 1 1 320px;
      }
      .paging + .slots {
        flex-basis: 100%;
      }
      .halves {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 14px 20px;
      }
      .around {
        grid-template-rows: auto minmax(200px, 1fr);
        align-content: stretch;
      }
      .verdict,
      .history {
        gap: 2px 14px;
      }
      .verdict > :first-child {
        color: var(--tone);
        font-weight: 500;
        overflow-wrap: anywhere;
      }
      @container (width >= 700px) {
        .halves:has(.around) {
          grid-template-columns: 356px minmax(0, 1fr);
        }
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    const { replay, point, set, binding, element } = this;
    if (changed.has('binding')) this.onlyBad = false;
    if (!this.onlyBad && (changed.has('binding') || changed.has('element'))) {
      this.start = pageStartOf(element);
    }
    const { start, onlyBad } = this;
    const slots = (binding: BindingInfo, start: number, count: number, onlyBad = false) =>
      replay.engine.slots({ point, set: set.set, binding: binding.binding, start, count, onlyBad });
    this.page.request([binding, start, onlyBad], () => slots(binding, start, PAGE_SIZE, onlyBad));
    this.chosen.request([binding, element], async () => {
      return { set, binding, slot: (await slots(binding, element, 1)).items[0] };
    });
    this.buffer.request([set], async () => {
      if (set.source !== 'descriptor-buffer' || !set.holder) return undefined;
      const { id, contents } = await replay.engine.object(set.holder.id);
      // The dispatch read its descriptors before it wrote anything.
      return byteSource(replay, id, contents?.size ?? 0, point - 1);
    });
    // The slots that lie nearest in the buffer are marked, whichever page is on show.
    const middle = pageStartOf(element);
    this.neighbours.request([binding, middle], () => {
      const load = async (other: BindingInfo) => {
        const nearest = other === binding ? middle : (other.offset ?? 0) < (binding.offset ?? 0) ? other.count : 0;
        const { items } = await slots(other, Math.max(nearest - PAGE_SIZE, 0), (other === binding ? 3 : 1) * PAGE_SIZE);
        return { binding: other, slots: items };
      };
      return Promise.all(set.source === 'descriptor-buffer' ? set.bindings.map(load) : []);
    });
  }

  override updated() {
    const button = this.isTurning && this.renderRoot.querySelector<HTMLElement>('[aria-checked=true]');
    if (!button || this.page.value?.items[0]?.element !== this.start) return;
    this.isTurning = false;
    button.focus();
  }

  override render() {
    const { set, binding, slot } = this.chosen.value ?? {};
    if (!set || !binding || !slot) return nothing;
    return html`${binding.count > 1 ? this.renderElements() : nothing} ${renderPath(set, binding, slot, this.point)}
    ${this.renderVerdict(slot)}
    ${slot.parts.map((part, index, { length }) => {
      const owner = length > 1 ? PART_NAMES[index] : 'descriptor';
      return html`<div class="halves">
        <section class="stack">
          <h3>The ${owner}'s bytes</h3>
          <tg-decoded-bytes label="Fields of the ${owner}" .decoded=${part}></tg-decoded-bytes>
        </section>
        ${this.renderAround(set, part.offset)}
      </div>`;
    })}`;
  }

  private renderVerdict({ state, text, faulted, madeAt, writtenAt, objects }: Slot) {
    const destroyed = objects.find(({ destroyed = Infinity }) => destroyed <= this.point)?.destroyed;
    const events = { Made: madeAt, Written: writtenAt, Destroyed: destroyed };
    const isHarmless = state === 'bad' && !faulted;
    const [target] = objects.filter(({ type }) => type !== 'VkSampler');
    return html`<div class="row verdict ${faulted ? 'bad' : isHarmless ? 'caution' : ''}">
      <p>${text} ${isHarmless ? 'The shader did not reach it, so this is no fault.' : nothing}</p>
      <p class="row history">
        ${Object.entries(events).map(([name, at]) =>
          at === undefined ? nothing : html`<span><span class="muted">${name} at</span> ${callLink(at)}</span>`,
        )}
        ${target && link('Show the contents', { panel: 'contents', subject: target.id })}
      </p>
    </div>`;
  }

  private renderElements() {
    const { items = [], total = 0 } = this.page.value ?? {};
    const tabbable = items.find(({ element }) => element === this.element) ?? items[0];
    return html`<div class="row elements">
      <h3>Elements</h3>
      ${this.binding.count > PAGE_SIZE ? this.renderPaging(total) : nothing}
      <div
        ?hidden=${items.length === 0}
        class="row slots"
        role="radiogroup"
        aria-label="Elements"
        @keydown=${this.onElementKey}
      >
        ${items.map(
          (slot) =>
            html`<button
              role="radio"
              class=${toneOfSlot(slot)}
              aria-label="Element ${slot.element}, ${slot.state}"
              aria-checked=${slot.element === this.element}
              tabindex=${slot === tabbable ? 0 : -1}
              title=${slot.text}
              @click=${() => this.choose(this.binding, slot.element)}
            >
              ${slot.element}
            </button>`,
        )}
      </div>
    </div>`;
  }

  private renderPaging(total: number) {
    const showOnlyBad = (onlyBad: boolean) => {
      this.onlyBad = onlyBad;
      this.start = onlyBad ? 0 : pageStartOf(this.element);
    };
    return html`<div class="row paging">
      ${pager(this.onlyBad ? 'bad elements' : 'elements', this.start, PAGE_SIZE, total, (start) => (this.start = start))}
      ${this.onlyBad && total === 0 ? html`<span class="muted">None is bad.</span>` : nothing}
      <span class="push">${checkbox('Only bad ones', this.onlyBad, showOnlyBad)}</span>
    </div>`;
  }

  private renderAround(set: SetInfo, offset: number) {
    const buffer = this.buffer.value;
    if (!buffer || !set.holder) return nothing;
    const marks = (this.neighbours.value ?? []).flatMap(({ binding, slots }) =>
      slots.flatMap((slot) => marksOf(binding, slot, offset)),
    );
    const select = ({ detail }: CustomEvent<SlotMark>) => this.choose(detail.binding, detail.element);
    return html`<section class="stack around">
      <h3 class="clip">The buffer around it</h3>
      <tg-hex-view
        label="Bytes of ${objectName(set.holder)}"
        .source=${buffer}
        .marks=${marks}
        .offset=${offset}
        @mark-select=${select}
      ></tg-hex-view>
    </section>`;
  }

  private choose({ binding }: BindingInfo, element: number) {
    step(this, { slot: { set: this.set.set, binding, element } });
  }

  private readonly onElementKey = (event: KeyboardEvent) => {
    const move = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (move === undefined || event.altKey) return;
    event.preventDefault();
    const buttons = [...this.renderRoot.querySelectorAll<HTMLElement>('[role=radio]')];
    const from = buttons.findIndex((button) => button === event.target);
    const button = buttons[from + move];
    button?.focus();
    button?.click();
    const element = this.start + from + move;
    if (button || this.onlyBad || element < 0 || element >= this.binding.count) return;
    this.start = pageStartOf(element);
    this.isTurning = true;
    this.choose(this.binding, element);
  };
}

interface SlotMark extends ByteMark {
  binding: BindingInfo;
  element: number;
}

function marksOf(binding: BindingInfo, slot: Slot, currentOffset: number): SlotMark[] {
  const { element, state, parts } = slot;
  const name = `${binding.variable || `binding ${binding.binding}`}${binding.count > 1 ? `[${element}]` : ''}`;
  const tone = toneOfSlot(slot);
  return parts.map(({ offset, bytes }, index) => {
    const owner = index > 0 ? `${PART_NAMES[index]} ${element}` : name;
    const label = state === 'valid' ? owner : `${owner} ${state}`;
    return { offset, size: bytes.length, tone, label, current: offset === currentOffset, binding, element };
  });
}
