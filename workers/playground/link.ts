// Import maps do not reach workers, so a program's import specifiers are replaced in its text. Nothing else is
// touched, which keeps the line numbers in stack traces exact.
import { getLineInfo, parse, type Node, type Program } from 'acorn';
import { simple as walk } from 'acorn-walk';
import { suggestion } from '../../src/registry/index.ts';
import type { SourcePosition } from './contract.ts';
import { ProblemError } from './problems.ts';

export interface LinkedModule {
  url: string;
  exports: readonly string[];
}

function syntaxError(message: string, source: string, offset: number): ProblemError {
  const { line, column } = getLineInfo(source, offset);
  return new ProblemError({ name: 'SyntaxError', message, violations: [], position: { line, column: column + 1 } });
}

function parseModule(source: string): Program {
  try {
    return parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) throw error;
    throw syntaxError(error.message.replace(/ \(\d+:\d+\)$/, ''), source, error.pos);
  }
}

/** Points the program's imports at `modules`. Throws, with a position, what the browser would report without one. */
export function linkProgram(source: string, modules: ReadonlyMap<string, LinkedModule>): string {
  const replacements: { node: Node; url: string }[] = [];
  const link = (node: Node, specifier: unknown): LinkedModule => {
    const module = modules.get(String(specifier));
    if (!module) {
      const offered = [...modules.keys()].map((name) => `'${name}'`).join(' and ');
      throw syntaxError(`There is no module '${String(specifier)}' here. Import from ${offered}.`, source, node.start);
    }
    replacements.push({ node, url: module.url });
    return module;
  };

  walk(parseModule(source), {
    ImportExpression({ source: from }) {
      if (from.type === 'Literal') link(from, from.value);
    },
    ImportDeclaration({ source: from, specifiers }) {
      const { exports } = link(from, from.value);
      for (const specifier of specifiers) {
        if (specifier.type === 'ImportNamespaceSpecifier') continue;
        const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
        const name = imported?.type === 'Identifier' ? imported.name : String(imported?.value ?? 'default');
        if (exports.includes(name)) continue;
        const hint = imported ? suggestion(name, exports) : '';
        throw syntaxError(`${from.raw} has no export named ${name}.${hint}`, source, specifier.start);
      }
    },
  });

  let linked = '';
  let copied = 0;
  for (const { node, url } of replacements.sort((a, b) => a.node.start - b.node.start)) {
    linked += source.slice(copied, node.start) + JSON.stringify(url);
    copied = node.end;
  }
  return linked + source.slice(copied);
}

/** The innermost place in the module at `url` that a stack trace names. */
export function positionInStack(stack: string | undefined, url: string): SourcePosition | undefined {
  for (const after of stack?.split(url).slice(1) ?? []) {
    const match = /^:(\d+):(\d+)/.exec(after);
    if (match) return { line: Number(match[1]), column: Number(match[2]) };
  }
  return undefined;
}
