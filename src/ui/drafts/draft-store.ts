import { openDB, type IDBPDatabase } from 'idb';
import * as v from 'valibot';
import { DRAFT_VERSION, draftSchema, type Draft } from './saved.ts';

/** Something on the page that has a draft. */
export interface Drafted {
  readonly id: string;
  /** Undefined if there is nothing to keep. */
  draft(): Draft | undefined;
  /**
   * Another tab has changed the draft since this one read it; `theirs` is undefined if that cannot be read. Unless
   * `id` changes now, theirs is replaced.
   */
  makeWay(theirs: Draft | undefined): void;
}

export interface StoredDrafts {
  drafts: { id: string; draft: Draft }[];
  /** How many are damaged or from a newer release. They are left as they are. */
  unreadable: number;
}

const STORE = 'drafts';
/** The page waits no longer than this for a storage that does not answer. */
const PATIENCE_MS = 8000;

const recordSchema = v.object({ version: v.literal(DRAFT_VERSION), revision: v.string(), draft: draftSchema });
const revisionOf = (record: unknown) => (v.is(v.object({ revision: v.string() }), record) ? record.revision : '');

function draftIn(record: unknown): Draft | undefined {
  const result = v.safeParse(recordSchema, record);
  return result.success ? result.output.draft : undefined;
}

let made = 0;

/** Unique among tabs, and sorts in the order of making. */
export function newId(): string {
  const order = `${Date.now().toString(36)}-${(made++).toString(36).padStart(4, '0')}`;
  return `${order}-${crypto.getRandomValues(new Uint32Array(1)).join()}`;
}

async function openDatabase(): Promise<IDBPDatabase> {
  const opening = openDB('tensorglass', 1, { upgrade: (database) => void database.createObjectStore(STORE) });
  const silence = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS, new Error('It does not answer.')));
  return Promise.race([opening, silence]);
}

function failureText(error: unknown): string {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === 'QuotaExceededError') return "The browser's storage for this site is full. Close files to make room.";
  return `The browser's storage for this site is blocked or out of order. ${message}`;
}

/** Keeps drafts in IndexedDB. Each change is written at once, and never over what another tab has written. */
export class DraftStore {
  /** Why the latest changes to something are not saved. */
  failure?: string;
  /** Whether the page remembers which documents are open, too. */
  readonly keepsPlace: boolean = true;

  private database?: Promise<IDBPDatabase>;
  /** Of each record, as this tab last read or wrote it. */
  private readonly revisions = new Map<string, string>();
  private readonly waiting = new Set<Drafted>();
  private readonly failed = new Set<Drafted>();
  private writing?: Promise<void>;

  constructor(private readonly changed: () => void) {}

  get isSaved(): boolean {
    return !this.writing && this.failed.size === 0;
  }

  async load(): Promise<StoredDrafts> {
    const stored: StoredDrafts = { drafts: [], unreadable: 0 };
    try {
      for await (const { key, value } of (await this.open()).transaction(STORE).store) {
        const [id, draft] = [String(key), draftIn(value)];
        if (draft) this.revisions.set(id, revisionOf(value));
        if (draft) stored.drafts.push({ id, draft });
        else stored.unreadable++;
      }
    } catch {
      // There is nothing to lose yet. The first change will meet the same failure, and report it.
      this.database = undefined;
    }
    return stored;
  }

  /** Settles when all changes so far are saved, or have failed to be. */
  save(...items: Drafted[]): Promise<void> {
    for (const item of items) this.waiting.add(item);
    return (this.writing ??= this.writeWaiting());
  }

  retry(): Promise<void> {
    return this.save(...this.failed);
  }

  private open(): Promise<IDBPDatabase> {
    return (this.database ??= openDatabase());
  }

  private async writeWaiting(): Promise<void> {
    // The caller may be in the middle of a change.
    await Promise.resolve();
    for (const item of this.waiting) {
      this.waiting.delete(item);
      try {
        const madeRoom = await this.write(item);
        this.failed.delete(item);
        if (madeRoom) for (const other of this.failed) this.waiting.add(other);
      } catch (error) {
        this.database = undefined;
        if (item.draft() || this.revisions.has(item.id)) this.failed.add(item);
        else this.failed.delete(item);
        this.failure = failureText(error);
      }
    }
    if (this.failed.size === 0) this.failure = undefined;
    this.writing = undefined;
    this.changed();
  }

  /** True if it deleted a record. */
  private async write(item: Drafted): Promise<boolean> {
    const { store, done } = (await this.open()).transaction(STORE, 'readwrite');
    // A failed request rejects this too.
    done.catch(() => undefined);
    const { id } = item;
    const stored: unknown = await store.get(id);
    if (stored !== undefined && revisionOf(stored) !== this.revisions.get(id)) {
      if (!item.draft()) return false;
      const theirs = draftIn(stored);
      if (theirs) this.revisions.set(id, revisionOf(stored));
      item.makeWay(theirs);
    }
    const [key, draft, revision] = [item.id, item.draft(), newId()];
    await (draft ? store.put({ version: DRAFT_VERSION, revision, draft }, key) : store.delete(key));
    await done;
    if (draft) this.revisions.set(key, revision);
    else this.revisions.delete(key);
    return !draft && stored !== undefined;
  }
}
