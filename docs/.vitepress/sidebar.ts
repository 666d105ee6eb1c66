import type { DefaultTheme } from 'vitepress';

/** By section, the title of each page. */
export const SECTIONS: Record<string, Record<string, string>> = {
  Start: {
    'getting-started': 'Getting started',
    package: 'The package',
    limits: 'Limits and differences',
  },
  'Live demos': {
    'demo-picture': 'Your picture, convolved',
    'demo-bindless': 'A bindless table',
    'demo-tensor-view': 'Tensor views',
    'demo-tensor-features': 'Tensor features',
    'demo-tensor-view-capture': 'Capturing a tensor view',
    'demo-image-view-capture': 'Capturing an image view',
    'demo-collection-properties': 'Collection properties',
  },
  Tools: {
    playground: 'The playground',
    inspector: 'The inspector',
    cli: 'The command line',
    playwright: 'Testing with Playwright',
    scenarios: 'Arm scenario files',
    'call-scripts': 'Call scripts',
    captures: 'Captures',
  },
  'The API': {
    api: 'The library',
    profiles: 'Profiles',
    validation: 'Validation',
    rules: 'Rules',
    'descriptor-buffers': 'Descriptor buffers',
    'opaque-capture': 'Opaque capture and replay',
    images: 'Images and samplers',
    'image-transfers': 'Image copies and layouts',
    'buffer-collections': 'Buffer collections',
    formats: 'Formats and files',
  },
  Shaders: {
    shaders: 'SPIR-V',
    glsl: 'GLSL',
    arithmetic: 'Arithmetic',
    'shader-checks': 'Shader checks',
  },
  'The project': {
    benchmarks: 'Benchmarks',
    architecture: 'Architecture',
    site: 'This site',
  },
};

export const sidebar: DefaultTheme.SidebarItem[] = Object.entries(SECTIONS).map(([text, titles]) => ({
  text,
  items: Object.entries(titles).map(([page, text]) => ({ text, link: `/${page}` })),
}));
