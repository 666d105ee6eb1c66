import type { ScenarioFolder } from '../../../workers/playground/contract.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import { downloadFile } from '../download.ts';
import { DraftStore } from '../drafts/draft-store.ts';
import { NoDrafts } from '../drafts/no-drafts.ts';
import { saveSettings } from '../drafts/saved.ts';
import type { ShaderFile } from '../shader/shader-file.ts';
import { ShaderState } from '../shader/shader-state.ts';
import { openLink } from '../share/sharing.ts';
import { throttled } from '../throttled.ts';
import type { Document } from './document.ts';
import { Documents } from './documents.ts';
import { blankTexts } from './examples.ts';
import { FileIntake, type FileListener } from './file-intake.ts';
import { isEditorMode, modeNamed, readHash, type EditorMode, type Mode } from './modes.ts';
import { Notices } from './notices.ts';
import { Pages } from './pages.ts';
import { DEFAULT_DEVICE, Profiles } from './profiles.ts';
import { ProgramState } from './program-state.ts';
import { Tasks } from './tasks.ts';
import { TensorShelf } from './tensor-shelf.ts';

/** Safari throws past 100 changes of the address in 30 seconds, and other browsers drop some. */
const ADDRESS_PERIOD_MS = 400;

/** How a playground starts in someone else's page, whose address and storage it leaves alone. */
export interface Embedding {
  mode: EditorMode;
  /** By default, the mode's first example. */
  source?: string;
}

/** All of the page's state, and what the user can do to it. The elements only show it and call it. */
export class Workspace implements FileListener {
  readonly drafts: DraftStore;
  readonly notices: Notices;
  readonly tasks: Tasks;
  readonly pages: Pages;
  readonly profiles: Profiles;
  readonly documents: Documents;
  readonly shelf: TensorShelf;
  readonly program: ProgramState;
  readonly shader: ShaderState;
  readonly intake: FileIntake;

  mode: Mode;
  /** The one that is on show, or was last. */
  editorMode: EditorMode = 'program';
  /** The editors wait for this, so that nothing is typed over a draft that has yet to arrive. */
  restored = false;
  /** The editors that have been on show. */
  readonly entered = new Set<EditorMode>();

  /** What follows `#inspector=`. It is kept while another mode is on show. */
  private inspectorAddress?: string;
  private readonly writeInspectorAddress = throttled(() => {
    // The address may have become a share link since.
    if (readHash(location.hash).name === 'inspector') this.writeAddress();
  }, ADDRESS_PERIOD_MS);

  constructor(
    private readonly changed: () => void,
    private readonly embedding?: Embedding,
  ) {
    this.mode = embedding?.mode ?? modeNamed(readHash(location.hash).name);
    this.drafts = embedding ? new NoDrafts(changed) : new DraftStore(changed);
    this.notices = new Notices(changed);
    this.tasks = new Tasks(changed);
    this.pages = new Pages(changed);
    this.profiles = new Profiles(this.drafts);
    this.documents = new Documents(this.drafts, this.notices, changed);
    this.shelf = new TensorShelf(this.drafts, this.notices, changed);
    this.program = new ProgramState(this.documents, this.shelf, this.profiles, changed);
    this.shader = new ShaderState(this.documents, this.shelf, this.profiles, changed);
    this.intake = new FileIntake(this, this.tasks, this.notices, changed);
  }

  get document(): Document {
    return this.documents.current(this.editorMode);
  }

  get editor(): ProgramState | ShaderState {
    return this[this.editorMode];
  }

  async start(): Promise<void> {
    const { drafts, unreadable } = await this.drafts.load();
    for (const owner of [this.profiles, this.documents, this.shelf]) owner.restore(drafts);
    this.restored = true;
    if (unreadable > 0) {
      const heading = `${unreadable === 1 ? 'A draft' : `${unreadable} drafts`} cannot be read`;
      this.notices.add({ heading, lines: ['What is damaged, or was saved by a newer tensorglass, is left as it is.'] });
    }
    if (this.embedding) return this.openEmbedded(this.embedding);
    addEventListener('hashchange', () => void this.followAddress());
    await this.followAddress();
  }

  /** Ends every worker, for good. */
  shutDown(): void {
    for (const owner of [this.program, this.shader, this.shelf, this.intake, this.pages]) owner.shutDown();
  }

  enter(mode: Mode): void {
    this.show(mode);
    if (!isEditorMode(mode) || this.entered.has(mode)) return;
    this.open(this.document, this.document.isUntouchedExample);
  }

  /** What the user picks from a list or from the gallery. */
  choose(document: Document, device = document.device): void {
    if (device !== document.device) this.documents.update(document, { device });
    // An edited program may be an endless loop that was just left behind. A shader's loops are guarded.
    this.open(document, document.mode === 'shader' || document.isUntouchedExample);
  }

  /** The user has pressed Run. */
  run(): void {
    const { document } = this;
    if (this.mode === 'scenario') void this.scenarios().then((scenarios) => scenarios?.run());
    if (!this.shelf.ready || !isEditorMode(this.mode)) return;
    if (document.held) this.documents.update(document, { held: undefined });
    this.notices.clear('device');
    void this.editor.run();
  }

  /** After a change that calls for new results. */
  rerun(): void {
    if (!this.document.held && isEditorMode(this.mode)) this.run();
  }

  setDevice(device: string): void {
    this.documents.update(this.document, { device });
    this.rerun();
  }

  removeProfile(name: string): void {
    const { json = '' } = this.profiles.choiceOf(name);
    const users = this.documents.all.filter(({ device }) => device === name);
    const giveAll = (device: string) => users.forEach((user) => this.documents.update(user, { device }));
    this.profiles.remove(name);
    giveAll(DEFAULT_DEVICE);
    const action = { label: 'Undo', take: () => giveAll(this.profiles.add(name, json)) };
    this.notices.add({ heading: `${name} is removed`, action });
  }

  /** Brings back the original text, and an example's settings. */
  reset(): void {
    const { document } = this;
    const { text, settings, original, example } = document;
    const change = (changes: Pick<Document, 'text' | 'settings'>) => {
      this.documents.update(document, changes);
      this.choose(document);
    };
    change({ text: original, settings: example?.settings ?? settings });
    this.notices.clear('reset');
    const action = { label: 'Undo', take: () => change({ text, settings }) };
    this.notices.add({ heading: `${document.title} is back at its original`, action, topic: 'reset' });
  }

  deleteDocument(document: Document): void {
    this.documents.setDeleted(document, true);
    this.open(this.document, this.document.isUntouchedExample);
    const take = () => {
      this.documents.setDeleted(document, false);
      this.open(document, false);
    };
    this.notices.add({ heading: `${document.title} is deleted`, action: { label: 'Undo', take } });
  }

  openBlank(kind: EditorMode): void {
    const saved = { kind, title: `New ${kind}`, original: blankTexts[kind], device: DEFAULT_DEVICE, fileAliases: [] };
    this.choose(this.documents.add(saved));
  }

  openProgram(title: string, original: string): void {
    const { device } = this.documents.current('program');
    this.open(this.documents.add({ kind: 'program', title, original, device, fileAliases: [], held: 'file' }), false);
  }

  /** A file never replaces another, but a rebuilt one takes over the choices made for its namesake. */
  async openShader({ name, text, module }: ShaderFile): Promise<void> {
    const namesake = this.documents.all.findLast(({ fileName }) => fileName === name);
    const { device } = namesake ?? this.documents.current('shader');
    const settings = namesake && saveSettings(namesake.settings);
    const saved = { title: name, fileName: name, original: text, module, settings, device, fileAliases: [] };
    const document = this.documents.add({ kind: 'shader', ...saved });
    document.translation = namesake?.translation;
    this.open(document, true);
    // The arrays that were dropped with it are offered to its form.
    await this.shader.translating;
  }

  async openScenarios(folder: ScenarioFolder): Promise<void> {
    this.show('scenario');
    (await this.scenarios())?.open(folder);
  }

  openProfile(name: string, json: string): void {
    if (this.mode === 'scenario')
      return void this.scenarios().then((scenarios) => scenarios?.setDevice(this.profiles.add(name, json)));
    this.enter(this.editorMode);
    this.setDevice(this.profiles.add(name, json));
  }

  async openArray(name: string, data: TensorData): Promise<void> {
    this.enter(this.editorMode);
    const entry = await this.shelf.addFile(name, data);
    if (this.mode === 'shader' && this.shader.offer(entry)) this.rerun();
  }

  async inspect(files: { name: string; bytes: Uint8Array }[]): Promise<void> {
    this.show('inspector');
    (await this.pages.open('inspector'))?.open(files);
  }

  async inspectorWants(name: string): Promise<boolean> {
    if (this.mode !== 'inspector' || /\.(m?js|comp|glsl)$/i.test(name)) return false;
    return (await this.pages.open('inspector'))?.wants(name) ?? false;
  }

  setInspectorAddress(address: string | undefined): void {
    this.inspectorAddress = address;
    this.writeInspectorAddress();
  }

  inspectRun(): Promise<void> {
    return this.withCapture((name, bytes) => this.inspect([{ name, bytes }]));
  }

  downloadCapture(): Promise<void> {
    return this.withCapture((name, bytes) => downloadFile(name, bytes as Uint8Array<ArrayBuffer>));
  }

  private async scenarios() {
    return (await this.pages.open('scenario'))?.stateIn(this);
  }

  private async withCapture(use: (name: string, bytes: Uint8Array) => Promise<void> | void): Promise<void> {
    const { editor, document } = this;
    const { capture } = editor;
    if (!capture) return;
    const job = async ({ signal }: { signal: AbortSignal }) => {
      try {
        await use(`${document.fileStem}.tgcap`, await capture());
      } catch (error) {
        if (!signal.aborted) this.notices.fail('There is no capture of this run', error);
      }
    };
    await this.tasks.run('Recording the run…', job, () => editor.clear());
  }

  private show(mode: Mode, keepsAddress = false): void {
    const { shelf } = this;
    if (isEditorMode(mode)) {
      if (mode !== this.editorMode) shelf.activate(shelf.entries.find(({ origin }) => origin === mode) ?? shelf.active);
      this.editorMode = mode;
    } else {
      void (mode === 'scenario' ? this.scenarios() : this.pages.open(mode));
    }
    this.mode = mode;
    if (!keepsAddress) this.writeAddress();
    this.changed();
  }

  private writeAddress(): void {
    const { mode } = this;
    const value = mode === 'inspector' ? this.inspectorAddress : undefined;
    const hash = value ? `#${mode}=${value}` : `#${mode}`;
    if (this.embedding || location.hash === hash) return;
    history.replaceState(null, '', mode === 'program' ? location.pathname + location.search : hash);
  }

  private open(document: Document, runs: boolean, keepsAddress = false): void {
    const { mode } = document;
    this.documents.open(document);
    this.entered.add(mode);
    this.show(mode, keepsAddress);
    this[mode].clear();
    this[mode].prepare();
    const { text } = document;
    void this.shelf.open().then((isOpen) => {
      // The device takes a moment to open, in which the user may have moved on.
      const isAsItWas = this.document === document && document.text === text && this[mode].status.kind === 'idle';
      if (isOpen && runs && isAsItWas) this.rerun();
    });
  }

  private openEmbedded({ mode: kind, source: original }: Embedding): void {
    if (original === undefined) return this.enter(kind);
    const title = `This page's ${kind}`;
    this.open(this.documents.add({ kind, title, original, device: DEFAULT_DEVICE, fileAliases: [] }), true);
  }

  private async followAddress(): Promise<void> {
    const { name, value } = readHash(location.hash);
    if (name === 'share') return this.followLink(value ?? '');
    if (name === 'inspector' && value) {
      this.inspectorAddress = value;
      void this.pages.open('inspector').then((inspector) => inspector?.follow(value));
    }
    this.enter(modeNamed(name));
  }

  private async followLink(link: string): Promise<void> {
    this.notices.clear('link');
    try {
      this.open(await openLink(this, link), false, true);
    } catch (error) {
      this.notices.fail('Cannot open the link', error, { topic: 'link' });
      return this.open(this.document, false);
    }
    // Where it cannot be saved, the address is all that a reload would have.
    await this.drafts.save();
    if (this.drafts.isSaved) this.writeAddress();
  }
}
