import { css } from 'lit';

/** Colours and controls. Every element includes these, so each looks right on any page. */
export const baseStyles = css`
  :host {
    --page: light-dark(#f4f5f8, #101217);
    --surface: light-dark(#ffffff, #181b22);
    --raised: light-dark(#f4f5f8, #222630);
    --border: light-dark(#dcdfe6, #2e333f);
    --control-border: light-dark(#bfc4d0, #454c5c);
    --text: light-dark(#1b1f2a, #e4e7ee);
    --muted: light-dark(#5c6476, #9aa3b5);
    --accent: light-dark(#0b7570, #4fd1c5);
    --on-accent: light-dark(#ffffff, #06201e);
    --danger: light-dark(#bd2430, #ff8f94);
    --danger-surface: light-dark(#fdf0f0, #341d22);
    --warning: light-dark(#8a5a00, #f0c35c);
    --mono: ui-monospace, 'SF Mono', 'Cascadia Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
    display: block;
    min-width: 0;
    color: var(--text);
    font:
      13px/1.45 Inter,
      system-ui,
      sans-serif;
    /* Inter would write the x of a name like conv3x3 as a multiplication sign. */
    font-variant-ligatures: no-contextual;
  }
  :host,
  * {
    box-sizing: border-box;
    scrollbar-color: var(--control-border) transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  h1,
  h2,
  h3,
  p,
  dl,
  dd {
    margin: 0;
  }
  h3 {
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  a {
    color: var(--accent);
  }
  code,
  .mono {
    font: 12px/1.5 var(--mono);
  }
  .muted {
    color: var(--muted);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .push {
    margin-left: auto;
  }
  label {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    max-width: 100%;
  }
  button,
  select,
  input:not([type='range'], [type='checkbox']) {
    min-width: 0;
    height: 28px;
    padding: 0 8px;
    border: 1px solid var(--control-border);
    border-radius: 6px;
    background: var(--surface);
    color: var(--text);
    font: inherit;
  }
  input {
    accent-color: var(--accent);
  }
  input[aria-invalid='true'][aria-invalid] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  button {
    padding: 0 11px;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover:enabled {
    border-color: var(--accent);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  button.primary {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  button.quiet {
    padding: 0 6px;
    border-color: transparent;
    background: none;
    color: var(--muted);
  }
`;
