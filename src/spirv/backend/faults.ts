import type { Shader, Site } from '../reflection.ts';
import type { Scope } from './backend.ts';
import { indent, type Library } from './library.ts';
import { FAULT_LOG, PAGE, RECORD, type Fault } from './report-layout.ts';

const MOST_DETAILS = PAGE.FAULT_STRIDE - RECORD.details;

/** Drivers take time in proportion to variables times branches, so the faults after these share a note of each kind. */
const MOST_OWN_NOTES = 32;

/** A private variable that holds an invocation's first fault, at one site or at any of those that share it. */
interface Note {
  readonly kind: Fault['kind'];
  /** Missing if it is shared, and then its first word says which fault it holds. */
  readonly fault?: number;
  /** The words of the record that it has. */
  readonly words: Set<number>;
}

/**
 * Writes the checks' WGSL. A site only notes its first fault in private variables, without a branch; one loop at the
 * end of the invocation logs them all. A CPU adapter runs both sides of every branch, and logging at each site would
 * make a matrix product four times slower there.
 */
export class FaultWriter {
  readonly faults: Fault[] = [];
  private readonly indices = new Map<string, number>();
  private readonly notes = new Map<string, Note>();
  private scopeCount = 0;

  constructor(
    private readonly library: Library,
    private readonly shader: Shader,
    private readonly uniformSites: readonly number[],
  ) {}

  /** Statements for a site's function, which has the parameter `element` if its index is dynamic. */
  note(site: Site, kind: Fault['kind'], condition: string, details: readonly string[]): string[] {
    const key = `${site.id} ${kind}`;
    const fault = this.indices.get(key) ?? this.faults.length;
    this.indices.set(key, fault);
    this.faults[fault] = { site, kind, detailWords: Math.min(details.length, MOST_DETAILS) };

    const isShared = fault >= MOST_OWN_NOTES;
    const name = isShared ? `tg_${kind}_fault` : `tg_fault_${fault}`;
    const note = this.notes.get(name) ?? { kind, fault: isShared ? undefined : fault, words: new Set() };
    this.notes.set(name, note);
    const values = new Map(details.slice(0, MOST_DETAILS).map((detail, at) => [RECORD.details + at, detail]));
    if (site.index === 'dynamic') values.set(RECORD.element, 'element');
    if (isShared) values.set(RECORD.cell, `${fault}u`);
    for (const word of values.keys()) note.words.add(word);
    // Until the fault happens, the words follow every access; from then on they stay.
    return [
      ...[...values].map(
        ([at, value]) => `${name}.word_${at} = select(${value}, ${name}.word_${at}, ${name}.happened);`,
      ),
      `${name}.happened |= ${condition};`,
    ];
  }

  checkUniformity(site: Site, length: string): string[] {
    if (!this.uniformSites.includes(site.id)) return [];
    const execution = `${this.library.include('mix_hash')}(tg_execution, ${site.id}u)`;
    return [
      `let rival = ${this.library.include('rival_index')}(${execution}, element, ${length});`,
      ...this.note(site, 'uniformity', 'rival != element', ['rival']),
    ];
  }

  /** `tg_execution` hashes the workgroup, and the calls and loop iterations that lead to the present statement. */
  scope(kind: 'loop' | 'call'): Scope {
    if (this.uniformSites.length === 0) return { before: [], eachIteration: [], after: [] };
    const id = this.scopeCount++;
    const mix = this.library.include('mix_hash');
    const step = `tg_execution = ${mix}(tg_execution, ${0x80000000 + id}u);`;
    return {
      before: [`let tg_outer_${id} = tg_execution;`, ...(kind === 'call' ? [step] : [])],
      eachIteration: kind === 'loop' ? [step] : [],
      after: [`tg_execution = tg_outer_${id};`],
    };
  }

  print(site: Site, words: readonly string[]): string {
    const parameters = words.map((_, at) => `word_${at}: u32`).join(', ');
    const name = this.library.define(`tg_print_${site.id}`, `(${parameters})`, () => [
      `let start = ${this.library.include('begin_line')}(${site.id}u, ${words.length}u);`,
      'if start != 0u {',
      ...indent(words.map((_, at) => `atomicStore(&tg_reports[start + ${at}u], word_${at});`)),
      '}',
    ]);
    return `${name}(${words.join(', ')});`;
  }

  prologue(): string[] {
    if (this.uniformSites.length === 0) return [];
    this.library.declare('tg_execution', () => 'var<private> tg_execution: vec2u;');
    return [
      `tg_execution = ${this.library.include('workgroup_hash')}(vec3u(${this.shader.workgroupSize.join(', ')}));`,
    ];
  }

  epilogue(): string[] {
    return this.faults.length === 0 ? [] : [`${this.library.define('tg_log_faults', '()', () => this.logAll())}();`];
  }

  private logAll(): string[] {
    const { faults, library } = this;
    const recordWords = RECORD.details + Math.max(...faults.map(({ detailWords }) => detailWords));
    const [width, height] = this.shader.workgroupSize;
    library.declare('tg_FAULT_WORDS', () => `const tg_FAULT_WORDS = ${recordWords}u;`);
    const notes = [...this.notes];
    for (const [name, { words }] of notes) {
      const members = ['happened: bool', ...[...words].map((at) => `word_${at}: u32`)].join(', ');
      library.declare(name, () => `struct ${name}_note { ${members} }\nvar<private> ${name}: ${name}_note;`);
    }
    const cases = notes.flatMap(([name, { kind, fault, words }], index) => [
      index === notes.length - 1 ? 'default {' : `case ${index}u {`,
      `  happened = ${name}.happened;`,
      `  log_index = ${FAULT_LOG[kind]}u;`,
      ...(fault === undefined ? [] : [`  record[${RECORD.cell}] = ${fault}u;`]),
      ...[...words].map((at) => `  record[${at}] = ${name}.word_${at};`),
      '}',
    ]);
    return [
      'var any_happened = false;',
      ...notes.map(([name]) => `any_happened |= ${name}.happened;`),
      `let key = ${library.include('invocation_key')}(tg_dispatch.groups.xy * vec2u(${width}, ${height}));`,
      `for (var note = 0u; note < select(0u, ${notes.length}u, any_happened); note++) {`,
      ...indent([
        'var happened = false;',
        'var log_index = 0u;',
        'var record: array<u32, tg_FAULT_WORDS>;',
        ...['x', 'y', 'z'].map((axis, at) => `record[${RECORD.invocation + at}] = tg_invocation.${axis};`),
        'switch note {',
        ...indent(cases),
        '}',
        `record[${RECORD.cell}] += tg_dispatch.first_cell;`,
        'if happened {',
        `  ${library.include('log_fault')}(record[${RECORD.cell}], log_index, key, &record);`,
        '}',
      ]),
      '}',
    ];
  }
}
