import { StreamLanguage } from '@codemirror/language';
import { clike } from '@codemirror/legacy-modes/mode/clike';

const words = (text: string) => Object.fromEntries(text.split(/\s+/).map((word) => [word, true]));

/** CodeMirror's own GLSL mode knows only the words of version 1.10, and it has none for WGSL. */
function language(name: string, keywords: string, types: RegExp, directive: string) {
  return StreamLanguage.define(
    clike({
      name,
      keywords: words(keywords),
      blockKeywords: words('if else for while do switch loop continuing struct'),
      atoms: words('true false'),
      number: /^(?:0x[\da-f.]+(?:p[-+]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)[uilshf]{0,2}/i,
      hooks: {
        [directive]: (stream: { eatWhile(pattern: RegExp): boolean }) => (stream.eatWhile(/\w/) ? 'meta' : false),
        token(
          stream: { current(): string; match(pattern: RegExp, consume: boolean): unknown },
          _: unknown,
          style: unknown,
        ) {
          if (style !== 'variable' && style !== 'def') return undefined;
          if (types.test(stream.current())) return 'type';
          if (stream.current().startsWith('gl_')) return 'atom';
          return stream.match(/^\s*\(/, false) ? 'builtin' : 'variable';
        },
      },
    }),
  );
}

const CONTROL = 'break case const continue default else for if return struct switch while';

export const glsl = language(
  'glsl',
  `${CONTROL} buffer coherent do highp in inout layout lowp mediump nonuniformEXT out precise precision readonly restrict
   shared uniform volatile writeonly`,
  /^(void|bool|u?int|float|double|tensorARM|(u?int|b?float)(8|16|32|64)_t|floate\dm\d_t|([biud]|(i|u|b?f)\d+)?(vec\d|mat\d(x\d)?))$/,
  '#',
);

export const wgsl = language(
  'wgsl',
  `${CONTROL} alias continuing fn let loop override var`,
  /^(bool|[iuf]32|f16|array|atomic|ptr|(vec\d|mat\dx\d)[iufh]?)$/,
  '@',
);

export const spirv = StreamLanguage.define({
  name: 'spirv',
  token(stream) {
    if (stream.match(/^Op\w+/)) return 'keyword';
    if (stream.match(/^"(?:[^"\\]|\\.)*"/)) return 'string';
    if (stream.match(/^-?\d[\w.+-]*/)) return 'number';
    if (stream.match(/^\w+/)) return 'typeName';
    if (!stream.match(/^%\S+/)) stream.next();
    return null;
  },
});
