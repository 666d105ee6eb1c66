/** No event tells a page that a worker has ended. So the worker holds a lock for life, and the page queues for it. */
export function holdLifeline(): void {
  if (!('locks' in navigator)) return;
  const lifeline = `tensorglass:${crypto.randomUUID()}`;
  const hold = () => new Promise(() => postMessage({ lifeline }));
  // Locks are refused where storage is blocked. Stop still ends a run whose worker has gone.
  navigator.locks.request(lifeline, hold).catch(() => undefined);
}
