import type { Instruction } from './instruction.ts';
import type { Sections } from './sections.ts';

const DEBUG_INFO = 'NonSemantic.Shader.DebugInfo.';
const [DEBUG_SOURCE, DEBUG_LINE, DEBUG_NO_LINE] = [35, 103, 104];

interface Position {
  file?: Instruction;
  line?: number;
}

/**
 * Gives each instruction its line in the main source file, and returns that file's name. A line lasts until the next
 * one in its function, since compilers do not always repeat it in each block.
 */
export function markSourceLines({ instructions, definitions, globals }: Sections): string | undefined {
  const operand = (at: Instruction | undefined, index: number) => definitions.get(at?.words[index] ?? 0);

  function positionSetBy(at: Instruction): Position | undefined {
    if (at.op === 'OpLine') return { file: operand(at, 0), line: at.word(1) };
    if (at.op === 'OpNoLine' || at.op === 'OpFunctionEnd') return {};
    if (!at.set.startsWith(DEBUG_INFO)) return undefined;
    if (at.word(1) === DEBUG_NO_LINE) return {};
    if (at.word(1) !== DEBUG_LINE) return undefined;
    const source = operand(at, 2);
    return source?.words[1] === DEBUG_SOURCE ? { file: operand(source, 2), line: operand(at, 3)?.words[0] } : {};
  }

  const files = new Map<Instruction, Instruction | undefined>();
  const entry = globals.find(({ op }) => op === 'OpEntryPoint')?.word(1);
  let mainFile: Instruction | undefined;
  let position: Position = {};
  let inEntry = false;
  for (const at of instructions) {
    position = positionSetBy(at) ?? position;
    if (at.op === 'OpFunction') inEntry = at.id === entry;
    if (inEntry && at.op !== 'OpFunction') mainFile ??= position.file;
    at.line = position.line || undefined;
    if (position.file) files.set(at, position.file);
  }
  mainFile ??= operand(
    globals.find(({ op }) => op === 'OpSource'),
    2,
  );
  if (!mainFile) return undefined;
  for (const [at, file] of files) {
    if (file?.text === mainFile.text) continue;
    if (file?.text && at.line) at.included = { file: file.text, line: at.line };
    at.line = undefined;
  }
  return mainFile.text || undefined;
}
