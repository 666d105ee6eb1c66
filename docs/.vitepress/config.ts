import { defineConfigWithTheme } from 'vitepress';
import { encodedBase } from '../../scripts/site/any-base.ts';
import { DEMO_ENTRY, PLAYGROUND_FOLDER } from '../../scripts/site/layout.ts';
import { homePage } from './home.ts';
import { inlineCode, slugify } from './markdown.ts';
import { repositoryFiles } from './repository-files.ts';
import { sidebar } from './sidebar.ts';
import type { ThemeConfig } from './theme/theme-config.ts';

const files = repositoryFiles();

export default defineConfigWithTheme<ThemeConfig>({
  title: 'tensorglass',
  description: 'Run, check and replay Vulkan tensor and descriptor-buffer programs in a browser.',
  cacheDir: '../node_modules/.cache/vitepress',
  metaChunk: true,
  head: [['link', { rel: 'icon', href: `./${PLAYGROUND_FOLDER}/icon.svg` }]],
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    attrs: { disable: true },
    anchor: { slugify },
    config: (markdown) => markdown.use(inlineCode).use(files.rewriteLinks),
  },
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('tg-') } } },
  vite: { configFile: false, plugins: [files.publish, encodedBase] },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath === 'index.md') return { titleTemplate: false, frontmatter: homePage };
    return relativePath.startsWith('demo-') ? { frontmatter: { ...frontmatter, aside: false, pageClass: 'demo' } } : {};
  },
  themeConfig: {
    demoModule: `/${PLAYGROUND_FOLDER}/${DEMO_ENTRY}`,
    logo: { src: `/${PLAYGROUND_FOLDER}/icon.svg`, alt: '' },
    nav: [
      { text: 'Manual', link: '/getting-started', activeMatch: '^/(?!demo-|$)' },
      { text: 'Demos', link: '/demo-picture', activeMatch: '^/demo-' },
      // With a target, the manual's router leaves the link to the browser.
      { text: 'Playground', link: `/${PLAYGROUND_FOLDER}/`, target: '_self' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
});
