interface Operand {
  kind: string;
  quantifier?: string;
}

interface Item {
  operands?: Operand[];
  parameters?: Operand[];
  capabilities?: string[];
  extensions?: string[];
  version?: string;
  lastVersion?: string;
}

export interface Grammar {
  revision: number;
  instructions: (Item & { opname: string; opcode: number })[];
  operand_kinds: {
    kind: string;
    category: string;
    enumerants?: (Item & { enumerant: string; value: number | string })[];
  }[];
}

function versionWord(version: string): string {
  if (version === 'None') return 'Infinity';
  const [major = 1, minor = 0] = version.split('.').map(Number);
  return `0x${((major << 16) | (minor << 8)).toString(16)}`;
}

function row(name: string, code: number, item: Item): string {
  const operands = (item.operands ?? item.parameters ?? []).map(({ kind, quantifier }) => kind + (quantifier ?? ''));
  const fields = [
    `code: ${code}`,
    operands.length > 0 && `operands: '${operands.join(' ')}'`,
    item.capabilities && `capabilities: '${item.capabilities.join(' ')}'`,
    item.extensions && `extensions: '${item.extensions.join(' ')}'`,
    item.version && item.version !== '1.0' && `since: ${versionWord(item.version)}`,
    item.lastVersion && `until: ${versionWord(item.lastVersion)}`,
  ];
  return `'${name}': { ${fields.filter(Boolean).join(', ')} },`;
}

const IMPORT = `import type { GrammarRow } from '../read/grammar-row.ts';\n\n`;

export function emitInstructions({ instructions }: Grammar): string {
  const rows = instructions.map((item) => row(item.opname, item.opcode, item));
  return `${IMPORT}export const INSTRUCTIONS = {\n${rows.join('\n')}\n} satisfies Record<string, GrammarRow>;`;
}

export function emitGlslInstructions({ instructions }: Grammar): string {
  const rows = instructions.map((item) => row(item.opname, item.opcode, item));
  return `${IMPORT}export const GLSL_INSTRUCTIONS: Record<string, GrammarRow> = {\n${rows.join('\n')}\n};`;
}

export function emitEnumerants(grammar: Grammar): string {
  const table = (name: string, category: string) => {
    const kinds = grammar.operand_kinds
      .filter((kind) => kind.category === category)
      .map(({ kind, enumerants = [] }) => {
        const rows = enumerants.map((item) => row(item.enumerant, Number(item.value), item));
        return `${kind}: {\n${rows.join('\n')}\n},`;
      });
    return `export const ${name}: Record<string, Record<string, GrammarRow>> = {\n${kinds.join('\n')}\n};\n\n`;
  };
  return IMPORT + table('VALUE_ENUMS', 'ValueEnum') + table('BIT_ENUMS', 'BitEnum');
}
