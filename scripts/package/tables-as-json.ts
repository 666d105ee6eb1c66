import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';

const holdsBigint = (value: unknown): boolean =>
  typeof value === 'bigint' || (typeof value === 'object' && value !== null && Object.values(value).some(holdsBigint));

/** A member that holds a bigint only keeps its place. A number too large for a double reads as Infinity. */
function jsonOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return value === Infinity ? '1e999' : JSON.stringify(value);
  const textOf = (member: unknown) => (holdsBigint(member) ? 'null' : jsonOf(member));
  if (Array.isArray(value)) return `[${value.map(textOf).join()}]`;
  return `{${Object.entries(value)
    .map(([key, member]) => `${JSON.stringify(key)}:${textOf(member)}`)
    .join()}}`;
}

export function expressionFor(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  const later = Object.entries(value ?? {}).filter(([, member]) => holdsBigint(member));
  const parsed = `/* @__PURE__ */ JSON.parse(${JSON.stringify(jsonOf(value))})`;
  if (later.length === 0) return parsed;
  const members = later.map(([key, member]) => `${JSON.stringify(key)}: ${expressionFor(member)}`);
  return `/* @__PURE__ */ Object.assign(${parsed}, { ${members.join(', ')} })`;
}

/** The generated tables are a third of the library, and V8 reads JSON several times as fast as object literals. */
export function tablesAsJson(): Plugin {
  return {
    name: 'tables-as-json',
    enforce: 'pre',
    load: {
      filter: { id: /src[\\/](registry|spirv)[\\/]generated[\\/][\w-]+\.ts$/ },
      async handler(id) {
        const tables = (await import(pathToFileURL(id).href)) as Record<string, unknown>;
        const lines = Object.entries(tables).map(([name, table]) => `export const ${name} = ${expressionFor(table)};`);
        return { code: lines.join('\n'), moduleType: 'js' };
      },
    },
  };
}
