import type { LogLine } from './contract.ts';
import { logText } from './log-text.ts';

/** Without limits, a loop that prints would keep the page too busy to take a click on Stop. */
export const MAX_LINES = 2000;
const MAX_CHARACTERS = 200_000;

const LEVELS = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  warn: 'warn',
  error: 'error',
} as const;

/** Vite puts its client into workers too, and that may connect after the program has begun. */
const isFromDevServer = ([first]: readonly unknown[]) =>
  import.meta.env.DEV && typeof first === 'string' && first.startsWith('[vite] ');

/** Sends what this thread prints to `send` instead of the browser's console. */
export function forwardConsole(send: (line: LogLine) => void): void {
  let [lines, characters] = [0, 0];
  const isFull = () => lines >= MAX_LINES || characters >= MAX_CHARACTERS;
  const print = (level: LogLine['level'], values: readonly unknown[]) => {
    if (isFull() || isFromDevServer(values)) return;
    const text = logText(values);
    send({ level, text });
    lines++;
    characters += text.length;
    if (isFull()) send({ level: 'warn', text: 'The output is full: what this run prints from here on is dropped.' });
  };
  for (const [method, level] of Object.entries(LEVELS)) {
    // V8 can inline a plain function into a loop that even ending the worker fails to stop. It leaves a proxy alone.
    Reflect.set(console, method, new Proxy((...values: unknown[]) => print(level, values), {}));
  }
  console.assert = (holds?: boolean, ...values: unknown[]) => holds || print('error', ['Assertion failed', ...values]);
}
