// Works out from a program's syntax tree which parameter or member of a Vulkan command an expression stands for.
import type { SyntaxNode } from '@lezer/common';
import { commandSchema, structNameOf, structSchema, type Field } from '../../registry/index.ts';

export interface Members {
  /** The command or the struct. */
  name: string;
  fields: readonly Field[];
  /** What its sType may be. */
  sTypes: readonly string[];
  /** The sTypes that its pNext may hold. */
  chained: readonly string[];
}

/** A command's whole argument, or one member of something. */
export type Expected = { command: string } | { field: Field; of: Members };

const PASSES_ON = ['ArrayExpression', 'ParenthesizedExpression', 'ConditionalExpression', 'Spread'];
const UNKNOWN_LINK: readonly Field[] = [{ name: 'sType', kind: 'sType', type: 'VkStructureType' }];
/** How many variables a value is followed through. */
const MAX_HOPS = 4;

export class Expectations {
  constructor(private readonly textOf: (node: SyntaxNode) => string) {}

  /** The members of an object literal, if it is part of a command's arguments. */
  membersOf(object: SyntaxNode, hops = 0): Members | undefined {
    const expected = this.at(object, hops);
    if (!expected) return undefined;
    if ('command' in expected) return parametersOf(expected.command);
    const { field, of } = expected;
    if (field.kind === 'struct') return structMembers(field.type);
    if (field.kind !== 'pNext') return undefined;
    const sType = this.propertyNamed(object, 'sType')?.getChild('String');
    const struct = sType && structNameOf(this.textOf(sType).slice(1, -1));
    // A link's own pNext goes on with the chain of its head.
    const link = { sTypes: of.chained, chained: of.chained };
    return struct ? { ...structMembers(struct), ...link } : { name: 'pNext', fields: UNKNOWN_LINK, ...link };
  }

  ofProperty(property: SyntaxNode, hops = 0): Expected | undefined {
    const of = property.parent?.name === 'ObjectExpression' ? this.membersOf(property.parent, hops) : undefined;
    const field = of?.fields.find(({ name }) => name === this.keyOf(property));
    return of && field && { field, of };
  }

  at(node: SyntaxNode, hops = 0): Expected | undefined {
    const { parent } = node;
    if (!parent) return undefined;
    if (PASSES_ON.includes(parent.name) || parent.name === 'ArrowFunction') return this.at(parent, hops);
    if (parent.name === 'Property') return this.ofProperty(parent, hops);
    if (parent.name === 'VariableDeclaration') return this.ofVariable(node.prevSibling?.prevSibling, hops);
    const call = parent.name === 'ArgList' ? parent.parent : null;
    const callee = call?.firstChild;
    if (!call || !callee) return undefined;
    const name = this.textOf(callee.getChild('PropertyName') ?? callee);
    if (['map', 'flatMap', 'from'].includes(name)) return this.at(call, hops);
    return commandSchema(name) && { command: name };
  }

  keyOf(property: SyntaxNode): string {
    return property.firstChild ? this.textOf(property.firstChild).replace(/^['"]|['"]$/g, '') : '';
  }

  private propertyNamed(object: SyntaxNode, name: string): SyntaxNode | undefined {
    return object.getChildren('Property').find((property) => this.keyOf(property) === name);
  }

  /** What is expected where the variable is next used. */
  private ofVariable(definition: SyntaxNode | null | undefined, hops: number): Expected | undefined {
    const scope = definition?.parent?.parent;
    if (definition?.name !== 'VariableDefinition' || !scope || hops >= MAX_HOPS) return undefined;
    const name = this.textOf(definition);
    for (const cursor = scope.cursor(); cursor.next() && cursor.from < scope.to;) {
      if (cursor.from < definition.to || cursor.to - cursor.from !== name.length) continue;
      const { node } = cursor;
      const isUse = node.name === 'VariableName' || (node.name === 'PropertyDefinition' && !node.nextSibling);
      const expected = isUse && this.textOf(node) === name && this.at(node, hops + 1);
      if (expected) return expected;
    }
    return undefined;
  }
}

function structMembers(name: string): Members {
  const { fields, sType, extendedBy = [] } = structSchema(name);
  return { name, fields, sTypes: sType ? [sType] : [], chained: extendedBy };
}

function parametersOf(name: string): Members {
  const { params = [], output } = commandSchema(name) ?? {};
  // An output struct is passed in too, to say which structs to chain to it.
  const takesChain = output?.kind === 'struct' && structSchema(output.type).extendedBy;
  return { name, fields: takesChain ? [...params, { ...output, optional: true }] : params, sTypes: [], chained: [] };
}
