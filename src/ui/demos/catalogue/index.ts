import type { Demo } from '../experiment.ts';

/** By the name that `<tg-demo>` takes. A page loads only its own. */
export const catalogue: Readonly<Record<string, () => Promise<{ demo: Demo }>>> = {
  'tensor-view': () => import('./tensor-view.ts'),
  'tensor-features': () => import('./tensor-features.ts'),
  'tensor-view-capture': () => import('./tensor-view-capture.ts'),
  'image-view-capture': () => import('./image-view-capture.ts'),
  'collection-properties': () => import('./collection-properties.ts'),
  picture: () => import('./picture.ts'),
  bindless: () => import('./bindless.ts'),
};
