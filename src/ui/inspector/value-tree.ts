import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { ValueNode } from '../../../workers/inspector/contract.ts';
import { breakable } from './controls.ts';
import { objectLink } from './links.ts';
import { inspectorStyles } from './styles.ts';

/** A longer list starts folded. */
const MAX_UNFOLDED = 8;

const isWithin = (path: string, outer: string) =>
  path === outer || path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);

/** Arguments as a tree. Handles are links, and the members at `faults` stand out. */
@customElement('tg-value-tree')
export class ValueTree extends LitElement {
  @property({ attribute: false }) nodes: readonly ValueNode[] = [];
  @property({ attribute: false }) faults: readonly string[] = [];

  /** The paths that the user has folded or unfolded. */
  private readonly choices = new Map<string, boolean>();

  static override styles = [
    inspectorStyles,
    css`
      :host {
        container-type: inline-size;
        font: 12px/22px var(--mono);
      }
      ul ul {
        margin-left: 9px;
        padding-left: 6px;
        border-left: 1px solid var(--border);
      }
      .member {
        position: relative;
        display: flex;
        flex-wrap: wrap;
        align-items: baseline;
        gap: 0 10px;
        padding: 1px 8px 1px 20px;
        border-radius: 4px;
        overflow-wrap: anywhere;
      }
      .member:hover {
        background: var(--raised);
      }
      summary {
        cursor: pointer;
      }
      summary::before {
        content: '▶' / '';
        position: absolute;
        left: 5px;
        color: var(--muted);
        font-size: 9px;
      }
      [open] > summary::before {
        content: '▼' / '';
      }
      [open] > summary > .digest {
        display: none;
      }
      .member.bad {
        background: var(--tone-surface);
        box-shadow: inset 0 0 0 1px var(--tone);
      }
      .member.bad .key {
        color: var(--tone);
        font-weight: 700;
      }
      .badge {
        background: var(--tone);
        color: var(--surface);
      }
      .value.number,
      .value.boolean {
        color: var(--blue);
        text-align: left;
        white-space: normal;
      }
      .value.enum,
      .value.flags {
        color: var(--violet);
      }
      .value.string {
        color: var(--green);
      }
      .value.null,
      .digest,
      .implied > .key,
      .implied > .value {
        color: var(--muted);
      }
      .implied > .value {
        font-style: italic;
      }
      .member > .type {
        margin-left: auto;
        font-size: 11px;
      }
      @container (width < 640px) {
        .member > .type {
          display: none;
        }
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('nodes')) this.choices.clear();
  }

  override updated(changed: PropertyValues<this>) {
    const fault = changed.has('nodes') ? this.renderRoot.querySelector('.bad') : null;
    fault?.dispatchEvent(new Event('panel-reveal', { bubbles: true, composed: true }));
  }

  override render() {
    return this.renderList(this.nodes);
  }

  private renderList(nodes: readonly ValueNode[]): unknown {
    return html`<ul>
      ${nodes.map((node) => html`<li>${this.renderNode(node)}</li>`)}
    </ul>`;
  }

  private renderNode(node: ValueNode) {
    const { key, path, kind, type, text, object, implied, children = [] } = node;
    const isFault = this.faults.includes(path);
    const classes = `member ${isFault ? 'bad' : ''} ${implied ? 'implied' : ''}`;
    const line = (value: unknown) =>
      html`<span class="key">${key}</span> ${value} ${isFault ? html`<span class="badge">at fault</span>` : nothing}
        <span class="type">${type}</span>`;
    if (children.length === 0) {
      const value = kind === 'handle' && object ? nothing : html`<span class="value ${kind}">${breakable(text)}</span>`;
      return html`<div class=${classes} title=${implied ? 'The program left this out' : nothing}>
        ${line([value, object && objectLink(object)])}
      </div>`;
    }
    const holdsFault = this.faults.some((fault) => isWithin(fault, path));
    const isPlainList = kind === 'list' && children.every((child) => child.kind === 'number' && !child.object);
    const isLong = kind === 'list' && children.length > MAX_UNFOLDED;
    const open = this.choices.get(path) ?? (holdsFault || !(isPlainList || isLong));
    const toggle = (event: Event) => {
      event.preventDefault();
      this.choices.set(path, !open);
      this.requestUpdate();
    };
    return html`<details .open=${live(open)}>
      <summary class=${classes} @click=${toggle}>
        ${line(html`<span class=${isPlainList ? 'value number' : isLong ? 'muted' : 'digest'}>${text}</span>`)}
      </summary>
      ${open ? this.renderList(children) : nothing}
    </details>`;
  }
}
