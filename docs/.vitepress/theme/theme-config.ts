import type { DefaultTheme } from 'vitepress';

export interface ThemeConfig extends DefaultTheme.Config {
  /** The module that defines `<tg-demo>`, from the site's root. It is built with the playground. */
  demoModule: string;
}
