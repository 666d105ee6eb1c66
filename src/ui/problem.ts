import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { BrokenRule, Problem } from '../../workers/playground/contract.ts';
import { lineButton, placeStyles, renderPlace } from './shader-place.ts';
import { baseStyles } from './styles.ts';

/** An error, or the rules that a call broke. Its children go beside the heading. Fires `line-request`. */
@customElement('tg-problem')
export class ProblemElement extends LitElement {
  @property({ attribute: false }) problem?: Problem;
  /** Says what failed, where the error's name would not. */
  @property() heading = '';
  /** Whether a shader's lines are on the page, to be asked for. */
  @property({ type: Boolean }) linksLines = false;

  static override styles = [
    baseStyles,
    placeStyles,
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
    const { name, message, command, violations, diagnostics } = this.problem;
    const count = new Set(violations.map(({ vuid }) => vuid)).size;
    const rules = count === 1 ? 'a rule' : `${count} rules`;
    const refusal = violations.length > 0 && `${violations[0]?.shader ? 'The shader' : command} breaks ${rules}`;
    const title = diagnostics ? 'The shader does not compile' : [this.heading, refusal].filter(Boolean).join(': ');
    const details = diagnostics?.map(
      ({ line, message }) =>
        html`<p>${line === undefined ? nothing : lineButton(line, this.linksLines)} ${message}</p>`,
    );
    return html`<div role="alert">
      <div class="heading">
        <strong>${refusal && violations[0]?.shader ? refusal : title || name}</strong><slot></slot>
      </div>
      ${refusal ? violations.map((rule) => renderRule(rule, this.linksLines)) : (details ?? html`<p>${message}</p>`)}
    </div>`;
  }
}

function renderRule({ vuid, path, message, url, shader }: BrokenRule, linksLines: boolean) {
  // A program can throw any object, and a link must not run script in the page.
  const href = url.startsWith('https://') ? url : nothing;
  return html`<div class="rule">
    <a class="mono" href=${href} target="_blank" rel="noreferrer" title="Read this rule in the specification"
      >${vuid}</a
    >
    <p class="mono muted">${path}</p>
    <p>${message}</p>
    ${shader && renderPlace(shader, linksLines)}
  </div>`;
}
