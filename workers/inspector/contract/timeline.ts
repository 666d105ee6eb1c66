// Rows, their arguments, and what went wrong in them.
import type { ShaderPlace } from '../../playground/contract.ts';
import type { ObjectRef, Point, ValueNode } from './common.ts';

export type RowCategory =
  | 'dispatch'
  | 'transfer'
  | 'barrier'
  | 'bind'
  | 'label'
  | 'submit'
  | 'wait'
  | 'create'
  | 'destroy'
  | 'descriptor'
  | 'host-access'
  | 'other';

export type Severity = 'violation' | 'error' | 'difference' | 'warning' | 'print';

export interface Row {
  point: Point;
  /** A command's name, or a step's: `open`, `write`, `read`, `same`. */
  name: string;
  category: RowCategory;
  /** The arguments that matter most, on one line. */
  summary: string;
  /** 0 for a step of the script, 1 for an execution, 2 for one in a secondary command buffer. */
  depth: number;
  /** How many deeper rows follow it directly. */
  nested: number;
  /** The script's line; for an execution, that of the call which recorded it. */
  line: number;
  /** For an execution: the call that recorded it, and the call that started it. */
  recordedAt?: Point;
  startedAt?: Point;
  /** It changed device memory. */
  writes: boolean;
  /** `dispatch`, `slots` and `shader` answer for it: it is an executed dispatch, or a refused one with a pipeline. */
  hasDispatch: boolean;
  /** The worst of its findings. */
  severity?: Severity;
}

/** A row must pass every part that is given. */
export interface RowFilter {
  /** Words that must all occur, in any case: in its name, its objects' types and names, its summary or its findings. */
  text?: string;
  /**
   * `work` is submissions, host accesses and the executions that do something; `findings` is rows with any. With
   * `object`, `writes` is the rows that write to its bytes, through any alias.
   */
  only?: 'work' | 'dispatches' | 'findings' | 'writes';
  /** Rows that create, name, read, write or destroy this object. */
  object?: number;
}

/** One element of one variable of an executed dispatch. */
export interface SlotLink {
  point: Point;
  set: number;
  binding: number;
  element: number;
}

/** The part of a message that names an object. */
export interface Mention {
  start: number;
  end: number;
  object: number;
}

export interface Finding {
  severity: Severity;
  /** Where it arose: for what a running shader found, the executed dispatch. */
  point: Point;
  /** The wait that reported it, if that is another row. The finding is listed at both. */
  reportedAt?: Point;
  /** The name of the row at `point`. */
  call: string;
  /** A VUID, a warning's ID or a VkResult; empty for a print or a difference. */
  id: string;
  message: string;
  mentions: Mention[];
  /** The path of the `ValueNode` at fault, or of the nearest one above it. */
  member?: string;
  url?: string;
  shader?: ShaderPlace;
  slot?: SlotLink;
}

export interface Use {
  point: Point;
  call: string;
  role: 'create' | 'destroy' | 'bind' | 'read' | 'write' | 'argument';
}

export interface CallDetail {
  row: Row;
  args: ValueNode[];
  /** What it gave back, if anything. */
  output?: ValueNode;
  /** A VkResult. */
  result?: string;
  /** The command's reference page. */
  url?: string;
  findings: Finding[];
  /** The tensors, images and buffers whose bytes it may read and write, aliases included; at most 256 of each. */
  reads: ObjectRef[];
  writes: ObjectRef[];
  /** For a call that records a command, its first 256 executions. */
  executions: Point[];
  /** For an execution, the debug labels that are open around it, outermost first. */
  labels: string[];
  /** Further tables that explain the call. */
  tables: Table[];
}

export interface Table {
  title: string;
  columns: string[];
  rows: { cells: string[]; problem?: boolean }[];
}
