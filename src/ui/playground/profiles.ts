import type { DeviceChoice } from '../../../workers/playground/contract.ts';
import { PROFILE_NAMES } from '../../vulkan/profile/names.ts';
import { newId, type Drafted, type DraftStore } from '../drafts/draft-store.ts';
import type { Draft } from '../drafts/saved.ts';
import { freeName } from './free-name.ts';

export const DEFAULT_DEVICE = 'default';

export const namedProfiles: ReadonlyMap<string, string> = new Map(Object.entries(PROFILE_NAMES));

interface OwnProfile {
  id: string;
  name: string;
  json: string;
}

/** The devices to choose from: the named profiles, and the user's profile files. */
export class Profiles {
  own: readonly OwnProfile[] = [];

  constructor(private readonly drafts: DraftStore) {}

  restore(drafts: readonly { id: string; draft: Draft }[]): void {
    for (const { id, draft } of drafts) if (draft.kind === 'profile') this.list(id, draft.name, draft.json);
  }

  choiceOf(name: string): DeviceChoice {
    return { name, json: this.own.find((profile) => profile.name === name)?.json };
  }

  /** Gives the name by which to choose it. */
  add(fileName: string, json: string): string {
    const twin = this.own.find((profile) => profile.json === json);
    if (twin) return twin.name;
    const profile = this.list(newId(), fileName, json);
    this.save(profile);
    return profile.name;
  }

  remove(name: string): void {
    const profile = this.own.find((other) => other.name === name);
    this.own = this.own.filter((other) => other !== profile);
    if (profile) this.save(profile);
  }

  private list(id: string, name: string, json: string): OwnProfile {
    const profile = { id, json, name: freeName(name, [...namedProfiles.keys(), ...this.own.map((own) => own.name)]) };
    this.own = [...this.own, profile];
    return profile;
  }

  private save(profile: OwnProfile): void {
    const { id, name, json } = profile;
    const draft: Drafted['draft'] = () => (this.own.includes(profile) ? { kind: 'profile', name, json } : undefined);
    // A profile never changes, so no tab has anything to make way for.
    void this.drafts.save({ id, draft, makeWay: () => undefined });
  }
}
