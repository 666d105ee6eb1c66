/** Chrome's, under the flags that bench/main.ts gives it. */
const tools = globalThis as unknown as { gc(): void; performance: { memory: { usedJSHeapSize: number } } };

export const collectGarbage = () => tools.gc();

/** With the contents of typed arrays. */
export function reachableBytes(): number {
  // The second collection waits for the first to have freed the arrays.
  collectGarbage();
  collectGarbage();
  return tools.performance.memory.usedJSHeapSize;
}
