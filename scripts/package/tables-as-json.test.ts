import { expect, test } from 'vitest';
import { expressionFor } from './tables-as-json.ts';

const modules = import.meta.glob('../../src/{registry,spirv}/generated/*.ts', { eager: true });
const tables = Object.values(modules).flatMap((module) => Object.entries(module as object));

test('every generated table comes back from its JSON as it was, with bigints and infinities, and in order', () => {
  expect(tables.map(([name]) => name)).toEqual(expect.arrayContaining(['enums', 'INSTRUCTIONS']));
  const inOrder = (value) => JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? 'bigint' : member));
  for (const [name, table] of tables) {
    const copy = new Function(`return ${expressionFor(table)}`)();
    expect(copy, name).toStrictEqual(table);
    expect(inOrder(copy), name).toBe(inOrder(table));
  }
});
