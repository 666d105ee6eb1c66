import { integerValue, u32 } from '../ir/constants.ts';
import type { Expression, ProgramFunction } from '../ir/program.ts';
import { isConstant } from '../ir/trees.ts';
import type { Type } from '../ir/types.ts';
import type { OperationOptions, RoundingMode } from '../numeric/index.ts';
import type { Definitions } from '../read/definitions.ts';
import type { Instruction } from '../read/instruction.ts';
import type { Site, SiteOperation } from '../reflection.ts';
import { castAddress, followAddress } from './addresses.ts';
import { Builder } from './builder.ts';
import { type Pointer, pointerTo } from './pointers.ts';
import type { ProgramLowering } from './program.ts';

/** Lowers one instruction, and gives its result if it has one. */
export type Lower = (context: Context, at: Instruction) => Expression | Pointer | undefined;

/** One descriptor, and the way on from it. */
export interface Reach {
  site: Site;
  element: Expression;
  type: Type;
  path: readonly Expression[];
}

/** The state of one function while it is lowered. */
export class Context extends Builder {
  readonly ids: Definitions;
  readonly results = new Map<number, Expression | Pointer>();

  constructor(
    readonly program: ProgramLowering,
    readonly target: ProgramFunction,
    header: Instruction,
  ) {
    super(header, program.counters);
    this.ids = program.ids;
  }

  get resultType(): Type {
    return this.ids.resultType(this.at);
  }

  get options(): OperationOptions {
    const find = (decoration: string) => this.ids.annotations.find(decoration, this.at.id);
    return {
      roundingMode: find('FPRoundingMode')?.enumerant('FPRoundingMode') as RoundingMode | undefined,
      saturate: find('SaturatedToLargestFloat8NormalConversionEXT') !== undefined,
      noContraction: find('NoContraction') !== undefined,
    };
  }

  lookUp(id: number): Expression | Pointer {
    const found = this.results.get(id) ?? this.ids.constants.get(id);
    if (found?.kind === 'aggregate') this.checkSize(found.type);
    if (found) return found;
    const root = this.program.globals.roots.get(id) ?? this.at.fail(`%${id} has no value here`);
    if (root.kind === 'variable' && root.variable.space === 'built-in') this.target.builtIns.add(root.variable);
    return pointerTo(root);
  }

  value(id: number): Expression {
    const found = this.lookUp(id);
    if (found.kind !== 'pointer') return found;
    if (found.root.kind !== 'address') return this.at.unsupported('of a pointer or a descriptor');
    const { address, placed } = followAddress(this, found.root, found.path);
    this.at.require(
      !placed.componentStride,
      'a column of a row-major matrix has no address',
      'PhysicalStorageBuffer64-04709',
    );
    return castAddress(this, this.ids.typeOf(this.at, id), address);
  }

  pointer(id: number): Pointer {
    const found = this.lookUp(id);
    if (found.kind === 'pointer') return found;
    const target = found.type.kind === 'numeric' ? found.type.target : undefined;
    if (!target) return this.at.unsupported('of a tensor that is not a descriptor');
    return pointerTo({ kind: 'address', type: target.pointee, address: this.define(found) });
  }

  /** The value of the operand at a word. */
  operand(index: number): Expression {
    return this.value(this.at.word(index));
  }

  isNonUniform(id: number): boolean {
    return this.ids.annotations.find('NonUniform', id) !== undefined;
  }

  addSite(details: Omit<Site, 'id' | 'line' | 'wordOffset'>): Site {
    const { sites } = this.program;
    const site = {
      id: sites.length,
      line: this.at.line,
      included: this.at.included,
      wordOffset: this.at.offset,
      ...details,
    };
    sites.push(site);
    return site;
  }

  /** Records that the instruction reaches the resource that a pointer leads into. */
  reach({ root, path, nonUniform }: Pointer, operation: SiteOperation): Reach {
    if (root.kind !== 'resource') return this.at.fail('its operand is not a resource');
    const { resource, type } = root;
    resource.reads ||= /(load|atomic|read|fetch|sample|gather)$/.test(operation);
    resource.writes ||= /(store|atomic|write)$/.test(operation);
    if (type.kind !== 'array')
      return { site: this.addSite({ operation, resource, nonUniform }), element: u32(0), type, path };
    const element = this.toIndex(path[0] ?? this.at.unsupported('of a whole array of descriptors'));
    const index = isConstant(element) ? integerValue(element) : 'dynamic';
    const site = this.addSite({ operation, resource, index, nonUniform });
    return { site, element, type: type.element, path: path.slice(1) };
  }
}
