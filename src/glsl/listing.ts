// The text that glslang compiles. Every token has a line of its own, so a line number leads back to one token.
import { forGlslang } from './extensions.ts';
import { COMMON_MARKERS, dotProductMarkers, MARKER, tensorMarkers, valueMarkers, printMarkers } from './markers.ts';
import type { Preprocessed } from './preprocess.ts';
import type { Argument, MarkedToken, Rewritten } from './rewrite.ts';
import { isEnabled, SCALAR_TYPES, UINT, type ScalarType } from './scalar-types.ts';
import { closes, opens, type Token } from './tokens.ts';

/** `line` is missing where the text is ours. */
export type Row = Omit<MarkedToken, 'line'> & { line?: number };

export class Listing {
  private readonly header: Row[];
  private readonly markers = new Set<string>();
  private readonly body: Row[];

  constructor(
    { version, extensions, pragmas }: Preprocessed,
    private readonly rewritten: Rewritten,
  ) {
    const { hasMarkers, hasDotProducts, formats, tensorTypes, tokens } = rewritten;
    // Markers need desktop GLSL, which accepts ES compute shaders too.
    const isRaised = hasMarkers && (version.profile === 'es' || version.number < 450);
    const enable = (name: string, line?: number) => ({ text: `#extension ${name} : enable`, line });
    this.header = [
      { text: isRaised ? '#version 460' : `#version ${version.number} ${version.profile}`, line: version.line },
      ...[...extensions].flatMap(([name, { line }]) => forGlslang(name).map((known) => enable(known, line))),
      ...pragmas,
    ];
    this.body = hasMarkers ? this.withSpecializedLengths(tokens) : tokens;
    if (!hasMarkers) return;

    const types = SCALAR_TYPES.filter((type) => isEnabled(type, extensions));
    const arithmetic = types.flatMap((type) => type.extensions.slice(0, 1));
    this.header.push(...[...arithmetic, 'GL_EXT_shader_image_load_formatted'].map((name) => enable(name)));
    this.add([...COMMON_MARKERS, ...types.flatMap((type) => valueMarkers(type))]);
    if (formats.length > 0) this.add(types.flatMap(printMarkers));
    if (hasDotProducts) this.add(dotProductMarkers(types));
    for (const { element, rank } of tensorTypes) this.admitTensor(element, rank);
  }

  /** Lets calls take such a tensor; returns whether that is new. */
  admitTensor(element: ScalarType, rank: number): boolean {
    return this.add(tensorMarkers(this.rewritten.standIns.for(element), rank));
  }

  /** Lets calls take such an array, and the like for every element type in use; returns whether that is new. */
  admitArray(element: ScalarType, length: number): boolean {
    return this.add(
      [element, ...this.rewritten.standIns.byElement.keys()].flatMap((type) => valueMarkers(type, length)),
    );
  }

  /** With `probed`, that argument is misused in a way that makes glslang spell out its type. */
  rows(probed?: Argument): Row[] {
    const markers = [...this.markers].map((text) => ({ text }));
    if (!probed) return [...this.header, ...markers, ...this.body];
    const probe = (row: Row) => {
      if (row.before === probed) return { text: `${MARKER}probe = (0,` };
      return row.after === probed ? { text: ')' } : row;
    };
    return [...this.header, ...markers, { text: `${MARKER}Probe ${MARKER}probe;` }, ...this.body.map(probe)];
  }

  private add(definitions: string[]): boolean {
    const before = this.markers.size;
    for (const definition of definitions) this.markers.add(definition);
    return this.markers.size > before;
  }

  /** An array sized by a specialisation constant only matches a parameter sized by that same name. */
  private withSpecializedLengths(tokens: readonly MarkedToken[]): Row[] {
    const elements = [...new Set([UINT, ...this.rewritten.standIns.byElement.keys()])];
    const lengths = new Set(
      tokens.filter((_, i) => tokens[i - 1]?.text === '[' && tokens[i + 1]?.text === ']').map(({ text }) => text),
    );
    const specialized = new Set(['constant_id']);
    if (tokens.some(({ text }) => /^local_size_[xyz]_id$/.test(text))) specialized.add('gl_WorkGroupSize');
    return globalStatements(tokens).flatMap((statement): Row[] => {
      const names = specializedIntegers(statement, specialized);
      const markers = names
        .filter((name) => lengths.has(name))
        .flatMap((name) => elements.flatMap((element) => valueMarkers(element, name)));
      return [...statement, ...markers.map((text) => ({ text }))];
    });
  }
}

function globalStatements<T extends Token>(tokens: readonly T[]): T[][] {
  const statements: T[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    statements.at(-1)?.push(token);
    // A marker's text may end with the parenthesis that it opens, so only braces are counted.
    depth += Number(token.text === '{') - Number(token.text === '}');
    if (depth === 0 && (token.text === ';' || token.text === '}')) statements.push([]);
  }
  return statements;
}

/** The integer constants that a statement declares in terms of `specialized`, to which its constants are added. */
function specializedIntegers(statement: readonly Token[], specialized: Set<string>): string[] {
  const texts = statement.map(({ text }) => text);
  if (texts.at(-1) !== ';' || !texts.includes('const')) return [];
  const names: string[] = [];
  let [depth, type, name] = [0, '', ''];
  for (const [i, text] of texts.entries()) {
    depth += Number(opens(text)) - Number(closes(text));
    if (depth === 0 && text === '=') [type, name] = [type || (texts[i - 2] ?? ''), texts[i - 1] ?? ''];
    if (name && !specialized.has(name) && (specialized.has(text) || texts.includes('constant_id'))) {
      specialized.add(name);
      if (/^u?int(32_t)?$/.test(type)) names.push(name);
    }
  }
  return names;
}

export const textOf = (rows: readonly Row[]): string => rows.map(({ text }) => text).join('\n');
