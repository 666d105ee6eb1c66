// Ends a wait for a buffer collection once the program has nothing left that could answer it. A worker cannot ask
// whether its event loop is empty, so all that could wake the program is counted as it starts.
import { commandNames, commandSchema } from '../../src/registry/index.ts';
import { contexts, type Context } from '../../src/vulkan/call/context.ts';
import { collectionWaitsOf } from '../../src/vulkan/collection/sysmem.ts';
import type { Vulkan } from '../../src/vulkan/create-vulkan.ts';

const LOOK_MS = 250;
/** Leaves time for what is not counted and always ends, such as a message on a port. */
const QUIET_LOOKS = 6;

type Callable = (...args: unknown[]) => unknown;

export class StallWatch {
  private readonly contexts = new Set<Context>();
  /** Timers, promises and workers that may yet run some of the program. */
  private readonly pending = new Set<unknown>();
  private quietLooks = 0;

  /** Replaces some of the scope's functions, so make it before the program runs. */
  constructor(private readonly scope: typeof globalThis) {
    scope.setInterval(() => this.look(), LOOK_MS);
    this.countTimers('setTimeout', 'clearTimeout', 'timer');
    this.countTimers('setInterval', 'clearInterval', 'timer');
    this.countTimers('requestAnimationFrame', 'cancelAnimationFrame', 'frame');
    this.countWorkers();
    Object.assign(scope, this.counting({ fetch: scope.fetch.bind(scope) }));
  }

  watch(vk: Vulkan): Vulkan {
    const context = contexts.get(vk);
    if (!context) return vk;
    this.contexts.add(context);
    context.closed.addEventListener('abort', () => this.contexts.delete(context));
    const waits = commandNames.filter((name) => commandSchema(name)?.waits && !name.endsWith('FUCHSIA'));
    const commands = Object.entries(vk).filter(([name]) => waits.includes(name));
    context.observers.add({ willCall: () => (this.quietLooks = 0) });
    return Object.assign(vk, this.counting(Object.fromEntries(commands)));
  }

  /** The same members, with each promise that a function gives counted until it settles. */
  counting<Members extends object>(members: Members): Members {
    const apply = (target: Callable, self: unknown, args: unknown[]) => {
      const result = target.apply(self, args);
      if (!(result instanceof Promise)) return result;
      this.pending.add(result);
      return result.finally(() => this.end(result));
    };
    const isPlainFunction = (name: string, member: unknown) => typeof member === 'function' && /^[a-z]/.test(name);
    const entries = Object.entries(members).map(([name, member]: [string, unknown]) => [
      name,
      isPlainFunction(name, member) ? new Proxy(member as Callable, { apply }) : member,
    ]);
    return Object.fromEntries(entries) as Members;
  }

  private end(cause: unknown): void {
    if (this.pending.delete(cause)) this.quietLooks = 0;
  }

  private look(): void {
    const waits = [...this.contexts].flatMap(collectionWaitsOf);
    this.quietLooks = waits.length === 0 || this.pending.size > 0 ? 0 : this.quietLooks + 1;
    if (this.quietLooks < QUIET_LOOKS) return;
    // The program may catch this error, and then answer the other waits.
    waits[0]?.();
    this.quietLooks = 0;
  }

  private countTimers(startName: string, stopName: string, kind: string): void {
    const scope = this.scope as unknown as Record<string, Callable | undefined>;
    const [start, stop] = [scope[startName]?.bind(scope), scope[stopName]?.bind(scope)];
    if (!start || !stop) return;
    scope[startName] = (handler, ...rest) => {
      if (typeof handler !== 'function') return start(handler, ...rest);
      const fire = (...args: unknown[]) => {
        if (startName !== 'setInterval') this.end(`${kind} ${String(id)}`);
        (handler as Callable)(...args);
      };
      const id = start(fire, ...rest);
      this.pending.add(`${kind} ${String(id)}`);
      return id;
    };
    scope[stopName] = (id) => {
      this.end(`${kind} ${String(id)}`);
      stop(id);
    };
  }

  private countWorkers(): void {
    const { scope, pending } = this;
    const end = (worker: Worker) => this.end(worker);
    // Some browsers have no workers within workers.
    if (!scope.Worker) return;
    scope.Worker = class extends scope.Worker {
      constructor(...args: ConstructorParameters<typeof Worker>) {
        super(...args);
        pending.add(this);
      }

      override terminate(): void {
        end(this);
        super.terminate();
      }
    };
  }
}
