import { javascript } from '@codemirror/lang-javascript';
import { html, LitElement, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import '../code-editor.ts';
import type { CodeEditor } from '../code-editor.ts';
import type { LineMark } from '../editor-line-mark.ts';
import { inputValue } from '../events.ts';
import '../problem.ts';
import { baseStyles } from '../styles.ts';
import '../viewer/tensor-viewer.ts';
import { examples } from './examples.ts';
import './file-dialog.ts';
import { FileIntake, type FileNotice } from './file-intake.ts';
import { layoutStyles } from './layout.ts';
import './program-output.ts';
import { ProgramState } from './program-state.ts';
import { TensorDevice } from './tensor-device.ts';
import { TensorShelf, type ShelvedTensor } from './tensor-shelf.ts';
import './tensor-tabs.ts';

const RUN_KEYS = /Mac|iP/.test(navigator.userAgent) ? '⌘↵' : 'Ctrl+↵';
const LANGUAGE = javascript();

function markOf(problem: Problem | undefined): LineMark | undefined {
  if (!problem?.position) return undefined;
  const message = problem.violations.map(({ vuid }) => vuid).join('\n') || problem.message;
  return { line: problem.position.line, message };
}

const carriesFiles = (event: DragEvent) => Boolean(event.dataTransfer?.types.includes('Files'));

/** The page. It alone holds state and workers; the elements inside get properties and fire events. */
@customElement('tg-playground')
export class Playground extends LitElement {
  private readonly changed = () => this.requestUpdate();
  private readonly device = new TensorDevice();
  private readonly shelf = new TensorShelf(this.device, this.changed);
  private readonly intake = new FileIntake(this.device, this.shelf, this.changed);
  private readonly program = new ProgramState(this.shelf, this.changed);

  @state() private ready = false;
  @state() private deviceProblem?: Problem;
  /** A count, because entering a child comes before leaving its parent. */
  @state() private dragDepth = 0;
  @query('tg-code-editor') private editor!: CodeEditor;
  @query('input[type=file]') private picker!: HTMLInputElement;

  static override styles = [baseStyles, layoutStyles];

  override firstUpdated() {
    this.device.open().then(
      () => {
        this.ready = true;
        this.run();
      },
      (error: unknown) => (this.deviceProblem = toProblem(error)),
    );
  }

  override render() {
    const { question } = this.intake;
    return html`<div
      class="page"
      @keydown=${this.onKey}
      @dragenter=${(event: DragEvent) => carriesFiles(event) && this.dragDepth++}
      @dragleave=${(event: DragEvent) => carriesFiles(event) && this.dragDepth--}
      @dragover=${(event: DragEvent) => carriesFiles(event) && event.preventDefault()}
      @drop=${this.onDrop}
    >
      <header class="row">
        <img src="${import.meta.env.BASE_URL}icon.svg" alt="" width="22" height="22" />
        <h1>tensorglass</h1>
        <p class="muted tagline">Run and check Vulkan tensor programs on WebGPU</p>
        <span class="push muted tagline">Drop .npy, .npz or raw bytes anywhere, or</span>
        <button class="open" ?disabled=${Boolean(this.deviceProblem)} @click=${() => this.picker.click()}>
          Open file…
        </button>
        <input type="file" multiple hidden @change=${this.onPick} />
      </header>
      <main class=${this.deviceProblem ? 'no-device' : ''}>
        <section class="program" aria-labelledby="program">
          <h2 id="program" class="unseen">Program</h2>
          ${this.renderProgram()}
        </section>
        <section class="tensors" aria-labelledby="tensors">
          <h2 id="tensors" class="unseen">Tensors</h2>
          ${this.deviceProblem ? this.renderNoDevice(this.deviceProblem) : this.renderTensors()}
        </section>
      </main>
      ${question && keyed(question, html`<tg-file-dialog .question=${question}></tg-file-dialog>`)}
      ${
        this.dragDepth > 0 && !this.deviceProblem
          ? html`<div class="drop-zone"><p>Drop to open as a tensor</p></div>`
          : nothing
      }
    </div>`;
  }

  private renderProgram() {
    const { program } = this;
    const { example, source, status, problem } = program;
    const choose = (event: Event) => {
      program.choose(examples[Number(inputValue(event))] ?? example);
      // An edited one may be an endless loop that was just left behind.
      if (program.source === program.example.source) this.run();
    };
    return html`
      <div class="row toolbar">
        <select aria-label="Example" @change=${choose}>
          ${examples.map(({ title }, i) => html`<option value=${i}>${title}</option>`)}
        </select>
        <button
          class="quiet"
          title="Go back to the example's text. Undo brings yours back."
          ?hidden=${source === example.source}
          @click=${() => program.edit(example.source)}
        >
          Reset
        </button>
        <button
          class="push ${status.kind === 'running' ? 'urgent' : 'subdued'}"
          title="End the program, with any timers that it left running"
          ?disabled=${!program.canStop}
          @click=${() => program.stop()}
        >
          Stop
        </button>
        <button
          class="primary"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          ?disabled=${!this.ready}
          @click=${this.run}
        >
          Run <kbd aria-hidden="true">${RUN_KEYS}</kbd>
        </button>
      </div>
      ${keyed(
        example,
        html`<tg-code-editor
          label="Program source"
          .language=${LANGUAGE}
          .value=${source}
          .mark=${guard([problem], () => markOf(problem))}
          @source-change=${({ detail }: CustomEvent<string>) => program.edit(detail)}
        ></tg-code-editor>`,
      )}
      <tg-program-output
        .status=${status}
        .log=${program.log}
        .problem=${problem}
        @problem-locate=${() => this.editor.goToMark()}
      ></tg-program-output>
    `;
  }

  private renderTensors() {
    const { shelf, intake } = this;
    const busy = !this.ready || this.program.status.kind === 'running';
    return html`
      <tg-tensor-tabs
        .entries=${shelf.entries}
        .active=${shelf.active}
        @tab-select=${({ detail }: CustomEvent<ShelvedTensor>) => shelf.activate(detail)}
        @tab-close=${({ detail }: CustomEvent<ShelvedTensor>) => shelf.close(detail)}
      ></tg-tensor-tabs>
      <div class="notices">
        ${intake.reading && !intake.question ? html`<p class="note" role="status">Reading ${intake.reading}…</p>` : nothing}
        ${intake.notices.map((notice) => this.renderNotice(notice))}
      </div>
      <tg-tensor-viewer
        role="tabpanel"
        aria-label=${shelf.active?.tensor.name ?? nothing}
        ?hidden=${!shelf.active}
        .source=${shelf.active?.tensor}
      ></tg-tensor-viewer>
      <div class="placeholder muted" ?hidden=${Boolean(shelf.active)}>
        ${
          busy
            ? html`<p>${this.ready ? 'Running the program…' : 'Opening the device…'}</p>`
            : html`<h2>No tensor on show</h2>
                <p>Drop a file here, or call <code>show(name, tensor)</code> in the program.</p>`
        }
      </div>
    `;
  }

  private renderNotice(notice: FileNotice) {
    const dismiss = html`<button class="quiet push" aria-label="Dismiss" @click=${() => this.intake.dismiss(notice)}>
      ✕
    </button>`;
    if ('problem' in notice) {
      return html`<tg-problem heading="Cannot open ${notice.fileName}" .problem=${notice.problem}
        >${dismiss}</tg-problem
      >`;
    }
    return html`<div class="note" role="status">
      <div><strong>${notice.fileName}</strong>${notice.notes.map((note) => html`<p>${note}</p>`)}</div>
      ${dismiss}
    </div>`;
  }

  private renderNoDevice({ name, message }: Problem) {
    return html`<div class="placeholder" role="alert">
      <h2>${name === 'WebGpuUnavailableError' ? 'The playground needs WebGPU' : 'The device did not open'}</h2>
      <p>${message}</p>
      <p class="muted">Until then, programs can be edited but not run.</p>
      <button @click=${() => location.reload()}>Reload</button>
    </div>`;
  }

  private readonly run = () => {
    if (this.ready) void this.program.run();
  };

  private readonly onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    this.run();
  };

  private readonly onPick = () => {
    this.intake.open(this.picker.files ?? []);
    // Otherwise picking the same file again would not be a change.
    this.picker.value = '';
  };

  private readonly onDrop = (event: DragEvent) => {
    this.dragDepth = 0;
    if (!carriesFiles(event)) return;
    event.preventDefault();
    if (!this.deviceProblem) this.intake.open(event.dataTransfer?.files ?? []);
  };
}
