import { join } from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../../dependencies.js';

const PLAYGROUND_MODULE = `
import type { TensorData } from './src/index.ts';
export declare const fileNames: readonly string[];
export declare function readFile(name: string): Promise<TensorData>;
export declare function show(name: string, subject: object): Promise<void>;`;

/** JavaScript cannot say `as const`, without which an enum's name in a variable's literal would be just a string. */
export function withExactLiterals(code: string): string {
  const ends: number[] = [];
  const visit = (node: ts.Node) => {
    const value = ts.isVariableDeclaration(node) && node.initializer;
    if (value && (ts.isObjectLiteralExpression(value) || (ts.isArrayLiteralExpression(value) && value.elements.length)))
      ends.push(value.end);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('block.js', code, ts.ScriptTarget.Latest));
  return ends.sort((a, b) => b - a).reduce((text, end) => `${text.slice(0, end)} as const${text.slice(end)}`, code);
}

/** The errors of each module, against the library's source. Parameters and caught errors need no types. */
export function typeErrors(modules: readonly string[]): string[][] {
  const pathOf = (name: string | number) => join(projectRoot, `docs-${name}.ts`).replaceAll('\\', '/');
  const files = new Map(modules.map((text, index) => [pathOf(index), text]));
  files.set(pathOf('playground'), PLAYGROUND_MODULE);
  const { config } = ts.readConfigFile(join(projectRoot, 'tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, projectRoot).options,
    noImplicitAny: false,
    noUncheckedIndexedAccess: false,
    useUnknownInCatchVariables: false,
    types: ['@webgpu/types'],
    paths: { tensorglass: [join(projectRoot, 'src/index.ts')], 'tensorglass/playground': [pathOf('playground')] },
  };
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return modules.map((text, index) => {
    const file = program.getSourceFile(pathOf(index));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) =>
        `${text.slice(start).split('\n')[0]}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
}
