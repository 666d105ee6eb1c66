import { DraftStore, type StoredDrafts } from './draft-store.ts';

/** For a playground in someone else's page, whose storage is not ours to fill. */
export class NoDrafts extends DraftStore {
  override readonly keepsPlace = false;

  override load(): Promise<StoredDrafts> {
    return Promise.resolve({ drafts: [], unreadable: 0 });
  }

  override save(): Promise<void> {
    return Promise.resolve();
  }
}
