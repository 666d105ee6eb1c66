import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { SyntaxNode } from '@lezer/common';
import { enums } from '../../registry/generated/enums.ts';
import {
  commandNames,
  commandSchema,
  describeRequirement,
  enumByName,
  enumNames,
  type Field,
} from '../../registry/index.ts';
import { Expectations, type Expected, type Members } from './expected.ts';

const WORD = /^\w*$/;
const PARSE_BUDGET_MS = 100;

const commandCompletions = commandNames.map((name): Completion => {
  const { params = [], waits, output } = commandSchema(name) ?? {};
  const taken = params.filter((param) => param.name !== 'pAllocator').map((param) => param.name);
  const result = output?.kind === 'bytes' ? 'Uint8Array' : output && typeText(output);
  const gives = waits ? `Promise<${result ?? 'void'}>` : result;
  return { label: name, type: 'function', info: `{ ${taken.join(', ')} }${gives ? ` → ${gives}` : ''}` };
});

function typeText({ type, count, length, kind }: Field): string {
  if (kind === 'pNext') return 'chain of structs';
  if (kind === 'bytes') return 'bytes';
  return `${kind === 'string' ? 'string' : type}${count || length ? `[${length ?? ''}]` : ''}`;
}

function memberCompletions({ fields }: Members, given: readonly string[]): Completion[] {
  const counts = fields.map(({ count }) => count);
  return fields
    .filter(({ name }) => !given.includes(name))
    .map((field, index) => {
      const isInferred = counts.includes(field.name) || (field.kind === 'sType' && fields.length > 1);
      const isRare = isInferred || field.kind === 'pNext' || field.name === 'pAllocator';
      const detail = `${typeText(field)}${isInferred ? ', inferred' : ''}`;
      // In the order of the declaration, with what is seldom written last.
      return { label: field.name, type: 'property', detail, boost: (isRare ? -50 : 50) - Math.min(index, 49) };
    });
}

function valueNames(expected: Expected | undefined): readonly string[] {
  if (!expected || 'command' in expected) return [];
  const { field, of } = expected;
  if (field.kind === 'sType') return of.sTypes;
  if (field.kind === 'enum' || field.kind === 'flags') return enumNames(field.type);
  return [];
}

function valueCompletions(names: readonly string[], quoted: boolean): Completion[] {
  return names.map((label) => {
    const needs = enumByName(label)?.requires;
    return {
      label,
      type: 'enum',
      apply: quoted ? label : `'${label}'`,
      info: needs ? `Needs ${describeRequirement(needs)}` : undefined,
    };
  });
}

const everyValue = () => [...enumNames(), ...Object.keys(enums).flatMap((type) => enumNames(type))];

/** The node to which a place between tokens belongs: for `{ format: | }`, the property. */
function holderAt(node: SyntaxNode, position: number): SyntaxNode {
  if (node.name === 'ObjectExpression') {
    let before = node.childBefore(position);
    while (before?.type.isError) before = before.prevSibling;
    const last = before?.name === 'Property' ? before.lastChild : null;
    return before && (last?.type.isError ? last.prevSibling : last)?.name === ':' ? before : node;
  }
  const isToken = node.type.isError || /^[{[(,:]$/.test(node.name);
  return isToken && node.parent ? holderAt(node.parent, position) : node;
}

/** Commands after a dot, the members of the argument at the cursor, and the values that a member takes. */
export function completeVulkan(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  const tree = ensureSyntaxTree(state, state.doc.length, PARSE_BUDGET_MS) ?? syntaxTree(state);
  const expectations = new Expectations(({ from, to }) => state.sliceDoc(from, to));
  const word = context.matchBefore(/\w*/) ?? { from: pos, text: '' };
  const result = (options: Completion[]) => (options.length > 0 ? { from: word.from, options, validFor: WORD } : null);
  const node = holderAt(tree.resolveInner(pos, -1), pos);

  if (node.name === 'String') {
    if (word.from !== node.from + 1) return null;
    const names = valueNames(expectations.at(node));
    return result(valueCompletions(names.length === 0 && word.text.startsWith('VK_') ? everyValue() : names, true));
  }
  if (node.name === 'PropertyName' || node.name === '.') {
    const followsVk = /\bvk\s*\.$/.test(state.sliceDoc(Math.max(0, word.from - 16), word.from));
    if (!followsVk && !word.text.startsWith('vk')) return null;
    const hasArguments = /^\w*\(/.test(state.sliceDoc(pos, pos + 80));
    const called = (command: Completion) => snippetCompletion(`${command.label}({ \${} })`, command);
    return result(hasArguments ? commandCompletions : commandCompletions.map(called));
  }
  if (!word.text && !explicit) return null;

  const ownProperty = node.name === 'PropertyDefinition' ? node.parent : null;
  const object = ownProperty?.parent ?? node;
  if (object.name === 'ObjectExpression') {
    const members = expectations.membersOf(object);
    const others = object.getChildren('Property').filter(({ from }) => from !== ownProperty?.from);
    const given = others.map((property) => expectations.keyOf(property));
    return members ? result(memberCompletions(members, given)) : null;
  }
  // In any other case a bare word is more likely the start of a variable.
  if (!/^(VK?|VK_\w*)?$/.test(word.text)) return null;
  if (node.name === 'Property') return result(valueCompletions(valueNames(expectations.ofProperty(node)), false));
  const isValue = node.name === 'VariableName' || node.name === 'ArrayExpression';
  return isValue ? result(valueCompletions(valueNames(expectations.at(node)), false)) : null;
}
