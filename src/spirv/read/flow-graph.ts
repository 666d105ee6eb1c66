import { nth } from '../lists.ts';
import type { Instruction } from './instruction.ts';
import type { Block, FunctionCode } from './sections.ts';

interface Node {
  block: Block;
  successors: Node[];
  predecessors: Node[];
  /** Its place in reverse post-order, or -1 if it cannot be reached. */
  order: number;
  dominator?: Node;
  /** In a pre-order of the dominator tree, the nodes that it dominates are `size` in a row from `first`. */
  first: number;
  size: number;
}

export function branchTargets({ op, ids }: Instruction): number[] {
  if (op === 'OpBranch') return ids;
  return op === 'OpBranchConditional' || op === 'OpSwitch' ? ids.slice(1) : [];
}

/** The blocks of a function, the edges between them, and dominance. */
export class FlowGraph {
  readonly entry: Block;
  readonly #nodes = new Map<number, Node>();

  constructor({ blocks }: FunctionCode) {
    this.entry = nth(blocks, 0);
    for (const block of blocks) {
      this.#nodes.set(block.label.id, { block, successors: [], predecessors: [], order: -1, first: 0, size: 1 });
    }
    for (const node of this.#nodes.values()) {
      const { terminator } = node.block;
      node.successors = [...new Set(branchTargets(terminator))].map((id) => this.#node(terminator, id));
      for (const successor of node.successors) {
        terminator.require(successor.block !== this.entry, 'it cannot lead to the first block of its function');
        successor.predecessors.push(node);
      }
    }
    findDominators(reversePostOrder(this.#of(this.entry)));
  }

  block(at: Instruction, id: number): Block {
    return this.#node(at, id).block;
  }

  successors(block: Block): Block[] {
    return this.#of(block).successors.map((node) => node.block);
  }

  predecessors(block: Block): Block[] {
    return this.#of(block).predecessors.map((node) => node.block);
  }

  isReachable(block: Block): boolean {
    return this.#of(block).order >= 0;
  }

  /** `block` must be reachable. */
  dominates(dominator: Block, block: Block): boolean {
    const [above, { first }] = [this.#of(dominator), this.#of(block)];
    return above.order >= 0 && above.first <= first && first < above.first + above.size;
  }

  #of({ label }: Block): Node {
    return this.#node(label, label.id);
  }

  #node(at: Instruction, id: number): Node {
    return this.#nodes.get(id) ?? at.fail(`%${id} is not a block of this function`);
  }
}

function reversePostOrder(entry: Node): Node[] {
  const finished: Node[] = [];
  const seen = new Set([entry]);
  const stack = [{ node: entry, next: 0 }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const successor = top.node.successors[top.next++];
    if (!successor) {
      finished.push(top.node);
      stack.pop();
    } else if (!seen.has(successor)) {
      seen.add(successor);
      stack.push({ node: successor, next: 0 });
    }
  }
  finished.reverse().forEach((node, order) => (node.order = order));
  return finished;
}

/** Structured control flow is reducible, so back edges change nothing and one pass is enough. */
function findDominators(nodes: readonly Node[]): void {
  for (const node of nodes.slice(1)) {
    const earlier = node.predecessors.filter(({ order }) => order >= 0 && order < node.order);
    // Latest first, so that many exits from one chain of blocks climb it only once.
    node.dominator = earlier.sort((a, b) => b.order - a.order).reduce(commonDominator);
  }
  for (const node of nodes.toReversed()) if (node.dominator) node.dominator.size += node.size;
  const nextFree = new Map<Node, number>();
  for (const node of nodes) {
    if (!node.dominator) continue;
    node.first = nextFree.get(node.dominator) ?? node.dominator.first + 1;
    nextFree.set(node.dominator, node.first + node.size);
  }
}

function commonDominator(a: Node, b: Node): Node {
  while (a !== b) {
    if (a.order > b.order) a = a.dominator ?? b;
    else b = b.dominator ?? a;
  }
  return a;
}
