import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import ts from 'typescript';

const WHOLE_ID = /^(VUID-\w+-[\w:]+-(\d{5}|[a-z]\w+)|UNASSIGNED-[\w-]+)$/;
/** The ends of the implicit rules' IDs, which the registry's schemas complete. */
const IMPLICIT = /-(parameter|arraylength|requiredbitmask|zerobitmask|sType|pNext|unique|recording|cmdpool)$/;
const OPTIONS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  target: ts.ScriptTarget.ES2023,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es2023.d.ts'],
  types: [],
};

/** Every string that a template can make, or nothing if a part's type is wider than a few literals. */
function expand(template, checker) {
  let texts = [template.head.text];
  for (const { expression, literal } of template.templateSpans) {
    const own = checker.getTypeAtLocation(expression);
    const type = checker.getBaseConstraintOfType(own) ?? own;
    const choices = type.isUnion() ? type.types : [type];
    if (!choices.every((choice) => choice.isStringLiteral())) return undefined;
    texts = texts.flatMap((text) => choices.map(({ value }) => text + value + literal.text));
  }
  return texts;
}

/**
 * The ID of every rule that the source under `root` can report, with its folder. An ID starts with its prefix in
 * exactly one literal or template, so none is missed as long as each of those spells out whole IDs.
 */
export function ruleIdsInSource(root) {
  const files = readdirSync(root, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !/\.test\.ts$|\btesting\b/.test(name))
    .map((name) => join(root, name));
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const [ids, unresolved] = [new Map(), []];
  for (const file of files) {
    const name = relative(root, file);
    const visit = (node) => {
      ts.forEachChild(node, visit);
      const isTemplate = ts.isTemplateExpression(node);
      if (!isTemplate && !ts.isStringLiteralLike(node)) return;
      if (!/^(VUID|UNASSIGNED)-/.test((isTemplate ? node.head : node).text)) return;
      if (isTemplate && IMPLICIT.test(node.templateSpans.at(-1).literal.text)) return;
      const texts = isTemplate ? expand(node, checker) : [node.text];
      if (!texts?.every((text) => WHOLE_ID.test(text))) unresolved.push(`${name}: ${node.getText()}`);
      else for (const text of texts) ids.set(text, name.split(sep)[0]);
    };
    visit(program.getSourceFile(file));
  }
  return { ids, unresolved };
}
