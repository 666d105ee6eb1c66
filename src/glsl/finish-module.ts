// Makes the module speak of the user's source rather than of the text that glslang saw.
import { make, resultOf, stringWords, word, wordsString, type EditableModule, type Instruction } from './module.ts';
import type { SourceFile, SourceLines } from './source-lines.ts';

/** So many characters fit in one instruction, whatever they are. */
const SOURCE_PIECE = /[^]{1,60000}/gu;

export function finishModule(
  module: EditableModule,
  { fileName, text }: SourceFile,
  lines: SourceLines,
  extensions: readonly string[],
): void {
  const defined = new Set(module.instructions.map(resultOf));
  module.remove(({ op, words }) => {
    if (op === 'OpName' || op === 'OpDecorate') return !defined.has(words[0]);
    return op === 'OpSourceContinued' || op === 'OpSourceExtension' || op === 'OpModuleProcessed';
  });
  const sourceExtensions = extensions.map((name): Instruction => ({
    op: 'OpSourceExtension',
    words: stringWords(name),
  }));
  module.insert(sourceExtensions, ({ op }) => op === 'OpName');

  const includedIds = new Map([...lines.included.keys()].map((name) => [name, module.newId()]));
  for (const source of module.all('OpSource')) {
    const [language, file] = [source.words.slice(0, 2), word(source, 2)];
    module.definition(file).words = [file, ...stringWords(fileName)];
    const sources = [
      ...[...includedIds].map(([name, id]) => make('OpString', id, ...stringWords(name))),
      ...embedded([...language, file], text),
      ...[...includedIds].flatMap(([name, id]) => embedded([...language, id], lines.included.get(name) ?? '')),
    ];
    module.insert(sources, (instruction) => instruction === source);
    module.remove((instruction) => instruction === source);
  }
  for (const name of module.all('OpName')) {
    // A function's name ends with the types of its parameters, stand-ins included.
    name.words = [word(name, 0), ...stringWords(wordsString(name.words.slice(1)).replace(/\(.*/, ''))];
  }
  dropRepeatedLines(module);
  for (const instruction of module.all('OpLine')) {
    const { file = '', line } = lines.placeOf(word(instruction, 1));
    instruction.words = [includedIds.get(file) ?? word(instruction, 0), line, 0];
  }
}

function embedded(operands: readonly number[], text: string): Instruction[] {
  const [first = '', ...rest] = text.replaceAll('\0', ' ').match(SOURCE_PIECE) ?? [];
  return [
    { op: 'OpSource', words: [...operands, ...stringWords(first)] },
    ...rest.map((piece): Instruction => ({ op: 'OpSourceContinued', words: stringWords(piece) })),
  ];
}

function dropRepeatedLines(module: EditableModule): void {
  let current: number | undefined;
  module.remove(({ op, words }) => {
    if (op === 'OpLabel') current = undefined;
    if (op !== 'OpLine') return false;
    const isRepeat = words[1] === current;
    current = words[1];
    return isRepeat;
  });
}
