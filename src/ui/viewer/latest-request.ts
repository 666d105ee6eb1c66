import type { ReactiveControllerHost } from 'lit';

/** Tells the enclosing viewer that something could not be read or written. */
export function reportFailure(element: EventTarget, error: unknown): void {
  element.dispatchEvent(new CustomEvent('view-failure', { detail: error, bubbles: true, composed: true }));
}

/**
 * Keeps `value` loaded for the latest inputs, with one request under way at most. Dragging a slider or a scroll bar
 * therefore skips the places passed, and does not queue GPU work for each.
 */
export class LatestRequest<T> {
  /** Stays, out of date, until its successor has arrived. */
  value?: T;
  pending = false;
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
        this.value = undefined;
        if (!this.next) reportFailure(this.host, error);
      }
      this.host.requestUpdate();
    }
    this.pending = false;
  }
}
