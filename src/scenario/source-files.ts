import { messageOf, ScriptError } from '../capture/script-error.ts';
import { folderOf, pathIn } from '../formats/paths.ts';
import type { NoteListener } from '../formats/tensor-data.ts';
import type { Place, Scenario } from './scenario.ts';

/** Gives undefined if there is no such file, and throws the reason if there is one that cannot be read. */
export type FileReader = (path: string, maxBytes: number) => Promise<Uint8Array | undefined>;

/** The files that a scenario names. */
export class SourceFiles {
  /** The paths of its shaders and of what they include, which no output may replace. */
  readonly shaders = new Set<string>();

  constructor(
    private readonly scenario: Scenario,
    private readonly scenarioPath: string,
    readonly read: FileReader,
    private readonly missing = 'there is no such file',
  ) {
    for (const resource of scenario.resources.values()) {
      if (resource.kind === 'shader') this.shaders.add(this.pathOf(resource.src));
    }
  }

  pathOf(written: string): string {
    return pathIn(folderOf(this.scenarioPath), written);
  }

  /** Reads an entry's `src`. Whatever goes wrong is blamed on that member. */
  async parse<Content>(
    entry: Place & { src?: string },
    maxBytes: number,
    parse: (bytes: Uint8Array, onNote: NoteListener) => Content,
  ): Promise<Content> {
    const path = this.pathOf(entry.src ?? '');
    try {
      const bytes = await this.read(path, maxBytes);
      if (!bytes) throw new Error(this.missing);
      return parse(bytes, (note) => this.scenario.warn(entry, ['src'], 'file', `${path}: ${note}`));
    } catch (error) {
      if (error instanceof ScriptError) throw error;
      return this.scenario.fail([...entry.at, 'src'], `cannot use ${path}: ${messageOf(error)}`);
    }
  }
}
