import { expect, test } from 'vitest';
import { PLACEHOLDER, relocate } from './any-base.ts';

test.each([
  [`"${PLACEHOLDER}"`, '/a/b/'],
  [`'<a href="${PLACEHOLDER}x">${PLACEHOLDER}'.length`, '<a href="/a/b/x">/a/b/'.length],
  [`\`\${1}${PLACEHOLDER}x\``, '1/a/b/x'],
  [`(()=>{return"${PLACEHOLDER}x"})()`, '/a/b/x'],
])('%s finds the base from its own address', (expression, value) => {
  const relocated = relocate('assets/chunks/x.js', `0,${expression}`);
  const atAddress = relocated.replaceAll('import.meta.url', '"https://host.test/a/b/assets/chunks/x.js"');
  expect(new Function(`return ${atAddress}`)()).toBe(value);
});

test('pages and styles get relative addresses', () => {
  expect(relocate('api.html', `<a href="${PLACEHOLDER}cli.html">`)).toBe('<a href="./cli.html">');
  expect(relocate('assets/x.css', `url(${PLACEHOLDER}assets/f.woff2)`)).toBe('url(../assets/f.woff2)');
});

test('what cannot be moved is refused', () => {
  expect(() => relocate('deep/page.html', PLACEHOLDER)).toThrow('deep/page.html: pages must lie directly in docs/');
  expect(() => relocate('x.js', `/* ${PLACEHOLDER} */`)).toThrow('x.js names the base path');
});
