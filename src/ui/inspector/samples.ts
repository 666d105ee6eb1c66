import type { InputFile } from '../../../workers/inspector/contract.ts';

export interface Sample {
  title: string;
  description: string;
  /** Of a capture in examples/inspector, without `.tgcap`. Addresses hold it and its rows, so neither may change. */
  name: string;
}

const ADDRESSES = import.meta.glob<string>('../../../examples/inspector/*.tgcap', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

export const SAMPLES: readonly Sample[] = [
  {
    title: 'A stale descriptor',
    description: 'A view is made again, but the descriptor buffer still holds the old one. Follow it to its bytes.',
    name: 'stale-descriptor',
  },
  {
    title: 'From an image to its edges',
    description: 'A valid program with an image, padded and aliased tensors, and opaque capture data.',
    name: 'edges',
  },
];

export async function fetchSample(name: string): Promise<InputFile[]> {
  const file = `${name}.tgcap`;
  const address = ADDRESSES[`../../../examples/inspector/${file}`];
  if (address === undefined) throw new Error(`The address names “${name}”, and there is no such sample.`);
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) throw new Error('It did not load. Check the connection and try again.');
  return [{ name: file, bytes: new Uint8Array(await response.arrayBuffer()) }];
}
