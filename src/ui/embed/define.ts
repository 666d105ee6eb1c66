// The shell of the public elements. It needs no Lit, and keeps ours out of the published types.

/** What an element shows, for as long as it is in a document. */
export interface Content<Host> {
  /** Called first, and again after each change of a property, which aborts the last `signal`. */
  show(host: Host, signal: AbortSignal): Promise<HTMLElement> | HTMLElement;
  /** Ends its workers. */
  close(): void;
}

interface Definition<Host> {
  properties: readonly (keyof Host & string)[];
  /** Each is a property too. */
  attributes: readonly (keyof Host & string)[];
  load(): Promise<{ createContent(showAgain: () => void): Content<Host> }>;
}

const STYLES = `
  :host { display: block; box-sizing: border-box; height: 640px; border: 1px solid light-dark(#dcdfe6, #2e333f); border-radius: 10px; overflow: hidden; }
  :host([hidden]) { display: none; }
  .frame {
    all: initial; color-scheme: inherit; visibility: inherit; display: block; height: 100%; overflow: auto;
    container: page / size; isolation: isolate; background: light-dark(#ffffff, #181b22);
  }
  .frame > p { margin: 16px; font: 13px/1.45 Inter, system-ui, sans-serif; color: light-dark(#5c6476, #9aa3b5); white-space: pre-wrap; overflow-wrap: anywhere; }
  .frame > p[role='alert'] { color: light-dark(#bd2430, #ff8f94); }
  .frame > tg-tensor-viewer { height: 100%; }
  .frame:has(> tg-inspector) { box-sizing: border-box; padding: 10px; background: light-dark(#f4f5f8, #101217); }
`;

export function message(text: string, role: 'status' | 'alert' = 'status'): HTMLElement {
  return Object.assign(document.createElement('p'), { role, textContent: text });
}

export function defineEmbedded<Host extends HTMLElement>(tag: string, definition: Definition<Host>): void {
  // A server that renders the page imports this too.
  if (typeof customElements === 'undefined' || customElements.get(tag)) return;
  const { properties, attributes, load } = definition;
  const styles = new CSSStyleSheet();
  styles.replaceSync(STYLES);

  class Embedded extends HTMLElement {
    static observedAttributes = attributes;

    readonly #frame = Object.assign(document.createElement('div'), { className: 'frame' });
    readonly #values = new Map<string, unknown>();
    #content?: Content<Host>;
    #showing?: AbortController;

    static {
      for (const name of properties) {
        Object.defineProperty(this.prototype, name, {
          get(this: Embedded) {
            return this.#values.get(name);
          },
          set(this: Embedded, value: unknown) {
            // An object may have been changed in place, but the same text must not cost the user their edits.
            if (typeof value !== 'object' && value === this.#values.get(name)) return;
            this.#values.set(name, value);
            void this.#show();
          },
        });
      }
      for (const name of attributes) {
        Object.defineProperty(this.prototype, name, {
          get(this: Embedded) {
            return this.getAttribute(name) ?? undefined;
          },
          set(this: Embedded, value: string | null | undefined) {
            if (value === undefined || value === null) this.removeAttribute(name);
            else this.setAttribute(name, value);
          },
        });
      }
    }

    constructor() {
      super();
      const root = this.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [styles];
      root.append(this.#frame);
    }

    connectedCallback() {
      // A value that was set before the element was defined hides the accessor.
      for (const name of [...properties, ...attributes].filter((name) => Object.hasOwn(this, name))) {
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        Reflect.set(this, name, value);
      }
      if (!this.#showing) void this.#show();
    }

    disconnectedCallback() {
      // One that is only being moved is back by then.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#showing?.abort();
        this.#content?.close();
        this.#showing = this.#content = undefined;
        this.#frame.replaceChildren();
      });
    }

    attributeChangedCallback(_name: string, before: string | null, after: string | null) {
      if (before !== after) void this.#show();
    }

    async #show(): Promise<void> {
      this.#showing?.abort();
      this.#showing = undefined;
      if (!this.isConnected) return;
      const { signal } = (this.#showing = new AbortController());
      if (!this.#frame.firstChild) this.#frame.append(message('Loading…'));
      let shown: HTMLElement;
      try {
        const { createContent } = await load();
        signal.throwIfAborted();
        shown = await (this.#content ??= createContent(() => void this.#show())).show(
          this as HTMLElement as Host,
          signal,
        );
      } catch (error) {
        shown = message(error instanceof Error ? error.message : String(error), 'alert');
      }
      if (!signal.aborted && shown !== this.#frame.firstChild) this.#frame.replaceChildren(shown);
    }
  }
  customElements.define(tag, Embedded);
}
