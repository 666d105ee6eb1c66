// Hosts the WebAssembly build of glslang. The package's own loaders print messages to the console, cannot restart
// after a trap, and in Node take over `uncaughtException`. The one-letter names and the memory layout below belong to
// that exact build, which is why package.json pins its version.

export type GlslangResult = { words: Uint32Array } | { log: string[] };

interface GlslangExports {
  /** Runs static constructors. */
  p(): void;
  /** Compiles; returns a handle to the output, or 0. */
  q(source: number, stage: number, debug: number, version: number, outWords: number, outLength: number): number;
  /** Frees the output. */
  r(handle: number): void;
  /** malloc */
  s(size: number): number;
  /** free */
  t(address: number): void;
}

const PAGE_SIZE = 65536;
const INITIAL_PAGES = 256;
const MAXIMUM_PAGES = 16384;
const TABLE_SIZE = 859;
const HEAP_TOP_ADDRESS = 339664;
const HEAP_START = 5582704;
const STACK_SIZE = 5 * 2 ** 20;
const STACK_START = HEAP_START - STACK_SIZE;
const COMPUTE_STAGE = 5;
const SPIRV_1_5 = 0x10500;

export class Glslang {
  /** A trap leaves the instance's memory in an unknown state. */
  crashed = false;
  private readonly memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: MAXIMUM_PAGES });
  private exports!: GlslangExports;
  private output = '';

  static async start(module: WebAssembly.Module, snapshot?: Uint8Array): Promise<Glslang> {
    const glslang = new Glslang();
    glslang.store(HEAP_TOP_ADDRESS, HEAP_START);
    const imports = glslang.imports();
    const instance = await WebAssembly.instantiate(module, { env: imports, wasi_snapshot_preview1: imports });
    glslang.exports = instance.exports as unknown as GlslangExports;
    if (snapshot) glslang.restore(snapshot);
    else glslang.exports.p();
    return glslang;
  }

  /** Between two compilations, all of the compiler's state is in these bytes: its memory, less the stack. */
  snapshot(): Uint8Array {
    const bytes = new Uint8Array(this.memory.buffer).slice(0, this.load(HEAP_TOP_ADDRESS));
    return bytes.copyWithin(STACK_START, HEAP_START).subarray(0, -STACK_SIZE);
  }

  /** Compiles a compute shader, with line information. */
  compile(source: string): GlslangResult {
    const { q: compile, r: freeOutput, s: malloc, t: free } = this.exports;
    const text = new TextEncoder().encode(`${source}\0`);
    this.output = '';
    try {
      const results = malloc(8 + text.length);
      new Uint8Array(this.memory.buffer).set(text, results + 8);
      const handle = compile(results + 8, COMPUTE_STAGE, 1, SPIRV_1_5, results, results + 4);
      const words = handle && new Uint32Array(this.memory.buffer, this.load(results), this.load(results + 4)).slice();
      if (handle) freeOutput(handle);
      free(results);
      return words ? { words } : { log: this.output.split('\n') };
    } catch {
      this.crashed = true;
      return { log: this.output.split('\n') };
    }
  }

  private restore(snapshot: Uint8Array): void {
    const size = snapshot.length + STACK_SIZE;
    if (size > this.memory.buffer.byteLength) this.grow(size);
    const bytes = new Uint8Array(this.memory.buffer);
    bytes.set(snapshot.subarray(0, STACK_START));
    bytes.set(snapshot.subarray(STACK_START), HEAP_START);
  }

  private imports(): WebAssembly.ModuleImports {
    const nothing = () => 0;
    return {
      ...Object.fromEntries([...'acdfhijmno'].map((name) => [name, nothing])),
      memory: this.memory,
      table: new WebAssembly.Table({ initial: TABLE_SIZE, maximum: TABLE_SIZE, element: 'anyfunc' }),
      b: () => {
        throw new Error('glslang aborted');
      },
      // environ_sizes_get
      e: (count: number, size: number) => {
        this.store(count, 0);
        this.store(size, 0);
        return 0;
      },
      g: (_file: number, vectors: number, count: number, written: number) => this.write(vectors, count, written),
      k: (to: number, from: number, size: number) => {
        new Uint8Array(this.memory.buffer).copyWithin(to, from, from + size);
      },
      l: (size: number) => this.grow(size),
    };
  }

  private write(vectors: number, count: number, written: number): number {
    let total = 0;
    for (let i = 0; i < count; i++) {
      const size = this.load(vectors + 8 * i + 4);
      this.output += new TextDecoder().decode(new Uint8Array(this.memory.buffer, this.load(vectors + 8 * i), size));
      total += size;
    }
    this.store(written, total);
    return 0;
  }

  private grow(size: number): number {
    const wanted = Math.ceil((size * 1.25) / PAGE_SIZE);
    if (wanted > MAXIMUM_PAGES) return 0;
    this.memory.grow(wanted - this.memory.buffer.byteLength / PAGE_SIZE);
    return 1;
  }

  private load(address: number): number {
    return new DataView(this.memory.buffer).getUint32(address, true);
  }

  private store(address: number, value: number): void {
    new DataView(this.memory.buffer).setUint32(address, value, true);
  }
}

async function readBinary(): Promise<BufferSource> {
  // A path, not an import: bundlers and Node both understand this form.
  const address = new URL('../../node_modules/@webgpu/glslang/dist/web-devel/glslang.wasm', import.meta.url);
  if (address.protocol === 'file:' && typeof process === 'object') {
    return process.getBuiltinModule('node:fs').readFileSync(address);
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`Could not load the GLSL compiler from ${address}: HTTP ${response.status}`);
  return response.arrayBuffer();
}

let module: Promise<WebAssembly.Module> | undefined;
let running: Promise<Glslang> | undefined;
let loadSnapshot: ((firstSource: string) => Promise<Uint8Array>) | undefined;

const compiledModule = () => (module ??= readBinary().then((binary) => WebAssembly.compile(binary)));

/** glslang takes half a second to declare the built-in functions of each GLSL version. A snapshot is past that for one. */
export function startFromSnapshot(load: NonNullable<typeof loadSnapshot>): void {
  loadSnapshot = load;
  running = undefined;
}

export async function takeSnapshot(version: number): Promise<Uint8Array> {
  const glslang = await Glslang.start(await compiledModule());
  glslang.compile(`#version ${version}\nvoid main() {}`);
  return glslang.snapshot();
}

/** Calls `use` with a healthy compiler for `source`, which is loaded on first use and restarted after a crash. */
export async function withGlslang<T>(source: string, use: (glslang: Glslang) => T): Promise<T> {
  for (;;) {
    const starting = (running ??= Promise.all([compiledModule(), loadSnapshot?.(source)]).then((parts) =>
      Glslang.start(...parts),
    ));
    const glslang = await starting.catch((error: unknown) => {
      module = running = undefined;
      throw error;
    });
    if (!glslang.crashed) return use(glslang);
    if (running === starting) running = undefined;
  }
}
