import { contentsOf, describe, type FunctionType, VOID } from '../../ir/types.ts';
import { nth } from '../../lists.ts';
import { holdsDescriptors } from '../declare-types.ts';
import type { Definitions } from '../definitions.ts';
import { FlowGraph } from '../flow-graph.ts';
import type { Instruction } from '../instruction.ts';
import type { Block, FunctionCode } from '../sections.ts';
import { findStructure, type Region } from '../structure.ts';
import { checkInstruction } from './instructions.ts';

export interface CheckedFunction extends FunctionCode {
  type: FunctionType;
  graph: FlowGraph;
  regions: Region[];
  calls: Instruction[];
  /** The global variables that it names. */
  variables: Set<number>;
}

export function checkFunction(ids: Definitions, code: FunctionCode): CheckedFunction {
  const type = checkSignature(ids, code);
  const graph = new FlowGraph(code);
  const checked: CheckedFunction = {
    ...code,
    type,
    graph,
    regions: findStructure(graph),
    calls: [],
    variables: new Set(),
  };
  const uses = new UseChecker(ids, checked);
  for (const block of code.blocks) {
    const { terminator, merge } = block;
    for (const phi of block.phis) {
      uses.checkPhi(phi, block);
      checkInstruction(ids, phi);
    }
    for (const at of [...block.body, terminator]) {
      for (const id of at.ids) uses.check(at, id, block, at.offset);
      checkInstruction(ids, at);
      if (at.op === 'OpFunctionCall') checked.calls.push(at);
    }
    if (merge) graph.block(merge, merge.word(0));
    if (terminator.op === 'OpReturn') terminator.require(type.result === VOID, 'its function must return a value');
    if (terminator.op === 'OpReturnValue') ids.expect(terminator, 'the value', ids.operand(terminator, 0), type.result);
  }
  return checked;
}

function checkSignature(ids: Definitions, { header, parameters }: FunctionCode): FunctionType {
  const type = ids.type(header, header.word(1));
  if (type.kind !== 'function') return header.fail(`%${header.word(1)} is not a function type`);
  ids.expectResult(header, type.result);
  if (type.result !== VOID && !contentsOf(type.result).plain)
    header.unsupported(`that returns ${describe(type.result)}`);
  header.require(parameters.length === type.parameters.length, `it must have ${type.parameters.length} parameters`);
  parameters.forEach((at, index) => {
    const expected = nth(type.parameters, index);
    ids.expectResult(at, expected);
    const passable = expected.kind === 'pointer' || holdsDescriptors(expected) || contentsOf(expected).plain;
    if (!passable) at.fail(`${describe(expected)} cannot be passed`);
  });
  return type;
}

/** Checks that each value is defined on every path to its uses. */
class UseChecker {
  readonly #homes = new Map<number, Block>();
  readonly #firstFunction: number;

  constructor(
    private readonly ids: Definitions,
    private readonly code: CheckedFunction,
  ) {
    const { instructions, globals } = ids.sections;
    this.#firstFunction = nth(instructions, globals.length).offset;
    for (const { id } of code.parameters) this.#homes.set(id, code.graph.entry);
    for (const block of code.blocks) for (const { id } of [...block.phis, ...block.body]) this.#homes.set(id, block);
  }

  /** `before` is the word offset that the definition must precede. */
  check(at: Instruction, id: number, block: Block, before: number): void {
    const { graph, variables } = this.code;
    const definition = this.ids.definition(at, id);
    if (definition.op === 'OpLabel' || definition.op === 'OpFunction') return;
    if (definition.offset < this.#firstFunction) {
      if (definition.op === 'OpVariable') variables.add(id);
      else if (definition.typeId && !this.ids.constants.has(id)) at.fail(`%${id} is not a value`);
      return;
    }
    const home = this.#homes.get(id) ?? at.fail(`%${id} is not a value of this function`);
    const available = definition.offset < before && (!graph.isReachable(block) || graph.dominates(home, block));
    if (!available) at.fail(`%${id} is not defined on every path to it`);
  }

  checkPhi(at: Instruction, block: Block): void {
    const { graph } = this.code;
    const missing = new Set(graph.predecessors(block));
    at.require(missing.size > 0 || block !== graph.entry, 'it cannot be in the first block');
    for (let i = 0; i < at.words.length; i += 2) {
      const parent = graph.block(at, at.word(i + 1));
      if (!missing.delete(parent)) at.fail(`%${parent.label.id} is named twice, or does not branch to its block`);
      this.check(at, at.word(i), parent, Infinity);
    }
    at.require(missing.size === 0, 'it needs a value for each block that branches to its own');
  }
}
