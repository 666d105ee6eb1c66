// tensorglass/elements. Importing it defines the elements; the code of each loads when one is first put in a page.
import type { TensorInput } from './formats/tensor-data.ts';
import { defineEmbedded } from './ui/embed/define.ts';

export interface ViewerElement extends HTMLElement {
  /** The array to show. Its bytes are copied. */
  tensor?: TensorInput;
  /** The address of an .npy or PNG file, to show if there is no `tensor`. */
  src?: string;
}

export interface InspectorElement extends HTMLElement {
  /** The bytes of a .tgcap file. */
  capture?: ArrayBuffer | ArrayBufferView;
  /** The address of one, to open if there is no `capture`. */
  src?: string;
}

export interface PlaygroundElement extends HTMLElement {
  /** What `source` is: JavaScript, the default, or GLSL. */
  mode?: 'program' | 'shader';
  /** What to open and run. By default, the first example. */
  source?: string;
}

declare global {
  interface HTMLElementTagNameMap {
    'tensorglass-viewer': ViewerElement;
    'tensorglass-inspector': InspectorElement;
    'tensorglass-playground': PlaygroundElement;
  }
}

defineEmbedded<ViewerElement>('tensorglass-viewer', {
  properties: ['tensor'],
  attributes: ['src'],
  load: () => import('./ui/embed/viewer.ts'),
});

defineEmbedded<InspectorElement>('tensorglass-inspector', {
  properties: ['capture'],
  attributes: ['src'],
  load: () => import('./ui/embed/inspector.ts'),
});

defineEmbedded<PlaygroundElement>('tensorglass-playground', {
  properties: ['source'],
  attributes: ['mode'],
  load: () => import('./ui/embed/playground.ts'),
});
