import { proxy } from 'comlink';
import type {
  InputFile,
  InspectorWorker,
  OnProgress,
  Overview,
  Point,
  Progress,
  Variation,
} from '../../../workers/inspector/contract.ts';
import type { Problem } from '../../../workers/playground/contract.ts';
import { baseName } from '../../../workers/inspector/text.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import { downloadFile } from '../download.ts';
import { Connection, isAbort } from './connection.ts';
import type { Move, Place, Replay } from './place.ts';
import { variationText } from './text.ts';

const MAX_TRAIL = 100;
/** A second failure this soon after a recovery would probably repeat for ever. */
const RECOVERY_PAUSE_MS = 30_000;

const isProgram = ({ name }: InputFile) => /\.(tgcap|jsonl)$/i.test(name);
const isScript = ({ name }: InputFile) => /\.jsonl$/i.test(name);
/** A file that is dropped by itself has lost its folders. */
const replaces = (name: string, old: InputFile) => name === old.name || name === baseName(old.name);
const isJson = ({ name }: { name: string }) => /\.json$/i.test(name);

/** The open file, its worker, and the user's place in it. Each replay has its own worker, so ending one cancels it. */
export class Session {
  replay?: Replay;
  /** Those of `replay`. The list stays the same object when they are replayed again. */
  files: readonly InputFile[] = [];
  place: Place = { point: 0, panel: 'call' };
  /** Where the replay opened, unless a place was asked for. */
  suggested?: Place;
  loading?: { label: string; progress?: Progress; connection: Connection };
  failure?: { heading: string; problem: Problem; retry?: () => void };
  notice?: string;
  trail: readonly Place[] = [];

  private connection?: Connection;
  /** The last to be tried, whether or not they opened. */
  private offered: readonly InputFile[] = [];
  private recoveredAt = -Infinity;

  constructor(private readonly changed: () => void) {}

  /** Files that hold no program are taken for the data files or the profile of the one that was offered last. */
  async open(given: readonly InputFile[], wanted?: Move): Promise<void> {
    const completes = !given.some(isProgram) && this.offered.some(isProgram);
    const profile = completes ? given.find(isJson)?.name : undefined;
    const isReplaced = (old: InputFile) =>
      (profile !== undefined && isJson(old)) || given.some(({ name }) => replaces(name, old));
    const kept = completes ? this.offered.filter((old) => !isReplaced(old)) : [];
    const files = (this.offered = [...kept, ...given]);
    const name = (files.find(isProgram) ?? files[0])?.name;
    // A capture has a profile of its own, to go back to.
    const variation = profile === undefined || files.some(isScript) ? {} : { profile };
    if (name !== undefined) await this.load(files, variation, `Replaying ${name}`, `Cannot open ${name}`, wanted);
  }

  /** Whether a file is a profile, data that the script may be waiting for, or a new version of data that it has. */
  wants(name: string): boolean {
    const { offered, files } = this;
    if (isJson({ name })) return offered.some(isProgram);
    const hasNamesake = offered.some((old) => replaces(name, old));
    return offered.some(isScript) && (offered !== files || hasNamesake);
  }

  async vary(variation: Variation): Promise<void> {
    await this.load(this.files, variation, 'Replaying', 'Cannot replay it that way');
  }

  /** Saves the open file as one capture, without the variation. A script is recorded for that. */
  async download(): Promise<void> {
    const { replay, files } = this;
    if (!replay || this.loading) return;
    const { name, kind, variation } = replay.overview;
    const saved = `${baseName(name).replace(/\.(tgcap|jsonl)$/i, '')}.tgcap`;
    const save = (bytes: Uint8Array, what: string) => {
      downloadFile(saved, bytes as Uint8Array<ArrayBuffer>);
      const without = isVaried(variation) ? `The replay ${variationText(variation)} is` : 'Trials are';
      this.notice = `Downloaded ${saved}: ${what} as it was opened. ${without} not in it.`;
      this.changed();
    };
    const capture = kind === 'capture' && files.find((file) => file.name === name);
    if (capture) return save(capture.bytes, 'the capture');
    // A replay that has stopped must keep its way back.
    const fail = (heading: string, error: unknown) => this.fail(heading, error, this.failure?.retry);
    if (!this.failure?.retry) this.dismiss();
    const connection = new Connection();
    try {
      const { bytes, error } = await this.waitFor(`Recording ${name}`, connection, (engine, onProgress) =>
        engine.record([...files], onProgress),
      );
      save(bytes, 'a recording of the script');
      if (error) fail(`${saved} ends where the script failed`, error);
    } catch (error) {
      fail(`Cannot record ${name}`, error);
    } finally {
      connection.close();
    }
  }

  cancel(): void {
    this.loading?.connection.close();
  }

  close(): void {
    this.cancel();
    this.connection?.close();
    this.replay = this.connection = this.failure = this.notice = undefined;
    this.files = this.offered = [];
    this.changed();
  }

  move(move: Move, remember: boolean): void {
    if (remember) this.trail = [...this.trail.slice(-MAX_TRAIL), this.place];
    const point = Math.max(0, Math.min(move.point ?? this.place.point, (this.replay?.overview.rowCount ?? 0) - 1));
    this.place = { ...this.place, ...move, point };
    if (!this.failure?.retry) this.failure = undefined;
    this.changed();
  }

  back(): void {
    this.place = this.trail.at(-1) ?? this.place;
    this.trail = this.trail.slice(0, -1);
    this.changed();
  }

  /** A panel could not read what it shows. While a replay is under way, that is about to be replaced. */
  failToShow(error: unknown): void {
    if (!this.failure && !this.loading) this.fail('Cannot show this', error);
  }

  fail(heading: string, error: unknown, retry?: () => void): void {
    if (isAbort(error)) return;
    this.failure = { heading, problem: toProblem(error), retry };
    this.changed();
  }

  dismiss(): void {
    this.failure = this.notice = undefined;
    this.changed();
  }

  /** Shows the job's progress, and lets the user cancel it by closing its connection. */
  private async waitFor<Result>(
    label: string,
    connection: Connection,
    job: (engine: InspectorWorker, onProgress: OnProgress) => Promise<Result>,
  ): Promise<Result> {
    const loading: typeof this.loading = { label, connection };
    const onProgress = (progress: Progress) => {
      loading.progress = progress;
      this.changed();
    };
    this.loading = loading;
    this.changed();
    try {
      return await job(connection.engine, proxy(onProgress));
    } finally {
      if (this.loading === loading) this.loading = undefined;
      this.changed();
    }
  }

  private async load(
    files: readonly InputFile[],
    variation: Variation,
    label: string,
    heading: string,
    wanted?: Move | 'stay',
  ) {
    this.cancel();
    this.dismiss();
    const connection = new Connection();
    try {
      await this.waitFor(label, connection, async (engine, onProgress) => {
        let overview = await engine.open([...files], onProgress);
        // A varied replay may fail to make its device, and would then list no features.
        const { features } = overview;
        if (isVaried(variation)) overview = { ...(await engine.reopen(variation, onProgress)), features };
        const place = wanted === 'stay' ? this.place : await firstPlace({ engine, overview }, wanted);
        if (!wanted) this.suggested = place;
        this.adopt(connection, files, overview, place);
      });
      return true;
    } catch (error) {
      connection.close();
      this.fail(heading, error);
      return false;
    }
  }

  private adopt(connection: Connection, files: readonly InputFile[], overview: Overview, place: Place): void {
    this.connection?.close();
    this.connection = connection;
    this.replay = { engine: connection.engine, overview };
    if (place !== this.place) this.trail = [];
    this.files = files;
    this.place = place;
    this.failure = undefined;
    connection.onFailure = (reason) => void this.recover(reason, overview.variation);
  }

  private async recover(reason: string, variation: Variation): Promise<void> {
    const again = () => this.load(this.files, variation, 'Replaying again', 'Cannot replay it again', 'stay');
    const retry = () => void again().then((done) => done || this.fail('The replay has stopped', reason, retry));
    const isRepeat = performance.now() - this.recoveredAt < RECOVERY_PAUSE_MS;
    this.recoveredAt = performance.now();
    // A file that is being opened will replace this one anyway.
    if (isRepeat || this.loading || !(await again())) return this.fail('The replay has stopped', reason, retry);
    this.notice = `${reason} The file was replayed again, and you are where you were.`;
    this.changed();
  }
}

export const isVaried = ({ withoutBlobs, featuresOff, profile }: Variation) =>
  Boolean(withoutBlobs || featuresOff?.length || profile);

/** The wanted row if there is such a one, or else the worst finding, or else the program's last result. */
async function firstPlace(replay: Replay, { point = Infinity, panel }: Move = {}): Promise<Place> {
  const { rowCount, start } = replay.overview;
  if (rowCount === 0) throw new Error('It holds no calls.');
  const place = await placeAt(replay, point < rowCount ? point : Math.max(0, start));
  return { ...place, panel: panel ?? place.panel };
}

/** A row, in the panel that explains it. */
async function placeAt({ engine }: Replay, point: Point): Promise<Place> {
  const { findings, writes } = await engine.call(point);
  const finding = findings.find(({ severity }) => severity !== 'print');
  const subject = writes[0]?.id;
  if (finding?.slot) return { point, panel: 'descriptors', slot: finding.slot, subject };
  const { items } = await engine.collections(point, { start: 0, count: 1 });
  if (finding?.severity === 'error' && items[0]?.isCurrent) return { point, panel: 'collections', subject };
  if (finding) return { point, panel: finding.shader ? 'shader' : 'call', subject };
  if (subject !== undefined) return { point, panel: 'contents', subject };
  return { point, panel: items.length > 0 ? 'collections' : 'call' };
}
