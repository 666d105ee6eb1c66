// The inspector's side of the contract. It runs in a worker, but needs none.
import { MIB } from '../../src/gpu/alignment.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { Pipeline } from '../../src/vulkan/pipeline/pipeline.ts';
import { PROFILE_NAMES } from '../../src/vulkan/profile/named.ts';
import { rangeBehind } from '../../src/vulkan/trace/geometry.ts';
import { changeOf } from './changes.ts';
import type { InspectorWorker, OnProgress, Overview, Variation } from './contract.ts';
import { imageStatistics, readTexels } from './images.ts';
import { Inspection } from './inspection.ts';
import { memoryMaps } from './memory-map.ts';
import { openFiles, type Opened } from './open-files.ts';
import { recordScript } from './record.ts';
import { Replay, type ReplayOptions } from './replay.ts';
import { shaderText } from './shader-text.ts';
import { pageOf } from './text.ts';
import { compareReplays } from './trial.ts';

/** The bytes of GPU memory in which a replay keeps old contents. */
const HISTORY_BUDGET = 512 * MIB;

export interface EngineOptions {
  readonly historyBudget?: number;
  readonly mostRows?: number;
  /** A device for all replays to share. It stays the caller's. */
  readonly gpuDevice?: GPUDevice;
}

export interface Engine extends InspectorWorker {
  close(): void;
}

/** An answer that needs no waiting must still fail by rejecting. */
function answering<Inputs extends unknown[], Answer>(answer: (...inputs: Inputs) => Answer | Promise<Answer>) {
  return async (...inputs: Inputs) => answer(...inputs);
}

export function createEngine({ historyBudget = HISTORY_BUDGET, mostRows, gpuDevice }: EngineOptions = {}): Engine {
  let current: { readonly opened: Opened; readonly inspection: Inspection } | undefined;
  let replays = new AbortController();
  let opening: AbortController | undefined;
  let reportLoss: (reason: string) => void;
  const loss = new Promise<string>((resolve) => (reportLoss = resolve));

  function state() {
    if (!current) throw new Error('No capture is open.');
    return current;
  }
  const open = () => state().inspection;
  const objectWith = (id: number): VulkanObject => open().catalogue.lifeOf(id).object;

  async function inspect(
    { capture, profiles }: Opened,
    variation: Variation,
    options: ReplayOptions,
  ): Promise<Inspection> {
    const { profile } = variation;
    if (profile !== undefined && !Object.hasOwn(PROFILE_NAMES, profile) && !profiles?.has(profile))
      throw new Error(`${profile} is not a Vulkan Profiles file: it has no "capabilities".`);
    return new Inspection(
      await Replay.run({ capture, profiles, variation, gpuDevice, mostRows }, options),
      () => replays.signal,
    );
  }

  /** Of two that overlap, the later wins. */
  async function show(opened: Opened, variation: Variation, onProgress?: OnProgress): Promise<Overview> {
    opening?.abort();
    opening = new AbortController();
    const signal = AbortSignal.any([replays.signal, opening.signal]);
    const inspection = await inspect(opened, variation, { history: { budget: historyBudget }, signal, onProgress });
    current?.inspection.close();
    current = { opened, inspection };
    void inspection.replay.context.gpu.device.lost.then(({ message }) => {
      if (current?.inspection === inspection) reportLoss(message || 'The GPU device was lost.');
    });
    return inspection.overview(opened.name);
  }

  function cancel(): void {
    replays.abort(new DOMException('The replay was cancelled.', 'AbortError'));
    replays = new AbortController();
  }

  return {
    open: answering((files, onProgress) => show(openFiles(files), {}, onProgress)),
    reopen: answering((variation, onProgress) => show(state().opened, variation, onProgress)),
    async trial(variation, onProgress) {
      const { opened, inspection } = state();
      const other = await inspect(opened, variation, { signal: replays.signal, onProgress });
      try {
        return compareReplays(inspection, other);
      } finally {
        other.close();
      }
    },
    record: answering((files, onProgress) => recordScript(openFiles(files).capture, gpuDevice, onProgress)),
    cancel: answering(cancel),
    lost: () => loss,
    close() {
      cancel();
      const closing = current;
      current = undefined;
      closing?.inspection.close();
    },

    rows: answering((page, filter) => open().timeline.rows(page, filter)),
    indexOf: answering((point, filter) => open().timeline.indexOf(point, filter)),
    call: answering((point) => open().timeline.call(point)),
    findings: answering((page) => pageOf(open().findings.all, page, open().findings.show)),

    objects: answering((page, filter) => open().catalogue.page(page, filter)),
    object: answering((id) => {
      const { catalogue, uses } = open();
      return { ...catalogue.detail(id), useCount: uses.of(catalogue.lifeOf(id)).length };
    }),
    uses: answering((id, page) => {
      const { catalogue, uses, replay } = open();
      const touches = uses.of(catalogue.lifeOf(id));
      return pageOf(touches, page, ({ event, role }) => ({ point: event.point, call: replay.nameOf(event), role }));
    }),
    memory: answering((point, page) => memoryMaps(open().catalogue, point, page)),

    tensorElements: answering((key, region) => open().tensors.elements(key, region)),
    tensorStatistics: answering((key, region) => open().tensors.statistics(key, region)),
    tensorBytes: answering((key) => open().tensors.bytes(key)),
    texels: answering((key, area, step) => readTexels(open().past, objectWith(key.object), key, area, step)),
    imageStatistics: answering((key) => imageStatistics(open().past, objectWith(key.object), key)),
    bytes: answering((id, point, offset, size) => {
      const range = rangeBehind(objectWith(id));
      if (!range) throw new Error(`${objectWith(id)} has no bytes in device memory.`);
      const clamp = (value: number) => Math.min(Math.max(value, 0), range.size);
      const part = {
        ...range,
        offset: range.offset + clamp(offset),
        size: Math.max(clamp(offset + size) - clamp(offset), 0),
      };
      return open().past.bytes(part, point);
    }),
    change: answering((id, from, to) => changeOf(open().past, objectWith(id), from, to)),

    dispatch: answering((point) => open().dispatches.detail(point)),
    slots: answering((request) => open().slots.page(request)),
    shader: answering((subject) => {
      const { dispatches, findings, catalogue } = open();
      const { companions } = state().opened;
      if ('point' in subject) {
        const { pipeline, event } = dispatches.at(subject.point);
        const arrays = event.depth > 0 ? event.arrays : undefined;
        return shaderText(catalogue.lives, companions, { pipeline, arrays, findings: findings.at(event.point) });
      }
      const pipeline = objectWith(subject.pipeline);
      if (!(pipeline instanceof Pipeline)) throw new TypeError(`${pipeline} is no pipeline.`);
      return shaderText(catalogue.lives, companions, { pipeline, findings: [] });
    }),

    blobs: answering((page) => open().blobs.page(page)),
    collections: answering((point, page) => open().replay.collections.page(open().catalogue, point, page)),
  };
}
