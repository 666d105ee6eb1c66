import { javascript } from '@codemirror/lang-javascript';
import { html, LitElement, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import '../code-editor.ts';
import type { CodeEditor } from '../code-editor.ts';
import type { LineMark } from '../editor-lines.ts';
import { inputValue } from '../events.ts';
import '../problem.ts';
import type { ShaderFile } from '../shader/shader-file.ts';
import '../shader/shader-panes.ts';
import { ShaderState } from '../shader/shader-state.ts';
import { baseStyles } from '../styles.ts';
import '../viewer/tensor-viewer.ts';
import { examples } from './examples.ts';
import './file-dialog.ts';
import { FileIntake, type FileNotice } from './file-intake.ts';
import { layoutStyles, paneStyles } from './layout.ts';
import './program-output.ts';
import { ProgramState } from './program-state.ts';
import { renderReset, renderRunButtons } from './run-buttons.ts';
import { TensorDevice } from './tensor-device.ts';
import { TensorShelf, type ShelvedTensor } from './tensor-shelf.ts';
import './tensor-tabs.ts';

type Mode = 'program' | 'shader';

const SHADER_HASH = '#shader';
const LANGUAGE = javascript();

function marksOf(problem: Problem | undefined): LineMark[] {
  if (!problem?.position) return [];
  const message = problem.violations.map(({ vuid }) => vuid).join('\n') || problem.message;
  return [{ line: problem.position.line, severity: 'error', message }];
}

const carriesFiles = (event: DragEvent) => Boolean(event.dataTransfer?.types.includes('Files'));

/** The page. It alone holds state and workers; the elements inside get properties and fire events. */
@customElement('tg-playground')
export class Playground extends LitElement {
  private readonly changed = () => this.requestUpdate();
  private readonly device = new TensorDevice();
  private readonly shelf = new TensorShelf(this.device, this.changed);
  private readonly intake = new FileIntake(
    this.device,
    this.shelf,
    {
      shaderOpened: (file) => this.openShader(file),
      tensorOpened: (entry) => this.mode === 'shader' && this.shader.offer(entry) && this.run(),
    },
    this.changed,
  );
  private readonly program = new ProgramState(this.shelf, this.changed);
  private readonly shader = new ShaderState(this.shelf, this.changed);
  /** A mode runs by itself when it is first entered. */
  private readonly entered = new Set<Mode>();

  @state() private mode: Mode = location.hash === SHADER_HASH ? 'shader' : 'program';
  @state() private ready = false;
  @state() private deviceProblem?: Problem;
  /** A count, because entering a child comes before leaving its parent. */
  @state() private dragDepth = 0;
  @query('tg-code-editor') private editor!: CodeEditor;
  @query('input[type=file]') private picker!: HTMLInputElement;

  static override styles = [baseStyles, paneStyles, layoutStyles];

  override firstUpdated() {
    this.enter(this.mode);
    addEventListener('hashchange', () => this.enter(location.hash === SHADER_HASH ? 'shader' : 'program'));
    this.device.open().then(
      () => {
        this.ready = true;
        this.enter(this.mode);
      },
      (error: unknown) => (this.deviceProblem = toProblem(error)),
    );
  }

  override render() {
    const { question } = this.intake;
    return html`<div
      class="page ${this.mode}-mode"
      @keydown=${this.onKey}
      @dragenter=${(event: DragEvent) => carriesFiles(event) && this.dragDepth++}
      @dragleave=${(event: DragEvent) => carriesFiles(event) && this.dragDepth--}
      @dragover=${(event: DragEvent) => carriesFiles(event) && event.preventDefault()}
      @drop=${this.onDrop}
    >
      <header class="row">
        <img src="${import.meta.env.BASE_URL}icon.svg" alt="" width="22" height="22" />
        <h1>tensorglass</h1>
        <div class="modes" role="group" aria-label="Mode">
          ${this.renderMode('program', 'Program', 'Call the Vulkan API from JavaScript')}
          ${this.renderMode('shader', 'Shader', 'Run one GLSL or SPIR-V shader')}
        </div>
        <p class="muted tagline">Run and check Vulkan tensor programs on WebGPU</p>
        <span class="push muted tagline">Drop arrays or shaders anywhere, or</span>
        <button class="open" ?disabled=${Boolean(this.deviceProblem)} @click=${() => this.picker.click()}>
          Open file…
        </button>
        <input type="file" multiple hidden @change=${this.onPick} />
      </header>
      <main class=${this.deviceProblem ? 'no-device' : ''}>
        <section class="program" aria-labelledby="program" ?hidden=${this.mode !== 'program'}>
          <h2 id="program" class="unseen">Program</h2>
          ${this.renderProgram()}
        </section>
        ${this.entered.has('shader') || this.mode === 'shader' ? html`<tg-shader-panes ?hidden=${this.mode !== 'shader'} ?ready=${this.ready} .shader=${this.shader} @run-request=${this.run}></tg-shader-panes>` : nothing}
        <section class="tensors" aria-labelledby="tensors">
          <h2 id="tensors" class="unseen">Tensors</h2>
          ${this.deviceProblem ? this.renderNoDevice(this.deviceProblem) : this.renderTensors()}
        </section>
      </main>
      ${question && keyed(question, html`<tg-file-dialog .question=${question}></tg-file-dialog>`)}
      ${
        this.dragDepth > 0 && !this.deviceProblem
          ? html`<div class="drop-zone"><p>Drop .npy, .npz, raw bytes, GLSL or SPIR-V</p></div>`
          : nothing
      }
    </div>`;
  }

  private renderMode(mode: Mode, name: string, title: string) {
    return html`<button title=${title} aria-pressed=${mode === this.mode} @click=${() => this.enter(mode)}>
      ${name}
    </button>`;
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
        ${renderReset(source !== example.source, () => program.edit(example.source))}
        ${renderRunButtons({ running: status.kind === 'running', canRun: this.ready, canStop: program.canStop, run: this.run, stop: () => program.stop() })}
      </div>
      ${keyed(
        example,
        html`<tg-code-editor
          label="Program source"
          .language=${LANGUAGE}
          .value=${source}
          .marks=${guard([problem], () => marksOf(problem))}
          @source-change=${({ detail }: CustomEvent<string>) => program.edit(detail)}
        ></tg-code-editor>`,
      )}
      <tg-program-output
        .status=${status}
        .log=${program.log}
        .problem=${problem}
        @line-request=${({ detail }: CustomEvent<number>) => this.editor.goToLine(detail)}
      ></tg-program-output>
    `;
  }

  private renderTensors() {
    const { shelf, intake } = this;
    const busy = !this.ready || this[this.mode].status.kind === 'running';
    const advice =
      this.mode === 'shader'
        ? 'run a shader that writes a tensor or a buffer'
        : html`call <code>show(name, tensor)</code> in the program`;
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
            ? html`<p>${this.ready ? `Running the ${this.mode}…` : 'Opening the device…'}</p>`
            : html`<h2>No tensor on show</h2>
                <p>Drop a file here, or ${advice}.</p>`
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
      <p class="muted">Until then, programs can be edited and shaders translated, but neither run.</p>
      <button @click=${() => location.reload()}>Reload</button>
    </div>`;
  }

  private enter(mode: Mode) {
    const { shelf, shader } = this;
    if (mode !== this.mode) shelf.activate(shelf.entries.find(({ origin }) => origin === mode) ?? shelf.active);
    this.mode = mode;
    history.replaceState(null, '', mode === 'shader' ? SHADER_HASH : location.pathname + location.search);
    if (this.entered.has(mode)) return;
    if (this.ready) {
      this.entered.add(mode);
      this.run();
    } else if (mode === 'shader') {
      // Translating needs no device.
      void shader.choose(shader.document);
    }
  }

  private async openShader(file: ShaderFile) {
    this.entered.add('shader');
    this.enter('shader');
    await this.shader.open(file);
    this.run();
  }

  private readonly run = () => {
    if (this.ready) void this[this.mode].run();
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
