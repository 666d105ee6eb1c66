// The Sysmem of one implementation: its buffers are that implementation's device memory.
import type { Collection, Member } from '../../sysmem/collection.ts';
import { Server, type Host } from '../../sysmem/server.ts';
import type { Sysmem } from '../../sysmem/types.ts';
import { contextOf, type Context } from '../call/context.ts';
import type { Vulkan } from '../create-vulkan.ts';
import { ResultError, StallError } from '../errors.ts';
import { heapOf } from '../memory/heap.ts';
import { SharedMemory } from './shared-memory.ts';

/** As on Fuchsia, a long wait is logged, and goes on. */
const WARNING_DELAY_MS = 5000;
/** Taken early, since the playground counts later timers as the program's. */
const startTimer = setTimeout;

function describeIdle({ idle }: Collection): string {
  const deeds = idle.map(({ name, state }) =>
    state === 'token' ? `"${name}" has neither bound nor released its token` : `"${name}" has set no constraints`,
  );
  return deeds.join(', and ');
}

const describeStall = (collection: Collection) => `This wait can never end: ${describeIdle(collection)}.`;

class DeviceHost implements Host<SharedMemory> {
  /** For each wait that is under way, what ends it with a StallError. */
  readonly waits = new Set<() => void>();
  isPatient = false;

  constructor(private readonly context: Context) {}

  allocate(size: number): SharedMemory | undefined {
    const { context } = this;
    if (context.closed.aborted) return undefined;
    try {
      return new SharedMemory(context, heapOf(context).allocate(size));
    } catch (error) {
      if (error instanceof ResultError) return undefined;
      throw error;
    }
  }

  guard<Value>(outcome: Promise<Value>, collection: Collection, waiter: Member): Promise<Value> {
    const { closed, onStall, warn } = this.context;
    // A wait in another worker does not hold up this one, which may still act.
    const isImpatient = onStall === 'throw' && !this.isPatient && !waiter.isRemote;
    const remind = () => {
      const message = `is still waiting after ${WARNING_DELAY_MS / 1000} s: ${describeIdle(collection)}.`;
      warn({ id: 'WARNING-collection-waiting', path: 'A buffer collection', message });
    };
    // Made now, so that its stack leads to the program's call.
    const stall = new StallError(describeStall(collection));
    const timer = this.isPatient ? undefined : startTimer(remind, WARNING_DELAY_MS);
    return new Promise((resolve, reject: (reason: unknown) => void) => {
      const forget = () => {
        clearTimeout(timer);
        this.waits.delete(giveUp);
        closed.removeEventListener('abort', abort);
      };
      const fail = (reason: unknown) => {
        forget();
        reject(reason);
      };
      const giveUp = () =>
        collection.idle.length > 0 && fail(Object.assign(stall, { message: describeStall(collection) }));
      const abort = () => fail(closed.reason);
      void outcome.then(resolve, reject).then(forget);
      this.waits.add(giveUp);
      // Behind a port, the collection's own failure says it better.
      if (!waiter.isRemote) closed.addEventListener('abort', abort);
      if (closed.aborted) abort();
      // Another worker may still act, even for a program that has no other task.
      else if (isImpatient && collection.idle.some(({ isRemote }) => !isRemote)) giveUp();
    });
  }
}

const services = new WeakMap<Context, { host: DeviceHost; server: Server<SharedMemory> }>();

function serviceOf(context: Context) {
  let service = services.get(context);
  if (!service) {
    const host = new DeviceHost(context);
    const server = new Server<SharedMemory>(host);
    context.closed.addEventListener('abort', () => server.close('The Vulkan implementation has been destroyed.'));
    services.set(context, (service = { host, server }));
  }
  return service;
}

export const sysmemServerOf = (context: Context) => serviceOf(context).server;

/** For each wait for a collection, what ends it with a StallError: for a tool that knows that nobody will act. */
export const collectionWaitsOf = (context: Context) => [...serviceOf(context).host.waits];

/** A wait for a collection that `start` begins goes on, whatever `onStall` says, until `giveUp` is called. */
export function withoutStalling<Started>(context: Context, start: () => Started) {
  const { host } = serviceOf(context);
  const earlier = host.waits.size;
  host.isPatient = true;
  try {
    return { started: start(), giveUp: collectionWaitsOf(context).at(earlier) };
  } finally {
    host.isPatient = false;
  }
}

/** The Sysmem whose tokens this implementation takes. */
export function sysmemOf(vk: Vulkan): Sysmem {
  return sysmemServerOf(contextOf(vk, 'sysmemOf')).sysmem;
}
