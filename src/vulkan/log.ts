// Where warnings and debugPrintfEXT go, if nobody listens.
import type { Print, Warning } from './errors.ts';

export function logWarning({ id, path, message }: Warning): void {
  console.warn(`${id}\n  ${path}: ${message}`);
}

export function logPrint({ text }: Print): void {
  console.log(text);
}
