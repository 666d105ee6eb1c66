import { expect, test } from 'vitest';
import { deadLinks } from './dead-links.ts';

test('missing pages, headings and pictures are dead, and so is a link that ignores the base path', () => {
  const alive = ['./b.html#größe', '#top', './', './play/#shader', 'https://docs.vulkan.org/x'];
  const dead = ['./c.html', './b.html#top', '#gone', '/b.html', '../b.html'];
  const links = [...alive, ...dead].map((link) => `<a class="x" href="${link}">`).join('');
  const pages = new Map([
    ['index.html', `<h1 id="top">${links}<img src="./gone.png">`],
    ['b.html', '<h2 id="größe">'],
  ]);
  expect(deadLinks(pages, [...pages.keys(), 'play/index.html'])).toEqual(
    [...dead, './gone.png'].map((link) => `index.html: ${link}`),
  );
});
