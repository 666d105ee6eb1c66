import type { Translation } from '../../../workers/playground/shader/contract.ts';
import type { Drafted } from '../drafts/draft-store.ts';
import { restoreSettings, saveSettings, type Draft, type SavedDocument } from '../drafts/saved.ts';
import { NO_SETTINGS, type Settings } from '../shader/settings.ts';
import type { Example } from './examples.ts';
import type { EditorMode } from './modes.ts';
import { DEFAULT_DEVICE } from './profiles.ts';

type ClashListener = (document: Document, theirs: Draft | undefined) => void;

const settingsText = (settings: Settings) => JSON.stringify(saveSettings(settings));

/** A program or a shader: an example, a file or what a link held, with the user's edits and choices. */
export class Document implements Drafted {
  readonly mode: EditorMode;
  title: string;
  /** What Reset goes back to. */
  readonly original: string | undefined;
  /** Undefined for SPIR-V without its source. */
  text: string | undefined;
  readonly module?: Uint8Array;
  readonly fileName?: string;
  settings: Settings;
  /** The name of a profile. */
  device: string;
  /** For each file that came in its link, the name under which that is open. */
  readonly fileAliases: ReadonlyMap<string, string>;
  /** Where it came from, until the user has pressed Run. Nothing else may run it. */
  held?: 'link' | 'file';
  deleted = false;
  /** The last that succeeded. It keeps the form in place while the text is broken. */
  translation?: Translation;

  constructor(
    public id: string,
    saved: SavedDocument,
    private readonly onClash: ClashListener,
    public example?: Example,
  ) {
    this.mode = saved.kind;
    this.title = example?.title ?? saved.title;
    this.original = example?.text ?? saved.original;
    this.text = saved.text ?? this.original;
    this.module = saved.module;
    this.fileName = saved.fileName;
    this.settings = saved.settings ? restoreSettings(saved.settings) : (example?.settings ?? NO_SETTINGS);
    this.device = saved.device;
    this.fileAliases = new Map(saved.fileAliases);
    this.held = saved.held;
  }

  get isEdited(): boolean {
    return this.text !== this.original;
  }

  /** The title, as the name of a file without its extension. */
  get fileStem(): string {
    const stem = this.title.replace(/\.(m?js|comp|glsl|spv)$/i, '').replace(/[^\p{L}\p{N}_.]+/gu, '-');
    return stem.replace(/^-|-$/g, '').toLowerCase() || this.mode;
  }

  /** Only such a document is known to end, and may run when the page loads. */
  get isUntouchedExample(): boolean {
    const { example, settings } = this;
    return example !== undefined && !this.isEdited && settingsText(settings) === settingsText(example.settings);
  }

  hasContentOf(other: Document): boolean {
    const contentOf = ({ mode, text, settings, fileAliases, module }: Document) =>
      JSON.stringify([mode, text, saveSettings(settings), [...fileAliases], module?.length]);
    const sameModule = () => this.module?.every((byte, index) => byte === other.module?.[index]) ?? true;
    return contentOf(this) === contentOf(other) && sameModule();
  }

  draft(): SavedDocument | undefined {
    if (this.deleted || (this.isUntouchedExample && this.device === DEFAULT_DEVICE)) return undefined;
    const { mode, title, module, fileName, device, held } = this;
    return {
      kind: mode,
      title,
      // An example that is not edited follows later releases.
      text: this.isEdited ? this.text : undefined,
      original: this.original,
      fileName,
      module,
      settings: mode === 'shader' && !this.isUntouchedExample ? saveSettings(this.settings) : undefined,
      device,
      fileAliases: [...this.fileAliases],
      held,
    };
  }

  makeWay(theirs: Draft | undefined): void {
    this.onClash(this, theirs);
  }
}
