import type { ReactiveControllerHost } from 'lit';

/**
 * Keeps `value` loaded for the latest inputs, with one request under way at most. Dragging a slider or a scroll bar
 * therefore skips the places passed, and does not queue GPU work for each. If the latest fails, the host fires
 * `view-failure`.
 */
export class LatestRequest<T> {
  /** Stays, out of date, until its successor has arrived. */
  value?: T;
  private pending = false;
  private inputs: readonly unknown[] = [];
  private next?: () => Promise<T>;

  constructor(private readonly host: ReactiveControllerHost & EventTarget) {}

  /** Calls `load` unless `inputs` are the same as last time. */
  request(inputs: readonly unknown[], load: () => Promise<T>): void {
    if (inputs.length === this.inputs.length && inputs.every((input, i) => input === this.inputs[i])) return;
    this.inputs = inputs;
    this.next = load;
    if (!this.pending) void this.drain();
  }

  private async drain(): Promise<void> {
    this.pending = true;
    for (let load = this.next; load; load = this.next) {
      this.next = undefined;
      try {
        this.value = await load();
      } catch (error) {
        if (this.next) continue;
        this.value = undefined;
        this.host.dispatchEvent(new CustomEvent('view-failure', { detail: error, bubbles: true, composed: true }));
      }
      this.host.requestUpdate();
    }
    this.pending = false;
  }
}
