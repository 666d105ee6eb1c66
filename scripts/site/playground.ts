import type { InlineConfig } from 'vite';
import { projectRoot } from '../dependencies.js';

/** VitePress keeps the reader's choice here: "light", "dark" or "auto". Storage may be blocked. */
const FOLLOW_THEME = `try {
  const theme = localStorage.getItem('vitepress-theme-appearance');
  if (theme === 'light' || theme === 'dark') document.documentElement.style.colorScheme = theme;
} catch {}`;

const inSite = (html: string) => ({
  html: html.replace('<tg-playground', '$& manual="../"'),
  tags: [{ tag: 'script', children: FOLLOW_THEME, injectTo: 'head' as const }],
});

/** What the site adds to vite.config.ts: the playground learns where its manual is, and takes its theme. */
export const playgroundConfig = {
  root: projectRoot,
  logLevel: 'warn',
  plugins: [{ name: 'in-site', transformIndexHtml: inSite }],
} satisfies InlineConfig;
