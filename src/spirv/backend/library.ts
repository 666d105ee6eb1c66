import atomicsCode from '../../../shaders/element-atomics.wgsl?raw';
import accessCode from '../../../shaders/element-access.wgsl?raw';
import reportsCode from '../../../shaders/shader-reports.wgsl?raw';
import { PAGE } from './report-layout.ts';

/** Each function of shaders/ that a translation may call, with the comment above it. */
const FUNCTIONS = new Map(
  [...[accessCode, atomicsCode, reportsCode].join('\n').matchAll(/^(?:\/\/.*\r?\n)*fn (\w+)[^]*?^\}/gm)].map(
    ([text, name = '']) => [name, text],
  ),
);

/** Memory that nothing writes is declared without atomics, which is faster. */
const PLAIN_LOAD_WORD = 'fn load_word(index: u32) -> u32 {\n  return memory[index];\n}';

const GLOBALS = new Set(['reports', 'dispatch', 'invocation', 'FAULT_WORDS']);
const NAME_OR_COMMENT = /\/\/.*|\b[A-Za-z_]\w*/g;

function reachesMemory(name: string): boolean {
  const names = FUNCTIONS.get(name)?.match(NAME_OR_COMMENT) ?? [];
  return names.some((used) => used === 'memory' || (used !== name && reachesMemory(used)));
}

/** WGSL cannot pass a binding to a function, so each of these is written out once for each binding. */
const MEMORY_FUNCTIONS = new Set([...FUNCTIONS.keys()].filter(reachesMemory));

/** The module-scope declarations of one translation, each written once and only if it is used. */
export class Library {
  private readonly declarations = new Map<string, string>();

  constructor(private readonly writableSlots: readonly boolean[]) {}

  has(name: string): boolean {
    return this.declarations.has(name);
  }

  declare(name: string, write: () => string): string {
    if (!this.has(name)) this.declarations.set(name, write());
    return name;
  }

  /** Declares a function, given what follows its name and the statements of its body. */
  define(name: string, signature: string, body: () => readonly string[], comment?: string): string {
    return this.declare(name, () => {
      const lines = [`fn ${name}${signature} {`, ...indent(body()), '}'];
      return (comment ? [`// ${comment}`, ...lines] : lines).join('\n');
    });
  }

  /** The name of a function of shaders/, bound to a slot's memory if it needs one. */
  include(name: string, slot = 0): string {
    const ownName = MEMORY_FUNCTIONS.has(name) ? `tg_${name}_${slot}` : `tg_${name}`;
    return this.declare(ownName, () => {
      const text = name === 'load_word' && !this.writableSlots[slot] ? PLAIN_LOAD_WORD : FUNCTIONS.get(name);
      if (text === undefined) throw new Error(`shaders/ has no function called ${name}.`);
      return text.replace(NAME_OR_COMMENT, (used) => (used === name ? ownName : this.resolve(used, slot)));
    });
  }

  /** The name of one of the report page's constants. */
  constant(name: keyof typeof PAGE): string {
    return this.declare(`tg_${name}`, () => `const tg_${name} = ${PAGE[name]}u;`);
  }

  toString(): string {
    return [...this.declarations.values()].reduce(
      (all, text) => `${all}${text.includes('\n') ? '\n' : ''}${text}\n`,
      '',
    );
  }

  private resolve(name: string, slot: number): string {
    if (name === 'memory') return memoryName(slot);
    if (FUNCTIONS.has(name)) return this.include(name, slot);
    if (Object.hasOwn(PAGE, name)) return this.constant(name as keyof typeof PAGE);
    return GLOBALS.has(name) ? `tg_${name}` : name;
  }
}

export function memoryName(slot: number): string {
  return `tg_memory_${slot}`;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Joins conditions without branching; none at all is `true`. */
export function allOf(conditions: readonly (string | undefined)[]): string {
  const needed = conditions.filter((condition) => condition !== undefined && condition !== 'true');
  if (needed.length <= 1) return needed[0] ?? 'true';
  return needed.map((condition = '') => (condition.includes(' ') ? `(${condition})` : condition)).join(' & ');
}

export function choose(otherwise: string, value: string, condition: string): string {
  return condition === 'true' ? value : `select(${otherwise}, ${value}, ${condition})`;
}

export function onlyIf(condition: string, statements: readonly string[]): string[] {
  return condition === 'true' ? [...statements] : [`if ${condition} {`, ...indent(statements), '}'];
}
