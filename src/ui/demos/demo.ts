import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import '../code-editor.ts';
import type { CodeEditor } from '../code-editor.ts';
import { programLanguage } from '../completion/program-language.ts';
import { problemMarks, type LineMark } from '../editor-lines.ts';
import '../playground/program-output.ts';
import { encodeLink } from '../share/link-format.ts';
import { baseStyles } from '../styles.ts';
import { catalogue } from './catalogue/index.ts';
import './demo-results.ts';
import { DemoRun } from './demo-run.ts';
import { demoStyles } from './demo-styles.ts';
import './experiment-list.ts';
import { apply, changeMarks, experimentIn, mend, mendMarks, type Demo, type Experiment } from './experiment.ts';
import { defaultPicture, pictureForLink, readPicture } from './pictures.ts';

/** By the demo's name, so that a look at another page of the manual loses nothing. */
const leftBehind = new Map<string, { text: string; picture?: TensorData }>();

const lacksWebGpu = (problem?: Problem) => problem?.name === 'WebGpuUnavailableError';
/** Such a demo is kept short, so that its switches and its result are in view together. */
const hasFewSwitches = ({ experiments }: Demo) => Object.values(experiments).flat().length < 8;

/** A program of the catalogue that the reader can change and run, with switches that break its rules. */
@customElement('tg-demo')
export class DemoElement extends LitElement {
  @property() name = '';
  /** The playground's address. */
  @property() playground = '';

  @state() private demo?: Demo;
  @state() private text = '';
  @state() private marks: readonly LineMark[] = [];
  @state() private notice?: { heading: string; problem: Problem };
  @state() private isDragging = false;
  @query('tg-code-editor') private editor!: CodeEditor;
  @query('input[type=file]') private picker!: HTMLInputElement;

  private readonly run = new DemoRun(() => this.requestUpdate());
  private picture?: TensorData;

  static override styles = [baseStyles, demoStyles];

  override firstUpdated() {
    void this.attempt('The demo did not load', () => this.load());
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.run.stop();
    if (this.demo) leftBehind.set(this.name, { text: this.text, picture: this.picture });
  }

  override render() {
    const { demo, run, text } = this;
    if (!demo) return html`<div class="demo">${this.renderNotice() ?? html`<p class="placeholder">Loading…</p>`}</div>`;
    return html`<div
      class="demo ${this.isDragging ? 'dragging' : ''}"
      role="group"
      aria-labelledby="title"
      @keydown=${this.onKey}
      @dragover=${this.onDrag}
      @dragleave=${() => (this.isDragging = false)}
      @drop=${this.onDrop}
    >
      <h2 id="title" class="unseen">Live demo</h2>
      ${this.renderToolbar(demo)} ${this.renderNotice()}
      <tg-demo-results
        .shown=${run.shown}
        ?stale=${run.isShownStale}
        ?expectsPictures=${demo.takesPicture && !lacksWebGpu(run.problem)}
      >
        <div class="panes ${hasFewSwitches(demo) ? 'short' : ''}">
          <tg-experiment-list
            .experiments=${demo.experiments}
            .active=${experimentIn(demo, text)}
            @experiment-toggle=${({ detail }: CustomEvent<Experiment>) =>
              this.attempt('This switch does not fit your program', () => this.toggle(demo, detail))}
          ></tg-experiment-list>
          <tg-code-editor
            label="Program source"
            .language=${programLanguage}
            .value=${text}
            .marks=${this.marks}
            @source-change=${({ detail }: CustomEvent<string>) => (this.text = detail)}
          ></tg-code-editor>
          <tg-program-output
            .status=${run.status}
            .log=${run.log}
            .problem=${lacksWebGpu(run.problem) ? undefined : run.problem}
            @line-request=${({ detail }: CustomEvent<number>) => this.editor.goToLine(detail)}
          ></tg-program-output>
        </div>
      </tg-demo-results>
    </div>`;
  }

  private renderToolbar(demo: Demo) {
    const isRunning = this.run.status.kind === 'running';
    const open = () => this.attempt('Cannot open the playground', () => this.openPlayground(demo));
    const pick = () => {
      void this.usePicture(this.picker.files?.[0]);
      // Otherwise picking the same file again would not be a change.
      this.picker.value = '';
    };
    return html`<div class="toolbar row">
      <button class="primary" title="Run (Ctrl+Enter)" @click=${() => this.start()}>Run</button>
      <button ?disabled=${!isRunning} @click=${() => this.run.stop()}>Stop</button>
      <button title="Undo in the editor brings your text back" @click=${() => this.start(demo.source)}>Reset</button>
      ${
        demo.takesPicture
          ? html`<button @click=${() => this.picker.click()}>Choose a picture…</button>
              <input type="file" accept="image/*" hidden @change=${pick} />`
          : nothing
      }
      <p class="hint muted">
        ${demo.takesPicture ? 'or drop one here' : 'Flip a switch, or edit the code and run it.'}
      </p>
      <p class="hint keys muted">Ctrl+Enter runs. Escape, then Tab, leaves the editor.</p>
      <button class="push" title="In a new tab" @click=${open}>Open in the playground</button>
    </div>`;
  }

  private renderNotice() {
    const { problem } = this.run;
    if (lacksWebGpu(problem)) {
      const message = `${problem?.message}\nUntil then, the switches show what they change in the code.`;
      const card = { ...problem, message };
      return html`<tg-problem class="notice" heading="This demo needs WebGPU" .problem=${card}></tg-problem>`;
    }
    const { notice } = this;
    return (
      notice && html`<tg-problem class="notice" heading=${notice.heading} .problem=${notice.problem}></tg-problem>`
    );
  }

  private async attempt(heading: string, job: () => Promise<void>): Promise<void> {
    try {
      await job();
    } catch (error) {
      this.notice = { heading, problem: toProblem(error) };
    }
  }

  private async load(): Promise<void> {
    const demo = (await catalogue[this.name]?.())?.demo;
    if (!demo) throw new Error(`There is no demo named "${this.name}".`);
    const { text = demo.source, picture } = leftBehind.get(this.name) ?? {};
    [this.demo, this.text] = [demo, text];
    if (demo.takesPicture) this.picture = picture ?? defaultPicture();
    // What the reader wrote is not known to end.
    if (this.isConnected && mend(text, experimentIn(demo, text)) === demo.source) await this.start();
  }

  private async toggle(demo: Demo, experiment: Experiment): Promise<void> {
    const active = experimentIn(demo, this.text);
    const mended = mend(this.text, active);
    if (active === experiment) return this.start(mended, mendMarks(mended, experiment));
    const changed = apply(mended, experiment);
    return this.start(changed, changeMarks(changed, experiment));
  }

  private async start(text = this.text, changes: readonly LineMark[] = []): Promise<void> {
    [this.text, this.marks, this.notice] = [text, changes, undefined];
    await this.run.start(text, new Map(this.picture && [['picture', this.picture]]));
    // Lines may have moved since the run began.
    if (this.text !== text || this.marks !== changes) return;
    if (!lacksWebGpu(this.run.problem)) this.marks = [...changes, ...problemMarks(this.run.problem)];
  }

  private async usePicture(file: File | undefined): Promise<void> {
    if (!file) return;
    await this.attempt(`Cannot open ${file.name}`, async () => {
      this.picture = await readPicture(file);
      await this.start();
    });
  }

  private async openPlayground({ title }: Demo): Promise<void> {
    const files = this.picture ? [{ name: 'picture', ...(await pictureForLink(this.picture)) }] : [];
    const link = await encodeLink({ mode: 'program', title, text: this.text, device: { name: 'default' }, files });
    open(`${this.playground}#share=${link}`, '_blank', 'noopener');
  }

  private readonly onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void this.start();
  };

  private readonly onDrag = (event: DragEvent) => {
    this.isDragging = Boolean(this.demo?.takesPicture && event.dataTransfer?.types.includes('Files'));
    if (this.isDragging) event.preventDefault();
  };

  private readonly onDrop = (event: DragEvent) => {
    this.onDrag(event);
    if (this.isDragging) void this.usePicture(event.dataTransfer?.files[0]);
    this.isDragging = false;
  };
}
