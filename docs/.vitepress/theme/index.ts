import { onContentUpdated, useData, withBase, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { PLAYGROUND_FOLDER } from '../../../scripts/site/layout.ts';
import './style.css';
import type { ThemeConfig } from './theme-config.ts';

export default {
  extends: DefaultTheme,
  setup() {
    const { theme } = useData<ThemeConfig>();
    onContentUpdated(() => {
      document.querySelector('.VPHome')?.setAttribute('role', 'main');
      for (const demo of document.querySelectorAll('tg-demo')) {
        demo.setAttribute('playground', withBase(`/${PLAYGROUND_FOLDER}/`));
        void import(/* @vite-ignore */ withBase(theme.value.demoModule));
      }
    });
  },
} satisfies Theme;
