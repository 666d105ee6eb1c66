import { css, html, LitElement } from 'lit';
import { customElement } from 'lit/decorators.js';
import { SAMPLES } from './samples.ts';
import { inspectorStyles } from './styles.ts';

/** What the inspector shows until a file is open. Fires `sample-choose` with a sample. */
@customElement('tg-inspector-welcome')
export class Welcome extends LitElement {
  static override styles = [
    inspectorStyles,
    css`
      .stack.all {
        gap: 28px;
        max-width: 780px;
        margin: auto;
        padding: 48px 20px;
        font-size: 14px;
      }
      h2 {
        font-size: 22px;
        letter-spacing: -0.01em;
      }
      .samples {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
        gap: 10px;
      }
      .samples button {
        display: grid;
        align-content: start;
        gap: 4px;
        height: auto;
        padding: 14px 16px;
        border-color: var(--border);
        border-radius: 10px;
        background: var(--raised);
        font-weight: 400;
        text-align: left;
        white-space: normal;
      }
      .samples strong {
        color: var(--accent);
      }
      .samples span {
        font-size: 13px;
      }
      dl.facts {
        gap: 8px 20px;
      }
      dl.facts dd {
        display: block;
      }
      code {
        padding: 2px 5px;
        border-radius: 4px;
        background: var(--raised);
      }
    `,
  ];

  override render() {
    return html`<div class="stack all">
      <div class="stack">
        <h2>See every byte of a Vulkan program</h2>
        <p class="muted">
          Drop a <code>.tgcap</code> capture, or a <code>.jsonl</code> call script with its data files. Step through it
          in either direction, and look at its tensors, descriptors and memory at any call. Files stay in this browser.
        </p>
      </div>
      <div class="stack">
        <h3>Try a sample</h3>
        <div class="samples">
          ${SAMPLES.map(
            (detail) =>
              html`<button @click=${() => this.dispatchEvent(new CustomEvent('sample-choose', { detail }))}>
                <strong>${detail.title}</strong> <span class="muted">${detail.description}</span>
              </button>`,
          )}
        </div>
      </div>
      <div class="stack">
        <h3>Record your own</h3>
        <dl class="facts">
          <dt>Here</dt>
          <dd>Run a program in the Program mode, and press “Inspect this run”.</dd>
          <dt>A script</dt>
          <dd><code>tensorglass run calls.jsonl --capture bug.tgcap</code></dd>
          <dt>A shader</dt>
          <dd><code>tensorglass dispatch blur.comp … --capture bug.tgcap</code></dd>
          <dt>Your code</dt>
          <dd><code>const recording = recordCapture(vk)</code> and later <code>await recording.finish()</code></dd>
        </dl>
      </div>
    </div>`;
  }
}
