// VitePress checks only that a page exists. This checks headings, pictures, the sidebar and the navigation bar too.

const attributes = (html: string, names: string) =>
  Array.from(html.matchAll(new RegExp(`<[a-z][^<>]*? (?:${names})="([^"]*)"`, 'g')), ([, value = '']) => value);

/** `pages` has the HTML of each page by its path, and `files` lists all that the site holds. */
export function deadLinks(pages: ReadonlyMap<string, string>, files: readonly string[]): string[] {
  const root = 'file:///site/';
  const ids = new Map(Array.from(pages, ([path, html]) => [path, attributes(html, 'id')]));
  const isAlive = (page: string, link: string) => {
    const url = new URL(link, root + page);
    if (url.protocol !== 'file:') return true;
    const path = decodeURI(url.pathname).replace(/\/$/, '/index.html').replace('/site/', '');
    const id = decodeURIComponent(url.hash.slice(1));
    return files.includes(path) && (!id || (ids.get(path)?.includes(id) ?? true));
  };
  return [...pages].flatMap(([page, html]) =>
    [...new Set(attributes(html, 'href|src'))].filter((link) => !isAlive(page, link)).map((link) => `${page}: ${link}`),
  );
}
