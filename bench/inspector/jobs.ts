import type { InputFile, Point, Region } from '../../workers/inspector/contract.ts';
import { createEngine, type Engine } from '../../workers/inspector/engine.ts';
import type { Contender, Job } from '../job.ts';
import { BANDS, bandsScript, CALLS_PER_FRAME, FILLS_PER_FRAME, framesScript, WORDS } from './scripts.ts';

const [TILE_ROWS, TILE_COLUMNS] = [32, 16];
/** As many tiles as a window shows, down and across. */
const [TILES_DOWN, TILES_ACROSS] = [3, 4];
/** Each element comes as its four bytes, and as a double. */
const BYTES_IN_VIEW = TILES_DOWN * TILES_ACROSS * TILE_ROWS * TILE_COLUMNS * (4 + 8);
const FIRST_TILE: Region = { origin: [0, 0], extent: [TILE_ROWS, TILE_COLUMNS] };
const FILLS = { text: 'vkCmdFillBuffer', only: 'writes' } as const;

function check(what: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`${what} is ${String(actual)}, but should be ${String(expected)}.`);
}

async function watchedIn(engine: Engine): Promise<number> {
  const { items } = await engine.objects({ start: 0, count: 1 }, { text: 'watched' });
  return items[0]?.id ?? 0;
}

async function pointOfFill(engine: Engine, index: number): Promise<Point> {
  return (await engine.rows({ start: index, count: 1 }, FILLS)).items[0]?.point ?? NaN;
}

const fillsIn = (calls: number) => (calls / CALLS_PER_FRAME) * FILLS_PER_FRAME;

/** On a WebGPU device of the replay's own, as in the worker. */
function opening(calls: number): Contender {
  const files = [framesScript(calls)];
  async function withOpen(use: (engine: Engine) => Promise<unknown>): Promise<void> {
    const engine = createEngine();
    try {
      await engine.open(files);
      await use(engine);
    } finally {
      engine.close();
    }
  }
  return {
    name: `${calls.toLocaleString('en')} calls`,
    run: () => withOpen((engine) => engine.rows({ start: 0, count: 50 })),
    verify: () =>
      withOpen(async (engine) => {
        const key = { object: await watchedIn(engine), point: await pointOfFill(engine, fillsIn(calls) - 1) };
        const { values } = await engine.tensorElements({ ...key, format: WORDS }, FIRST_TILE);
        check('The last word filled in', values[0], fillsIn(calls));
      }),
  };
}

/** Each run goes back over one more fill, and asks what the panels ask. */
async function steppingBack(name: string, engine: Engine, lastFill: number): Promise<Contender> {
  const object = await watchedIn(engine);
  let fill = lastFill + 1;
  async function run(): Promise<unknown> {
    const point = await pointOfFill(engine, --fill);
    const [{ values }] = await Promise.all([
      engine.tensorElements({ object, point, format: WORDS }, FIRST_TILE),
      engine.change(object, point - 1, point),
      engine.rows({ start: point - 25, count: 50 }),
      engine.call(point),
      engine.memory(point, { start: 0, count: 20 }),
    ]);
    return values[0];
  }
  return { name, run, verify: async () => check('The word after a step back', await run(), fill + 1) };
}

/** Counts the bytes that the host maps from now on, which is the only way for any to leave the GPU. */
function countMappedBytes(device: GPUDevice): () => number {
  let total = 0;
  const createBuffer = device.createBuffer.bind(device);
  device.createBuffer = (descriptor) => {
    const buffer = createBuffer(descriptor);
    const mapAsync = buffer.mapAsync.bind(buffer);
    buffer.mapAsync = (mode, offset = 0, size = buffer.size - offset) => {
      total += size;
      return mapAsync(mode, offset, size);
    };
    return buffer;
  };
  return () => total;
}

async function opened(file: InputFile, gpuDevice: GPUDevice): Promise<Engine> {
  const engine = createEngine({ gpuDevice });
  await engine.open([file]);
  return engine;
}

/** Each run jumps to other rows of contents that have since been overwritten, and reads the tiles in view. */
async function scrolling(
  gpuDevice: GPUDevice,
  mapped: () => number,
  rows: number,
  columns: number,
): Promise<Contender> {
  const engine = await opened(bandsScript(rows, columns), gpuDevice);
  const key = { object: await watchedIn(engine), point: await pointOfFill(engine, BANDS - 1), format: WORDS } as const;
  let [top, bytesRead] = [0, 0];
  function run() {
    top = (top + 37 * TILE_ROWS) % (rows - TILES_DOWN * TILE_ROWS);
    const tiles = Array.from({ length: TILES_DOWN * TILES_ACROSS }, (_, tile) => {
      const origin = [top + Math.floor(tile / TILES_ACROSS) * TILE_ROWS, (tile % TILES_ACROSS) * TILE_COLUMNS];
      return engine.tensorElements(key, { ...FIRST_TILE, origin });
    });
    return Promise.all(tiles);
  }
  return {
    get name() {
      return `${(4 * rows * columns) / 2 ** 20} MiB tensor, ${bytesRead.toLocaleString('en')} bytes read`;
    },
    run,
    async verify() {
      const before = mapped();
      const [first] = await run();
      bytesRead = mapped() - before;
      check('The first word in view', first?.values[0], Math.floor((top * BANDS) / rows) + 1);
      check('The number of bytes read', bytesRead, BYTES_IN_VIEW);
    },
  };
}

export const INSPECTOR_JOBS: readonly Job[] = [
  {
    name: 'inspector-open',
    limit: 12,
    prepare: () => Promise.resolve({ subject: opening(100_000), baselines: [opening(10_000)], rounds: 3 }),
  },
  {
    name: 'inspector-step-back',
    limit: 1.25,
    async prepare({ gpuDevice }) {
      const calls = 100_000;
      const engine = await opened(framesScript(calls), gpuDevice);
      return {
        subject: await steppingBack('at the end of 100,000 calls', engine, fillsIn(calls) - 1),
        baselines: [await steppingBack('at their start', engine, 500)],
      };
    },
  },
  {
    name: 'inspector-scroll',
    limit: 1.5,
    async prepare({ gpuDevice }) {
      const mapped = countMappedBytes(gpuDevice);
      const subject = await scrolling(gpuDevice, mapped, 8192, 4096);
      return { subject, baselines: [await scrolling(gpuDevice, mapped, 512, 512)], rounds: 50 };
    },
  },
];
