import type { InputFile } from '../../../workers/inspector/contract.ts';

export interface Sample {
  title: string;
  description: string;
  /** The name of a capture in examples/inspector. */
  file: string;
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
    file: 'stale-descriptor.tgcap',
  },
  {
    title: 'From an image to its edges',
    description: 'A valid program with an image, padded and aliased tensors, and opaque capture data.',
    file: 'edges.tgcap',
  },
];

export async function fetchSample({ file }: Sample): Promise<InputFile[]> {
  const address = ADDRESSES[`../../../examples/inspector/${file}`];
  const response = address === undefined ? undefined : await fetch(address).catch(() => undefined);
  if (!response?.ok) throw new Error('It did not load. Check the connection and try again.');
  return [{ name: file, bytes: new Uint8Array(await response.arrayBuffer()) }];
}
