import { html } from 'lit';
import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import { loadPage, modeInfo, type PageElement, type PageMode } from './modes.ts';

/** The elements of the modes that fill the page. Each stays as it is while another mode is on show. */
export class Pages {
  private readonly loading = new Map<PageMode, Promise<HTMLElement>>();
  private readonly loaded = new Map<PageMode, { element?: HTMLElement; problem?: Problem }>();

  constructor(private readonly changed: () => void) {}

  /** Undefined if its code did not load, which the page then says. */
  async open<Name extends PageMode>(mode: Name): Promise<PageElement<Name> | undefined> {
    const loading = this.loading.get(mode) ?? loadPage(mode);
    this.loading.set(mode, loading);
    if (!this.loaded.has(mode)) this.loaded.set(mode, {});
    try {
      const element = await loading;
      this.loaded.set(mode, { element });
      return element as PageElement<Name>;
    } catch (error) {
      this.loaded.set(mode, { problem: toProblem(error) });
      return undefined;
    } finally {
      this.changed();
    }
  }

  /** The other pages end their workers when they leave the document. */
  shutDown(): void {
    if (this.loading.has('inspector')) void this.open('inspector').then((inspector) => inspector?.close());
  }

  render(current: string) {
    return Array.from(this.loaded, ([mode, { element, problem }]) => {
      const name = modeInfo(mode).label.toLowerCase();
      const standIn = problem
        ? html`<div class="placeholder" role="alert">
            <h2>The ${name} did not load</h2>
            <p>${problem.message}</p>
            <button @click=${() => location.reload()}>Reload</button>
          </div>`
        : html`<p class="placeholder muted" role="status">Loading the ${name}…</p>`;
      return html`<div class="whole-page" ?hidden=${mode !== current}>${element ?? standIn}</div>`;
    });
  }
}
