import { PLAYGROUND_FOLDER } from '../../scripts/site/layout.ts';

/** The front matter of index.md. It stands here so that the file reads well as plain Markdown. */
export const homePage = {
  layout: 'home',
  hero: {
    name: 'tensorglass',
    text: 'Vulkan tensors, without the hardware',
    tagline: 'Run, check and replay tensor and descriptor-buffer programs in a browser, on WebGPU.',
    image: { src: `/${PLAYGROUND_FOLDER}/icon.svg`, alt: '' },
    actions: [
      { theme: 'brand', text: 'Get started', link: '/getting-started' },
      { theme: 'alt', text: 'Try a demo', link: '/demo-picture' },
      { theme: 'alt', text: 'Open the playground', link: `/${PLAYGROUND_FOLDER}/`, target: '_self' },
    ],
  },
};
