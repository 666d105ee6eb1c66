/** Acts at once, and then at most once in each period. The last call is never dropped. */
export function throttled(act: () => void, periodMs: number): () => void {
  let state: 'idle' | 'resting' | 'due' = 'idle';
  const run = () => {
    state = 'resting';
    setTimeout(() => (state === 'due' ? run() : (state = 'idle')), periodMs);
    act();
  };
  return () => (state === 'idle' ? run() : void (state = 'due'));
}
