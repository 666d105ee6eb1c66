import addressesCode from '../../../shaders/device-addresses.wgsl?raw';
import atomicsCode from '../../../shaders/element-atomics.wgsl?raw';
import accessCode from '../../../shaders/element-access.wgsl?raw';
import reportsCode from '../../../shaders/shader-reports.wgsl?raw';
import texelAccessCode from '../../../shaders/texel-access.wgsl?raw';
import codecsCode from '../../../shaders/texel-codecs.wgsl?raw';
import samplingCode from '../../../shaders/texel-sampling.wgsl?raw';
import { TEXEL_CONSTANTS } from './image-layout.ts';
import { RANGE_WORDS, type PipelineLayout } from './layout.ts';
import { PAGE } from './report-layout.ts';

const SOURCES = [accessCode, atomicsCode, reportsCode, texelAccessCode, codecsCode, samplingCode, addressesCode];
const CONSTANTS = { ...PAGE, ...TEXEL_CONSTANTS, RANGE_WORDS };

/** Each function or struct of shaders/ that a translation may call, with the comment above it. */
const FUNCTIONS = new Map(
  [...SOURCES.join('\n').matchAll(/^(?:\/\/.*\r?\n)*(?:fn|struct) (\w+)[^]*?^\}/gm)].map(([text, name = '']) => [
    name,
    text,
  ]),
);

/** Memory that nothing writes is declared without atomics, which is faster. */
const PLAIN_LOAD_WORD = 'fn load_word(index: u32) -> u32 {\n  return memory[index];\n}';

const GLOBALS = new Set(['reports', 'table', 'dispatch', 'invocation', 'FAULT_WORDS']);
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

  constructor(readonly layout: Pick<PipelineLayout, 'writableSlots' | 'slotWords' | 'isForCpu'>) {}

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
      const { writableSlots, slotWords } = this.layout;
      let text = name === 'load_word' && !writableSlots[slot] ? PLAIN_LOAD_WORD : FUNCTIONS.get(name);
      if (text === undefined) throw new Error(`shaders/ has no function called ${name}.`);
      if (slotWords?.[slot]) text = text.replace('arrayLength(&memory)', `${slotWords[slot]}u`);
      return text.replace(NAME_OR_COMMENT, (used) => (used === name ? ownName : this.resolve(used, slot)));
    });
  }

  /** A call of a function of shaders/ that reaches no memory. */
  call(name: string, ...values: string[]): string {
    return `${this.include(name)}(${values.join(', ')})`;
  }

  /** The name of one of the constants that shaders/ shares with the host. */
  constant(name: keyof typeof CONSTANTS): string {
    return this.declare(`tg_${name}`, () => `const tg_${name} = ${CONSTANTS[name]}u;`);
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
    if (Object.hasOwn(CONSTANTS, name)) return this.constant(name as keyof typeof CONSTANTS);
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
