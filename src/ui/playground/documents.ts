import { newId, type DraftStore } from '../drafts/draft-store.ts';
import { recallPlace, rememberPlace } from '../drafts/place.ts';
import type { Draft, SavedDocument } from '../drafts/saved.ts';
import { Document } from './document.ts';
import { examples, type Example } from './examples.ts';
import { freeName } from './free-name.ts';
import type { EditorMode } from './modes.ts';
import type { Notices } from './notices.ts';
import { DEFAULT_DEVICE } from './profiles.ts';

const isDocument = (draft: Draft | undefined): draft is SavedDocument =>
  draft?.kind === 'program' || draft?.kind === 'shader';
const idOf = (example: Example) => `example:${example.path}`;

/** The programs and shaders, and which of them each mode has open. Each keeps its own edits. */
export class Documents {
  all: readonly Document[] = examples.map((example) => this.fromExample(example));
  private readonly opened = new Map<EditorMode, Document>();

  constructor(
    private readonly drafts: DraftStore,
    private readonly notices: Notices,
    private readonly changed: () => void,
  ) {}

  restore(drafts: readonly { id: string; draft: Draft }[]): void {
    for (const { id, draft } of drafts) {
      if (!isDocument(draft)) continue;
      const fresh = this.all.find((other) => other.id === id);
      const document = this.make(id, draft, fresh?.example);
      this.all = fresh ? this.all.map((other) => (other === fresh ? document : other)) : [...this.all, document];
    }
    if (!this.drafts.keepsPlace) return;
    for (const document of this.all) if (document.id === recallPlace(document.mode)) this.open(document);
  }

  current(mode: EditorMode): Document {
    const document = this.opened.get(mode) ?? this.all.find((other) => other.mode === mode);
    if (!document) throw new Error(`There is no example of a ${mode}.`);
    return document;
  }

  open(document: Document): void {
    this.opened.set(document.mode, document);
    if (this.drafts.keepsPlace) rememberPlace(document.mode, document.id);
    this.changed();
  }

  /** It never replaces another: a title that is taken is numbered. */
  add(saved: SavedDocument): Document {
    const document = this.make(newId(), { ...saved, title: this.freeTitle(saved.kind, saved.title) });
    this.all = [...this.all, document];
    this.update(document, {});
    return document;
  }

  /** As `add`, but opening the same link again adds nothing. */
  adopt(saved: SavedDocument): Document {
    const candidate = this.make('', saved);
    const twin = this.all.find(
      (other) =>
        !other.example &&
        other.title.startsWith(saved.title) &&
        other.device === saved.device &&
        other.hasContentOf(candidate),
    );
    if (twin) this.update(twin, { held: saved.held });
    return twin ?? this.add(saved);
  }

  update(document: Document, changes: Partial<Pick<Document, 'text' | 'settings' | 'device' | 'held' | 'deleted'>>) {
    Object.assign(document, changes);
    void this.drafts.save(document);
    this.changed();
  }

  setDeleted(document: Document, deleted: boolean): void {
    this.all = deleted ? this.all.filter((other) => other !== document) : [...this.all, document];
    if (deleted && this.opened.get(document.mode) === document) this.opened.delete(document.mode);
    this.update(document, { deleted });
  }

  private make(id: string, saved: SavedDocument, example?: Example): Document {
    return new Document(id, saved, (document, theirs) => this.keepBoth(document, theirs), example);
  }

  private fromExample(example: Example): Document {
    const saved = { kind: example.mode, title: example.title, device: DEFAULT_DEVICE, fileAliases: [] };
    return this.make(idOf(example), saved, example);
  }

  private freeTitle(mode: EditorMode, title: string): string {
    return freeName(
      title,
      this.all.flatMap((other) => (other.mode === mode ? other.title : [])),
    );
  }

  /** The other tab's version keeps the place, and this tab goes on in a copy. */
  private keepBoth(mine: Document, draft: Draft | undefined): void {
    const { id, example, title } = mine;
    const isOpen = this.current(mine.mode) === mine;
    const theirs = isDocument(draft) ? this.make(id, draft, example) : undefined;
    if (theirs && (theirs.isUntouchedExample || theirs.hasContentOf(mine))) return;
    Object.assign(mine, { id: newId(), example: undefined, title: this.freeTitle(mine.mode, title) });
    const successor = theirs ?? (example && this.fromExample(example)) ?? [];
    this.all = [...this.all.flatMap((other) => (other === mine ? successor : other)), mine];
    if (isOpen) this.open(mine);
    this.notices.add({
      heading: `${title} was changed in another tab`,
      lines: [`Both versions are kept. This tab goes on with its own, as ${mine.title}.`],
    });
  }
}
