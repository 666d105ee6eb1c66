import type { CDPSession } from 'playwright-core';

interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; node_types: [string[]] } };
  nodes: number[];
  strings: string[];
}

const ENGINE_CACHES = /^system \/ (\w+Cache|WeakArrayList)$/;

/**
 * The bytes that a page's reachable objects take. Compiled code and the engine's caches are left out: they go on
 * growing for tens of thousands of cycles, which would hide a small leak.
 */
export async function measureHeap(session: CDPSession): Promise<number> {
  let json = '';
  const append = ({ chunk }: { chunk: string }) => (json += chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', append);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', append);

  const { snapshot, nodes, strings } = JSON.parse(json) as HeapSnapshot;
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const read = (node: number, field: string) => nodes[node + fields.indexOf(field)] ?? 0;
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length) {
    const isEngines = types[0][read(node, 'type')] === 'code' || ENGINE_CACHES.test(strings[read(node, 'name')] ?? '');
    if (!isEngines) bytes += read(node, 'self_size');
  }
  return bytes;
}
