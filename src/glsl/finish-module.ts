// Makes the module speak of the user's source rather than of the text that glslang saw.
import { resultOf, stringWords, word, wordsString, type EditableModule, type Instruction } from './module.ts';

export function finishModule(module: EditableModule, fileName: string, extensions: readonly string[]): void {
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

  for (const source of module.all('OpSource')) {
    const file = word(source, 2);
    source.words = source.words.slice(0, 3);
    module.definition(file).words = [file, ...stringWords(fileName)];
  }
  for (const name of module.all('OpName')) {
    // A function's name ends with the types of its parameters, stand-ins included.
    name.words = [word(name, 0), ...stringWords(wordsString(name.words.slice(1)).replace(/\(.*/, ''))];
  }
  dropRepeatedLines(module);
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
