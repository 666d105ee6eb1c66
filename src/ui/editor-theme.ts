import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const tint = (colour: string, percent: number) => `color-mix(in srgb, var(${colour}) ${percent}%, transparent)`;

const chrome = EditorView.theme({
  '&': { height: '100%', containerType: 'inline-size', background: 'var(--surface)', color: 'var(--text)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: '12px/1.65 var(--mono)' },
  '.cm-content': { padding: '10px 0' },
  '.cm-line': { paddingLeft: '8px' },
  '.cm-lineWrapping .cm-line': { paddingLeft: 'calc(8px + 8ch)', textIndent: '-8ch' },
  '.cm-cursor': { borderLeftColor: 'var(--text)' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 6px 0 12px' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: tint('--text', 5) },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: tint('--accent', 25),
  },
  '.cm-selectionMatch': { background: tint('--accent', 14) },
  '.cm-searchMatch': { background: tint('--warning', 30) },
  '.cm-panels': { background: 'var(--raised)', color: 'var(--text)', borderColor: 'var(--border)' },
  '.cm-button, .cm-textfield': { background: 'var(--surface)', fontSize: '12px' },
  '.cm-tooltip': {
    border: '1px solid var(--control-border)',
    borderRadius: '6px',
    background: 'var(--surface)',
    boxShadow: '0 6px 20px #0003',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { maxHeight: '16em', font: '12px var(--mono)', borderRadius: '5px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 8px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: tint('--accent', 16), color: 'var(--text)' },
  '.cm-completionMatchedText': { fontWeight: '700', textDecoration: 'none' },
  '.cm-completionDetail': { marginLeft: '2ch', color: 'var(--muted)', fontStyle: 'normal' },
  '.cm-tooltip.cm-completionInfo': { font: '12px/1.5 var(--mono)' },
  '.cm-bandLine': {
    '--band': 'oklch(70% 0.13 var(--hue))',
    background: tint('--band', 7),
    boxShadow: `inset 3px 0 ${tint('--band', 65)}`,
  },
  '.cm-linkedLine, &.cm-focused .cm-linkedLine': {
    background: tint('--band', 30),
    boxShadow: 'inset 3px 0 var(--band)',
  },
  '.cm-error': { '--fault': 'var(--danger)' },
  '.cm-change': { '--fault': 'light-dark(#1a4fb5, #86b8ff)' },
  '.cm-warning': { '--fault': 'var(--warning)' },
  '.cm-faultLine, &.cm-focused .cm-faultLine, .cm-faultNote': {
    background: tint('--fault', 13),
    boxShadow: 'inset 3px 0 var(--fault)',
  },
  '.cm-faultNote': {
    // A long message wraps where the editor ends, however wide the text is.
    padding: '0 max(8px, 100% - 100cqw + 52px) 3px 22px',
    color: 'var(--fault)',
    fontSize: '11.5px',
    whiteSpace: 'pre-wrap',

    contain: 'inline-size',
  },
});

const syntax = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: [tags.keyword, tags.meta], color: 'light-dark(#8338c2, #c9a2f9)' },
  { tag: [tags.string, tags.regexp], color: 'light-dark(#17713a, #8fd69b)' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], color: 'light-dark(#a84b00, #f5b070)' },
  {
    tag: [tags.function(tags.variableName), tags.standard(tags.variableName), tags.function(tags.propertyName)],
    color: 'light-dark(#1d56c4, #86b8ff)',
  },
  { tag: [tags.typeName, tags.className], color: 'var(--accent)' },
]);

export const editorTheme = [chrome, syntaxHighlighting(syntax)];
