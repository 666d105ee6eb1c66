export type RunStatus =
  | { kind: 'idle' | 'stopped' | 'failed' }
  /** `started` is a time of `performance.now()`. */
  | { kind: 'running'; started: number; progress?: string }
  | { kind: 'finished'; milliseconds: number };
