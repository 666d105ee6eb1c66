import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { BrokenRule, Problem } from '../../workers/playground/contract.ts';
import { baseStyles } from './styles.ts';

/** An error, or the rules that a call broke. Its children go beside the heading. */
@customElement('tg-problem')
export class ProblemElement extends LitElement {
  @property({ attribute: false }) problem?: Problem;
  /** Says what failed, where the error's name would not. */
  @property() heading = '';

  static override styles = [
    baseStyles,
    css`
      [role='alert'] {
        display: grid;
        gap: 6px;
        padding: 8px 12px 10px;
        border-left: 3px solid var(--danger);
        border-radius: 4px;
        background: var(--danger-surface);
        overflow-wrap: anywhere;
      }
      .heading {
        display: flex;
        align-items: center;
        gap: 8px;
      }
      strong {
        flex: 1;
        color: var(--danger);
        font-weight: 600;
      }
      p {
        white-space: pre-wrap;
      }
      .rule + .rule {
        padding-top: 6px;
        border-top: 1px solid var(--border);
      }
    `,
  ];

  override render() {
    if (!this.problem) return nothing;
    const { name, message, command, violations } = this.problem;
    const rules = violations.length === 1 ? 'a rule' : `${violations.length} rules`;
    const refusal = violations.length > 0 && `${command} breaks ${rules}`;
    return html`<div role="alert">
      <div class="heading">
        <strong>${[this.heading, refusal].filter(Boolean).join(': ') || name}</strong><slot></slot>
      </div>
      ${refusal ? violations.map(renderRule) : html`<p>${message}</p>`}
    </div>`;
  }
}

function renderRule({ vuid, path, message, url }: BrokenRule) {
  // A program can throw any object, and a link must not run script in the page.
  const href = url.startsWith('https://') ? url : nothing;
  return html`<div class="rule">
    <a class="mono" href=${href} target="_blank" rel="noreferrer" title="Read this rule in the specification"
      >${vuid}</a
    >
    <p class="mono muted">${path}</p>
    <p>${message}</p>
  </div>`;
}
