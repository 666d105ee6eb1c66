import { html, LitElement, nothing } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import type { Allocation, Frame, Negotiation } from '../../../workers/camera/contract.ts';
import { FILTERS, type Conduct, type Settings } from '../../../workers/camera/settings.ts';
import { dropDown } from '../inspector/controls.ts';
import { inspectorStyles } from '../inspector/styles.ts';
import '../negotiation/negotiation-table.ts';
import { headlineOf } from '../negotiation/rows.ts';
import '../problem.ts';
import { countText } from '../viewer/element-text.ts';
import './constraints-form.ts';
import { DemoState } from './demo-state.ts';
import { changed, EXPERIMENTS } from './experiments.ts';
import './frame-flow.ts';
import { demoLayout } from './layout.ts';

const FILTER_CHOICES = FILTERS.map((filter) => [filter, filter] as const);
const WAYS_OUT = [
  ['answers', 'The display answers'],
  ['releases', 'It releases its token'],
  ['dies', 'It dies'],
] as const;
const RATES = [1, 10, 30].map((rate) => [rate, `${rate} fps`] as const);

/** A camera, a Vulkan device and a display negotiate a buffer collection, and pass frames through it. */
@customElement('tg-camera-demo')
export class CameraDemo extends LitElement {
  private readonly demo = new DemoState(() => this.requestUpdate());
  private readonly reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  @query('.outcome') private outcome!: HTMLElement;
  private isInView = false;
  private readonly viewport = new IntersectionObserver((entries) => {
    this.isInView = entries.at(-1)?.isIntersecting ?? false;
    this.followVisibility();
  });

  static override styles = [inspectorStyles, demoLayout];

  override connectedCallback() {
    super.connectedCallback();
    this.followMotion();
    this.viewport.observe(this);
    this.reducedMotion.addEventListener('change', this.followMotion);
    document.addEventListener('visibilitychange', this.followVisibility);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.viewport.disconnect();
    this.reducedMotion.removeEventListener('change', this.followMotion);
    document.removeEventListener('visibilitychange', this.followVisibility);
    this.demo.choose({ isVisible: false });
    this.demo.close();
  }

  override render() {
    const { demo } = this;
    const { settings } = demo.choices;
    const lesson = EXPERIMENTS.find((experiment) => experiment.settings === settings)?.lesson;
    return html`<section class="asks stack" aria-labelledby="asks">
        <h2 id="asks">Three devices, one set of buffers</h2>
        <p class="muted">
          To share frames without copying them, a camera, a GPU and a display must agree on the buffers. Each tells
          Fuchsia's allocator, Sysmem, what it needs. Sysmem finds what suits all three, or fails for all three.
        </p>
        <div class="row experiments" role="group" aria-label="Things to try">
          ${EXPERIMENTS.map(
            (experiment) =>
              html`<button
                class="small"
                aria-pressed=${experiment.settings === settings}
                @click=${() => demo.choose({ settings: experiment.settings })}
              >
                ${experiment.label}
              </button>`,
          )}
        </div>
        <p class="note good lesson" aria-live="polite">
          ${lesson ?? 'These are your own constraints. Every change negotiates a new collection.'}
        </p>
        <tg-constraints-form
          .settings=${settings}
          @settings-change=${({ detail }: CustomEvent<Settings>) => demo.choose({ settings: detail })}
        ></tg-constraints-form>
        <p
          class="note gist ${demo.negotiation?.explanation.failure ? 'bad' : ''}"
          aria-hidden="true"
          ?hidden=${!demo.negotiation}
        >
          ${demo.negotiation && gistOf(demo.negotiation)}
        </p>
      </section>
      <section class="outcome stack" aria-label="Outcome" tabindex="0" aria-busy=${demo.isNegotiating}>
        ${this.renderOutcome()}
      </section>`;
  }

  private renderOutcome() {
    const { demo } = this;
    const { problem, negotiation, frame } = demo;
    if (problem) {
      return html`<tg-problem heading="The demo has stopped" .problem=${problem}>
        <button @click=${() => demo.choose({ settings: demo.choices.settings })}>Start again</button>
      </tg-problem>`;
    }
    if (!negotiation) return html`<p class="empty" role="status">Opening the device and negotiating…</p>`;
    const { allocation, explanation } = negotiation;
    return html`<div role="status">${allocation ? renderFigures(allocation) : renderNoBuffers(negotiation)}</div>
      ${allocation && frame ? this.renderFlow(allocation, frame) : nothing}
      ${explanation.status === 'pending' ? this.renderWaysOut() : nothing}
      <h2>Who asked for what, and who decided</h2>
      <tg-negotiation-table .explanation=${explanation}></tg-negotiation-table>`;
  }

  private renderWaysOut() {
    const { demo } = this;
    const take = (conduct: Conduct) => {
      // The button is about to go.
      this.outcome.focus({ preventScroll: true });
      demo.choose({ settings: changed(demo.choices.settings, { display: { conduct } }) });
    };
    return html`<div class="row">
      ${WAYS_OUT.map(([conduct, label]) => html`<button @click=${() => take(conduct)}>${label}</button>`)}
    </div>`;
  }

  private renderFlow(allocation: Allocation, frame: Frame) {
    const { demo } = this;
    const { isPlaying, filter, framesPerSecond } = demo.choices;
    return html`<div class="row">
        <button class="primary play" @click=${() => demo.choose({ isPlaying: !isPlaying })}>
          ${isPlaying ? 'Pause' : 'Play'}
        </button>
        <button @click=${() => demo.step()}>Next frame</button>
        <label
          ><span class="muted">Rate</span>
          ${dropDown('Rate', RATES, framesPerSecond, (framesPerSecond) => demo.choose({ framesPerSecond }))}</label
        >
        <label
          ><span class="muted">Tensor shader</span>
          ${dropDown('Tensor shader', FILTER_CHOICES, filter, (filter) => demo.choose({ filter }))}</label
        >
      </div>
      <tg-frame-flow .allocation=${allocation} .frame=${frame}></tg-frame-flow>`;
  }

  private readonly followVisibility = () => this.demo.choose({ isVisible: this.isInView && !document.hidden });

  private readonly followMotion = () => {
    if (this.reducedMotion.matches) this.demo.choose({ isPlaying: false });
  };
}

/** For a narrow screen, where the outcome is out of sight of the controls. */
function gistOf({ allocation, explanation: { failure } }: Negotiation): string {
  if (!allocation) return failure ? `Fails. ${headlineOf(failure)}` : 'Waiting for the display.';
  const { format, colorSpace, planes } = allocation.layout;
  return `${allocation.count} buffers of ${format}, ${colorSpace}, stride ${countText(planes[0]?.stride ?? 0)}`;
}

function renderFigures({ count, bufferBytes, layout }: Allocation) {
  const figures = {
    Buffers: count,
    Format: layout.format,
    'Colour space': layout.colorSpace,
    Frame: `${layout.width} × ${layout.height}`,
    Stride: countText(layout.planes[0]?.stride ?? 0),
    'Bytes a buffer': countText(bufferBytes),
  };
  return html`<dl class="figures">
    ${Object.entries(figures).map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

function renderNoBuffers({ result }: Negotiation) {
  return html`<div class="verdict ${result ? 'bad' : 'caution'}">
    <h2>${result ? 'No buffers: the negotiation failed' : 'No buffers yet: the negotiation is waiting'}</h2>
    <p>
      <code>vkGetBufferCollectionPropertiesFUCHSIA</code>
      ${result ? html`gave <code>${result}</code>. On Fuchsia, that is all that a Vulkan program is told.` : 'has not returned. On Fuchsia, the program would hang here.'}
    </p>
  </div>`;
}
