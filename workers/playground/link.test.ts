import { expect, test } from 'vitest';
import { linkProgram, positionInStack } from './link.ts';

const modules = new Map([['tensorglass', { url: 'blob:library', exports: ['createVulkan'] }]]);

function problemOf(source) {
  try {
    linkProgram(source, modules);
  } catch (error) {
    return error.problem;
  }
}

test('only import specifiers change', () => {
  const program = (from) =>
    `// from 'tensorglass'\r\nimport {\n  createVulkan as c,\n} from ${from};\nlog("import 'tensorglass'", await import(${from}));`;
  expect(linkProgram(program("'tensorglass'"), modules)).toBe(program('"blob:library"'));
});

test.each([
  ['\n\nlet a = ;', 3, 9, 'Unexpected token'],
  ['let a;\nlet a;', 2, 5, "Identifier 'a' has already been declared"],
  ["\nimport 'three';", 2, 8, "There is no module 'three' here. Import from 'tensorglass'."],
  ["import vk from 'tensorglass';", 1, 8, "'tensorglass' has no export named default."],
  [
    "import {\n  createVulcan } from 'tensorglass';",
    2,
    3,
    "'tensorglass' has no export named createVulcan. Did you mean createVulkan?",
  ],
])('%j is refused at %i:%i', (source, line, column, message) => {
  expect(problemOf(source)).toMatchObject({ name: 'SyntaxError', message, position: { line, column } });
});

test("a stack gives the program's innermost frame, past the library's and the message", () => {
  const stack = 'Error: in blob:p\n  at f (http://host/a.js:1:2)\n  at g (blob:p:7:3)\n  at async blob:p:9:1';
  expect(positionInStack(stack, 'blob:p')).toEqual({ line: 7, column: 3 });
  expect(positionInStack(stack, 'blob:other')).toBeUndefined();
});
