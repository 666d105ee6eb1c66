// The pages are read in the repository too, so the site must take them as GitHub does.
import type { MarkdownRenderer } from 'vitepress';

export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

/** Lets a very long name wrap between its words. */
const breakable = (html: string) =>
  html.replace(/\w{28,}/g, (name) => name.replace(/(?<=[a-z])(?=[A-Z])|(?<=_)/g, '<wbr>'));

/** Keeps Vue from reading `{{ }}` in inline code. */
export function inlineCode({ renderer, utils }: MarkdownRenderer): void {
  renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${breakable(utils.escapeHtml(tokens[index]?.content ?? ''))}</code>`;
}
