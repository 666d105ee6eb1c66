import type { InlineConfig } from 'vite';
import { projectRoot } from '../dependencies.js';

/** What the site adds to vite.config.ts: the playground learns where its manual is. */
export const playgroundConfig = {
  root: projectRoot,
  logLevel: 'warn',
  plugins: [{ name: 'manual-link', transformIndexHtml: (html) => html.replace('<tg-playground', '$& manual="../"') }],
} satisfies InlineConfig;
