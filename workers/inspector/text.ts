import type { ObjectRef, Page, PageRequest } from './contract.ts';

export function plural(count: number | bigint, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${Number(count) === 1 ? '' : 's'}`;
}

export function hexBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}

export function hexNumber(value: number | bigint): string {
  return `0x${value.toString(16)}`;
}

/** As the library's messages name an object. */
export function describeRef({ type, id, name }: ObjectRef): string {
  return `${type} ${id}${name && ` ${JSON.stringify(name)}`}`;
}

export const baseName = (path: string) => path.split(/[\\/]/).at(-1) ?? path;

export function shortFormat(format: string): string {
  return format.replace(/^VK_FORMAT_/, '');
}

/** Says whether a text in lower case holds every word of a search. */
export function matcherOf(search = ''): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.includes(word));
}

export function sliceOf<Item>(all: readonly Item[], { start, count }: PageRequest): Item[] {
  return all.slice(Math.max(start, 0), Math.max(start + count, 0));
}

export function pageOf<Item, Shown>(all: readonly Item[], page: PageRequest, show: (item: Item) => Shown): Page<Shown> {
  return { total: all.length, items: sliceOf(all, page).map((item) => show(item)) };
}
