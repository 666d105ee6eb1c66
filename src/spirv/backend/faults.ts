import type { Shader, Site } from '../reflection.ts';
import type { Scope } from './backend.ts';
import { indent, type Library } from './library.ts';
import { FAULT_LOG, PAGE, RECORD, type Fault } from './report-layout.ts';

const MOST_DETAILS = PAGE.FAULT_STRIDE - RECORD.details;

/**
 * Writes the checks' WGSL. A site only notes its first fault in private variables, without a branch; one loop at the
 * end of the invocation logs them all. A CPU adapter runs both sides of every branch, and logging at each site would
 * make a matrix product four times slower there.
 */
export class FaultWriter {
  readonly faults: Fault[] = [];
  private readonly names = new Map<string, string>();
  private scopeCount = 0;

  constructor(
    private readonly library: Library,
    private readonly shader: Shader,
    private readonly uniformSites: readonly number[],
  ) {}

  /** Statements for a site's function, which has the parameter `element` if its index is dynamic. */
  note(site: Site, kind: Fault['kind'], condition: string, details: readonly string[]): string[] {
    const values = [...(site.index === 'dynamic' ? ['element'] : []), ...details.slice(0, MOST_DETAILS)];
    const key = `${site.id} ${kind}`;
    const name = this.names.get(key) ?? `tg_fault_${this.faults.length}`;
    if (!this.names.has(key)) this.faults.push({ site, kind, detailWords: Math.min(details.length, MOST_DETAILS) });
    this.names.set(key, name);
    this.library.declare(name, () => {
      const members = ['happened: bool', ...values.map((_, at) => `word_${at}: u32`)].join(', ');
      return `struct ${name}_state { ${members} }\nvar<private> ${name}: ${name}_state;`;
    });
    // Until the fault happens, the words follow every access; from then on they stay.
    return [
      ...values.map((value, at) => `${name}.word_${at} = select(${value}, ${name}.word_${at}, ${name}.happened);`),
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
    const words = RECORD.details + Math.max(...faults.map(({ detailWords }) => detailWords));
    const [width, height] = this.shader.workgroupSize;
    library.declare('tg_FAULT_WORDS', () => `const tg_FAULT_WORDS = ${words}u;`);
    const cases = faults.flatMap(({ site, kind, detailWords }, index) => {
      const noted = (at: number) => `tg_fault_${index}.word_${at}`;
      const first = site.index === 'dynamic' ? RECORD.element : RECORD.details;
      const count = RECORD.details + detailWords - first;
      return [
        index === faults.length - 1 ? 'default {' : `case ${index}u {`,
        `  happened = tg_fault_${index}.happened;`,
        `  log_index = ${FAULT_LOG[kind]}u;`,
        ...Array.from({ length: count }, (_, at) => `  record[${first + at}] = ${noted(at)};`),
        '}',
      ];
    });
    return [
      'var any_happened = false;',
      ...faults.map((_, index) => `any_happened |= tg_fault_${index}.happened;`),
      `let key = ${library.include('invocation_key')}(tg_dispatch.groups.xy * vec2u(${width}, ${height}));`,
      `for (var fault = 0u; fault < select(0u, ${faults.length}u, any_happened); fault++) {`,
      ...indent([
        'var happened = false;',
        'var log_index = 0u;',
        'var record: array<u32, tg_FAULT_WORDS>;',
        `record[${RECORD.cell}] = tg_dispatch.first_cell + fault;`,
        ...['x', 'y', 'z'].map((axis, at) => `record[${RECORD.invocation + at}] = tg_invocation.${axis};`),
        'switch fault {',
        ...indent(cases),
        '}',
        'if happened {',
        `  ${library.include('log_fault')}(fault, log_index, key, &record);`,
        '}',
      ]),
      '}',
    ];
  }
}
