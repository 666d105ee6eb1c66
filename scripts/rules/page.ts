import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { Path } from '../../src/vulkan/call/path.ts';
import { REASONS } from './reasons.ts';
import { numberOf, RULES, type Rule } from './table.ts';

export const PAGE_PATH = fileURLToPath(new URL('../../docs/rules.md', import.meta.url));

const anchorOf = (heading: string) => `#${heading.toLowerCase().replaceAll(' ', '-')}`;
const urlOf = ({ vuid }: Rule) => Path.of('').breaks(vuid, '').url;

function table(heads: string[], rows: (string | number)[][]): string {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function groupedBy(key: 'extension' | 'group', rules: readonly Rule[]): [string, Rule[]][] {
  return [...new Set(rules.map((rule) => rule[key]))].map((name) => [name, rules.filter((rule) => rule[key] === name)]);
}

function countsOf(rules: readonly Rule[]): number[] {
  const checked = rules.filter(({ reason }) => !reason).length;
  return [rules.length, checked, rules.length - checked];
}

function verdictOf({ reason, isJudgedWhileRunning }: Rule): string {
  if (!reason) return isJudgedWhileRunning ? 'Checked as the shader runs' : 'Checked';
  const [title] = REASONS[reason];
  return `Cannot arise: [${title.charAt(0).toLowerCase()}${title.slice(1)}](${anchorOf(title)})`;
}

const rowOf = (rule: Rule) => [`[${rule.vuid}][${numberOf(rule)}]`, rule.demand, verdictOf(rule)];

function sectionOf([extension, rules]: [string, Rule[]]): string[] {
  const groups = groupedBy('group', rules).flatMap(([title, members]) => [
    `### ${title}`,
    table(['ID', 'In short', 'Here'], members.map(rowOf)),
  ]);
  return [`## ${extension}`, ...groups];
}

export async function renderPage(): Promise<string> {
  const extensions = groupedBy('extension', RULES);
  const blocks = [
    '# Rules',
    '<!-- Generated from scripts/rules by `npm run generate:rules`. Do not edit. -->',
    'These are the explicit valid-usage rules of the three extensions in Vulkan 1.4.360. Each is checked, or [cannot arise](#why-a-rule-cannot-arise) because what it is about does not exist here. An ID links to its text in the specification, which the summary does not replace. [Validation](validation.md) covers the implicit rules, those of core Vulkan, and what is not checked.',
    table(
      ['Extension', 'Rules', 'Checked', 'Cannot arise'],
      [
        ...extensions.map(([name, rules]) => [`[\`${name}\`](${anchorOf(name)})`, ...countsOf(rules)]),
        ['All', ...countsOf(RULES)],
      ],
    ),
    'For each checked rule, a test makes a call that is refused with that ID, and then a valid twin of it. For each of the others, a test shows that its command or struct does not exist, or tries to reach it on a device whose profile claims the missing extensions.',
    ...extensions.flatMap(sectionOf),
    '## Why a rule cannot arise',
    'A profile cannot add an extension or a memory type. A program that asks for one of these things is refused under another rule, or told that it is not supported.',
    ...Object.values(REASONS).flatMap(([title, explanation]) => [`### ${title}`, explanation]),
    RULES.map((rule) => `[${numberOf(rule)}]: ${urlOf(rule)}`).join('\n'),
  ];
  return format(blocks.join('\n\n'), { ...(await resolveConfig(PAGE_PATH)), filepath: PAGE_PATH });
}
