import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { CodeEditor } from '../code-editor.ts';
import { downloadFile } from '../download.ts';
import '../shader/shader-panes.ts';
import '../share/share-dialog.ts';
import '../splitter.ts';
import { baseStyles } from '../styles.ts';
import { droppedFiles, loose } from './dropped-files.ts';
import './file-dialog.ts';
import './gallery.ts';
import { layoutStyles, paneStyles } from './layout.ts';
import { isEditorMode, modeInfo, modes, type Mode } from './modes.ts';
import { renderProgramPane } from './program-pane.ts';
import './tensors-pane.ts';
import { Workspace, type Embedding } from './workspace.ts';

const ICON = new URL('../../../public/icon.svg', import.meta.url).href;

const carriesFiles = (event: DragEvent) => Boolean(event.dataTransfer?.types.includes('Files'));

/** The page: its header, the panes of the mode, its notices and dialogs. */
@customElement('tg-playground')
export class Playground extends LitElement {
  private readonly workspace: Workspace;
  private readonly starting: Promise<void>;

  /** The address of the manual, where one is served beside the page. */
  @property() manual?: string;

  @state() private dialog?: 'gallery' | 'share';
  /** A count, because entering a child comes before leaving its parent. */
  @state() private dragDepth = 0;
  @query('tg-code-editor') private editor!: CodeEditor;
  @query('input[type=file]') private picker!: HTMLInputElement;

  static override styles = [baseStyles, paneStyles, layoutStyles];

  constructor(private readonly embedding?: Embedding) {
    super();
    this.workspace = new Workspace(() => this.requestUpdate(), embedding);
    this.starting = this.workspace.start();
  }

  shutDown(): void {
    void this.starting.then(() => this.workspace.shutDown());
  }

  override firstUpdated() {
    if (this.embedding) return this.addEventListener('keydown', this.onKey);
    addEventListener('beforeunload', (event) => this.workspace.drafts.isSaved || event.preventDefault());
    // On the window, so that the keys work when nothing has the focus.
    addEventListener('keydown', this.onKey);
  }

  override render() {
    const { workspace } = this;
    const { mode, entered, shelf, pages, notices, tasks, intake } = workspace;
    return html`<div
      class="page ${mode}-mode ${this.embedding ? 'embedded' : ''}"
      @dragenter=${(event: DragEvent) => carriesFiles(event) && this.dragDepth++}
      @dragleave=${(event: DragEvent) => carriesFiles(event) && this.dragDepth--}
      @dragover=${(event: DragEvent) => carriesFiles(event) && event.preventDefault()}
      @drop=${this.onDrop}
      @address-change=${({ detail }: CustomEvent<string | null>) => workspace.setInspectorAddress(detail ?? undefined)}
    >
      ${this.renderHeader()}
      <aside class="notices" aria-label="Notices">
        ${this.renderUnsaved()} ${notices.render()} ${intake.question ? nothing : tasks.render()}
      </aside>
      <main role=${this.embedding ? 'none' : nothing} class=${shelf.problem ? 'no-device' : ''}>
        ${entered.has('program') ? renderProgramPane(workspace, (line) => this.editor.goToLine(line)) : nothing}
        ${entered.has('shader') ? html`<tg-shader-panes ?hidden=${mode !== 'shader'} .workspace=${workspace}></tg-shader-panes>` : nothing}
        ${this.renderSplitters()}
        ${entered.size > 0 ? html`<tg-tensors-pane ?hidden=${!isEditorMode(mode)} .workspace=${workspace}></tg-tensors-pane>` : nothing}
        ${pages.render(mode)}
      </main>
      ${this.renderDialog()}
      ${intake.question && keyed(intake.question, html`<tg-file-dialog .question=${intake.question}></tg-file-dialog>`)}
      <div class="drop-zone" ?hidden=${this.dragDepth <= 0}>
        <p>Drop to open</p>
        <p class="muted">Arrays, pictures, shaders, programs, profiles, scenarios, call scripts and captures</p>
      </div>
    </div>`;
  }

  private renderSplitters() {
    const { mode, entered } = this.workspace;
    if (!isEditorMode(mode) || !entered.has(mode)) return nothing;
    return (mode === 'shader' ? ['source', 'WGSL'] : ['source']).map(
      (pane, index) =>
        html`<tg-splitter label="Width of the ${pane}" column=${index + 1} variable="--${mode}-columns"></tg-splitter>`,
    );
  }

  private renderHeader() {
    const { restored, mode, entered } = this.workspace;
    return html`<header class="row" role=${this.embedding ? 'none' : nothing}>
      <img src=${ICON} alt="" width="22" height="22" />
      <h1 role=${this.embedding ? 'none' : nothing}>tensorglass</h1>
      <div class="segments" role="group" aria-label="Mode">${modes.map((other) => this.renderMode(other))}</div>
      <p class="muted tagline">Run, check and replay Vulkan tensor programs on WebGPU</p>
      <div class="row actions">
        ${this.manual && html`<a href=${this.manual}>Manual</a>`}
        <button ?disabled=${!restored} @click=${() => (this.dialog = 'gallery')}>Examples</button>
        <button title="Or drop files anywhere" @click=${() => this.picker.click()}>Open file…</button>
        <button
          ?hidden=${Boolean(this.embedding)}
          ?disabled=${!isEditorMode(mode) || !entered.has(mode)}
          @click=${() => (this.dialog = 'share')}
        >
          Share…
        </button>
      </div>
      <input type="file" multiple hidden @change=${this.onPick} />
    </header>`;
  }

  private renderMode(mode: Mode) {
    const { workspace } = this;
    const { label, title } = modeInfo(mode);
    const enter = () => this.starting.then(() => workspace.enter(mode));
    return html`<button title=${title} aria-pressed=${mode === workspace.mode} @click=${enter}>${label}</button>`;
  }

  private renderUnsaved() {
    const { drafts, document } = this.workspace;
    if (!drafts.failure) return nothing;
    const { fileStem, mode, text } = document;
    const download = () =>
      downloadFile(`${fileStem}.${mode === 'program' ? 'js' : 'comp'}`, new TextEncoder().encode(text));
    const problem = {
      name: 'Error',
      message: `${drafts.failure} A reload would lose the latest changes.`,
      violations: [],
    };
    return html`<tg-problem heading="Your work is not saved" .problem=${problem}>
      <button ?hidden=${text === undefined} @click=${download}>Download source</button>
      <button @click=${() => drafts.retry()}>Try again</button>
    </tg-problem>`;
  }

  private renderDialog() {
    const { workspace, dialog } = this;
    const close = () => (this.dialog = undefined);
    if (dialog === 'gallery') return html`<tg-gallery .workspace=${workspace} @close=${close}></tg-gallery>`;
    return dialog && html`<tg-share-dialog .workspace=${workspace} @close=${close}></tg-share-dialog>`;
  }

  private readonly onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || this.dialog) return;
    event.preventDefault();
    this.workspace.run();
  };

  private readonly onPick = async () => {
    const files = Array.from(this.picker.files ?? [], loose);
    // Otherwise picking the same file again would not be a change.
    this.picker.value = '';
    await this.starting;
    if (files.length > 0) this.workspace.intake.open(files);
  };

  private readonly onDrop = async (event: DragEvent) => {
    this.dragDepth = 0;
    if (!event.dataTransfer || !carriesFiles(event)) return;
    event.preventDefault();
    const { intake, notices } = this.workspace;
    try {
      const [files] = await Promise.all([droppedFiles(event.dataTransfer), this.starting]);
      intake.open(files);
    } catch (error) {
      notices.fail('Cannot open the folder', error, { topic: 'files' });
    }
  };
}
