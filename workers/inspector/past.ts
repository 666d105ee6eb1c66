// Device memory as it was at any point: from the replay's own history or, past its budget, from another replay.
import type { Gpu } from '../../src/gpu/gpu.ts';
import { readPacked, withGathered, type Run } from '../../src/gpu/history-gather.ts';
import { rangeOf, type ByteRange, type StridedWindow } from '../../src/gpu/memory.ts';
import { DeviceMemory } from '../../src/vulkan/memory/memory.ts';
import { windowOnBytes } from '../../src/vulkan/trace/geometry.ts';
import type { Point } from './contract.ts';
import { Replay } from './replay.ts';

type Use<Window, Result> = (gpu: Gpu, window: Window) => Promise<Result>;

/** A comparison of two points needs both at hand. */
const MOST_STAND_INS = 2;

function holds({ history, trace }: Replay, point: Point): boolean {
  return (
    history !== undefined && history.keptFrom <= point && point <= history.keptUntil && point < trace.events.length
  );
}

export class Past {
  /** The most recently used last. */
  private readonly standIns: Replay[] = [];
  /** One request at a time uses the stand-ins, since the next may replace them. */
  private lastTurn: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    private readonly replay: Replay,
    private readonly signal: () => AbortSignal,
  ) {}

  /** Whether the contents at the point are at hand without replaying. */
  isKept(point: Point): boolean {
    return holds(this.replay, point);
  }

  /** False if it is known, without reading them, that nothing wrote near these bytes between the points. */
  mayDiffer(window: StridedWindow, from: Point, to: Point): boolean {
    const { history } = this.replay;
    const times = [from, to].map((point) => this.locate(window, point).time);
    if (!history || !times.every((time) => this.isKept(time))) return true;
    const [before = [], after = []] = times.map((time) => history.locate(rangeOf(window), time));
    const isSame = ({ end, source }: Run, index: number) =>
      end === after[index]?.end &&
      source?.allocation === after[index].source?.allocation &&
      source?.shift === after[index].source?.shift;
    return !before.every(isSame);
  }

  /** Lends the window's elements as they were. */
  async use<Window extends StridedWindow, Result>(window: Window, point: Point, use: Use<Window, Result>) {
    const { memory, time } = this.locate(window, point);
    if (holds(this.replay, time)) return lend(this.replay, memory, window, time, use);
    const turn = this.lastTurn.then(async () => lend(await this.standInFor(time), memory, window, time, use));
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  elements(window: StridedWindow, point: Point): Promise<Uint8Array<ArrayBuffer>> {
    return this.use(window, point, readPacked);
  }

  bytes(range: ByteRange, point: Point): Promise<Uint8Array<ArrayBuffer>> {
    return this.elements(windowOnBytes(range), point);
  }

  close(): void {
    this.isClosed = true;
    for (const standIn of this.standIns.splice(0)) standIn.destroy();
  }

  /** Memory that was freed keeps its last contents. */
  private locate({ allocation }: StridedWindow, point: Point): { memory: DeviceMemory; time: Point } {
    const { lives, events } = this.replay.trace;
    const memories = lives.memoriesOf(allocation);
    const earlier = memories.filter((one) => lives.of(one).created <= point);
    const endOf = (one: DeviceMemory) => lives.of(one).destroyed ?? events.length;
    const memory = earlier.toSorted((a, b) => endOf(a) - endOf(b)).at(-1) ?? memories[0];
    if (!memory) throw new Error('These bytes belong to no VkDeviceMemory.');
    return { memory, time: Math.max(Math.min(point, endOf(memory) - 1), lives.of(memory).created) };
  }

  private async standInFor(focus: Point): Promise<Replay> {
    const { standIns, replay } = this;
    const index = standIns.findIndex((standIn) => holds(standIn, focus));
    if (index < 0 && standIns.length >= MOST_STAND_INS) standIns.shift()?.destroy();
    const history = { budget: (replay.history?.budget ?? 0) / MOST_STAND_INS, focus };
    const [known] = index < 0 ? [] : standIns.splice(index, 1);
    const standIn = known ?? (await Replay.run(replay.recipe, { history, signal: this.signal() }));
    standIns.push(standIn);
    if (this.isClosed) this.close();
    return standIn;
  }
}

function lend<Window extends StridedWindow, Result>(
  replay: Replay,
  memory: DeviceMemory,
  window: Window,
  time: Point,
  use: Use<Window, Result>,
): Promise<Result> {
  const twin = replay.trace.lives.withId(memory.handle.id)?.object;
  if (!replay.history || !holds(replay, time) || !(twin instanceof DeviceMemory) || twin.size !== memory.size) {
    throw new Error(`The contents at row ${time} are no longer kept, and a second replay went another way.`);
  }
  const { gpu } = replay.context;
  const there = { ...window, allocation: twin.allocation };
  return withGathered(gpu, there, replay.history.locate(rangeOf(there), time), (gathered) => use(gpu, gathered));
}
