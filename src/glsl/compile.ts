import { explain, readLog, readType, spellType, unmatchedArgument, wrongType } from './diagnostics.ts';
import { BRING_SPIRV, fail, GlslError } from './errors.ts';
import { checkExtensions, isSupported } from './extensions.ts';
import { finishModule } from './finish-module.ts';
import { withGlslang, type Glslang } from './glslang.ts';
import { includeFinder } from './includes.ts';
import { MAX_ARRAY_LENGTHS } from './limits.ts';
import { Listing, textOf, type Row } from './listing.ts';
import { lowerCalls } from './lower-calls.ts';
import { lowerTensorTypes } from './lower-types.ts';
import { EditableModule } from './module.ts';
import type { GlslOptions } from './options.ts';
import { preprocess, type Preprocessed } from './preprocess.ts';
import { repair } from './repair.ts';
import { rewrite, type Argument, type Rewritten } from './rewrite.ts';
import { scalarNamed } from './scalar-types.ts';
import { SourceLines, type SourceFile } from './source-lines.ts';

export async function compile(source: SourceFile, options: GlslOptions): Promise<Uint8Array> {
  const lines = new SourceLines();
  const findInclude = includeFinder(options);
  // Another shader may crash the compiler while this one waits for a file, so each stretch asks for a healthy one.
  let compiler: Glslang;
  const isExtension = (name: string, version: number) => isSupported(compiler, name, version);
  const steps = preprocess(source, { ...options, isExtension, lines });
  try {
    for (let file = source; ;) {
      const step = await withGlslang(source.text, (glslang) => {
        compiler = glslang;
        const { done, value } = steps.next(file);
        return done ? compilePreprocessed(glslang, value, source, lines) : value;
      });
      if (step instanceof Uint8Array) return step;
      file = await findInclude(step);
    }
  } catch (error) {
    throw error instanceof GlslError ? new GlslError(error.problems.map((problem) => lines.locate(problem))) : error;
  }
}

function compilePreprocessed(glslang: Glslang, preprocessed: Preprocessed, source: SourceFile, lines: SourceLines) {
  const lacking = checkExtensions(glslang, preprocessed);
  try {
    const rewritten = rewrite(preprocessed);
    const { words, rows } = compileListing(glslang, new Listing(preprocessed, rewritten), rewritten);
    const module = new EditableModule(words);
    module.renumberLines((line) => rows[line - 1]?.line);
    repair(module);
    lowerTensorTypes(module, rewritten.standIns);
    lowerCalls(module, rewritten.formats);
    finishModule(
      module,
      source,
      lines,
      [...preprocessed.extensions.keys()].filter((name) => isSupported(glslang, name, preprocessed.version.number)),
    );
    return module.encode();
  } catch (error) {
    throw error instanceof GlslError ? new GlslError([...error.problems, ...lacking]) : error;
  }
}

/** GLSL has no generic functions, so markers gain an overload whenever glslang meets an array length that they lack. */
function compileListing(glslang: Glslang, listing: Listing, rewritten: Rewritten): { words: Uint32Array; rows: Row[] } {
  for (let pass = 0; pass <= MAX_ARRAY_LENGTHS; pass++) {
    const rows = listing.rows();
    const result = glslang.compile(textOf(rows));
    if ('words' in result) return { words: result.words, rows };

    const errors = readLog(result.log, rows);
    if (!errors[0]) fail(undefined, `the built-in GLSL compiler failed on this shader: ${BRING_SPIRV}`);
    const argument = glslang.crashed ? undefined : unmatchedArgument(errors[0]);
    if (!argument) {
      const causes = errors.filter((error) => !unmatchedArgument(error));
      const problems = causes.map((error) => explain(error, rewritten.standIns));
      throw new GlslError([...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()]);
    }
    admit(glslang, listing, rewritten, argument);
  }
  return fail(undefined, `tensor calls use more than ${MAX_ARRAY_LENGTHS} array lengths: ${BRING_SPIRV}`);
}

function admit(glslang: Glslang, listing: Listing, { standIns }: Rewritten, argument: Argument): void {
  const { role, callee, text } = argument;
  const probe = glslang.compile(textOf(listing.rows(argument)));
  const description = /cannot convert from '([^']*)'/.exec('log' in probe ? probe.log.join() : '')?.[1];
  const type = description ? readType(description) : { base: text, lengths: [] };
  const length = type.lengths.length === 1 ? Number(type.lengths[0]) : 0;
  const takesArrays = role === 'tensor' || role === 'coordinates' || role === 'value';
  const element = role === 'tensor' ? standIns.elementOf(type.base) : scalarNamed(type.base);
  if (!takesArrays || !element || !length) fail(callee.line, wrongType(callee.text, role, spellType(type, standIns)));

  if (role === 'tensor') {
    if (listing.admitTensor(element, length)) return;
    fail(callee.line, `${callee.text}: the rank of ${text} must not be a specialisation constant`);
  }
  if (listing.admitArray(element, length)) return;
  fail(
    callee.line,
    `${callee.text}: the length of ${text} depends on a specialisation constant; ` +
      `give that length a name with a global const int, or ${BRING_SPIRV}`,
  );
}
