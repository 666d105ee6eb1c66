import { css } from 'lit';

/** What the panes of both modes share. */
export const paneStyles = css`
  section {
    display: flex;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface);
  }
  .toolbar {
    padding: 8px 10px;
    border-bottom: 1px solid var(--border);
  }
  .toolbar .row {
    flex-wrap: nowrap;
    gap: 6px;
    min-width: 0;
  }
  .choices {
    flex: 100 1 170px;
  }
  .documents {
    flex: 0 1 240px;
    width: 0;
    text-overflow: ellipsis;
  }
  .running {
    flex: 1 1 auto;
  }
  .device {
    min-width: 0;
  }
  .device select {
    max-width: 130px;
    text-overflow: ellipsis;
  }
  .stop {
    margin-left: auto;
  }
  .segments {
    display: flex;
    padding: 2px;
    border-radius: 8px;
    background: var(--border);
  }
  .segments button {
    height: 24px;
    border-color: transparent;
    background: none;
  }
  .segments [aria-pressed='true'] {
    background: var(--surface);
    color: var(--accent);
    box-shadow: 0 1px 2px #0003;
  }
  .toolbar button {
    flex: none;
  }
  button.subdued {
    border-color: var(--border);
    color: var(--muted);
    font-weight: 400;
  }
  button.urgent {
    border-color: var(--danger);
    color: var(--danger);
  }
  kbd {
    margin-left: 4px;
    font: inherit;
    font-size: 11px;
    font-weight: 400;
  }
  tg-code-editor {
    flex: 1 1 0;
    min-height: 0;
  }
  .note {
    display: flex;
    padding: 8px 12px;
    border-left: 3px solid var(--accent);
    border-radius: 4px;
    background: var(--raised);
    overflow-wrap: anywhere;
  }
  .note button {
    flex: none;
  }
  section > .note {
    border-radius: 0;
  }
  .note.held {
    border-color: var(--warning);
  }
  .placeholder {
    display: grid;
    justify-items: center;
    gap: 10px;
    max-width: 520px;
    margin: auto;
    padding: 48px 24px;
    font-size: 14px;
    text-align: center;
  }
  h2 {
    color: var(--text);
    font-size: 18px;
  }
  @container page (width < 900px) {
    kbd {
      display: none;
    }
  }
`;

export const layoutStyles = css`
  /* Layouts follow this box, not the window, so that they suit an embedded playground too. */
  :host {
    container: page / inline-size;
  }
  .page {
    display: grid;
    grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100cqh;
    background: var(--page);
  }
  header {
    padding: 10px 16px;
  }
  h1 {
    margin-right: 6px;
    font-size: 16px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  main {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / var(--program-columns, clamp(380px, 45%, 720px) minmax(0, 1fr));
    gap: 10px;
    padding: 0 10px 10px;
  }
  .whole-page {
    display: grid;
    grid-area: 1 / 1 / -1 / -1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  .tagline {
    margin-left: 6px;
  }
  .actions {
    margin-left: auto;
  }
  .shader-mode main {
    grid-template:
      'source wgsl tensors' minmax(0, 1fr)
      'dispatch output tensors' fit-content(38%)
      / var(--shader-columns, minmax(0, 1.24fr) minmax(0, 1fr) minmax(0, 1fr));
  }
  .shader-mode tg-tensors-pane {
    grid-area: tensors;
  }
  tg-program-output {
    flex: none;
    max-height: 42%;
    border-top: 1px solid var(--border);
  }
  .notices {
    display: grid;
    gap: 6px;
    max-height: 35cqh;
    overflow: auto;
  }
  .notices:has(*) {
    margin: 0 10px 10px;
  }
  .notices .note {
    align-items: center;
    gap: 8px;
    padding-block: 6px;
    background: var(--surface);
  }
  .notices .note > :first-child {
    flex: 1;
  }
  progress {
    width: min(240px, 25vw);
    accent-color: var(--accent);
  }
  .drop-zone {
    position: fixed;
    inset: 10px;
    z-index: 1000;
    display: grid;
    place-content: center;
    gap: 6px;
    padding: 24px;
    text-align: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--surface) 88%, transparent);
    color: var(--accent);
    font-size: 20px;
    font-weight: 600;
    pointer-events: none;
  }
  .drop-zone .muted {
    font-size: 14px;
    font-weight: 400;
  }
  .embedded {
    position: relative;
  }
  .embedded .drop-zone {
    position: absolute;
  }
  @container page (width >= 1900px) {
    .shader-mode main {
      grid-template-columns: var(--shader-columns, minmax(0, 1fr) minmax(0, 1fr) minmax(710px, 1.2fr));
    }
  }
  @container page (width < 1200px) {
    .page.shader-mode {
      height: auto;
    }
    .shader-mode main {
      grid-template: 'source wgsl' auto 'dispatch tensors' auto 'output tensors' 1fr / minmax(0, 1.2fr) minmax(0, 1fr);
    }
    .shader-mode tg-tensors-pane {
      --viewer-height: 480px;
    }
    .shader-mode tg-splitter,
    .tagline {
      display: none;
    }
  }
  @container page (width < 900px) {
    .shader-mode main {
      grid-template: 'source' 'dispatch' 'output' 'tensors' 'wgsl' / minmax(0, 1fr);
    }
    .page {
      height: auto;
      min-height: 100cqh;
    }
    main {
      grid-template: auto / minmax(0, 1fr);
      align-content: start;
    }
    .no-device tg-tensors-pane {
      order: -1;
    }
    tg-code-editor {
      flex: none;
      height: 42cqh;
    }
    tg-program-output {
      max-height: 45cqh;
    }
    .notices {
      position: sticky;
      top: 6px;
      z-index: 500;
    }
  }
  @container page (width < 480px) {
    header.row {
      gap: 6px;
      padding-inline: 10px;
    }
    h1 {
      margin-right: auto;
    }
    header .segments,
    .actions {
      flex-basis: 100%;
    }
    header .segments button,
    .actions button {
      flex: 1;
    }
    header button {
      padding-inline: 7px;
    }
  }
`;
