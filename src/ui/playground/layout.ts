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
    flex-wrap: nowrap;
    padding: 8px 10px;
    border-bottom: 1px solid var(--border);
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
  tg-code-editor,
  tg-tensor-viewer {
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
  @media (width < 900px) {
    kbd {
      display: none;
    }
  }
`;

export const layoutStyles = css`
  .page {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100dvh;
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
    display: grid;
    grid-template-columns: clamp(380px, 45%, 720px) minmax(0, 1fr);
    gap: 10px;
    padding: 0 10px 10px;
  }
  .modes {
    display: flex;
    margin-right: 6px;
    padding: 2px;
    border-radius: 8px;
    background: var(--border);
  }
  .modes button {
    height: 24px;
    border-color: transparent;
    background: none;
  }
  .modes [aria-pressed='true'] {
    background: var(--surface);
    color: var(--accent);
    box-shadow: 0 1px 2px #0003;
  }
  .shader-mode main {
    grid-template:
      'source wgsl tensors' minmax(0, 1fr)
      'dispatch output tensors' fit-content(38%)
      / minmax(0, 1.24fr) minmax(0, 1fr) minmax(0, 1fr);
  }
  .shader-mode .tensors {
    grid-area: tensors;
  }
  tg-tensor-viewer {
    overflow: auto;
  }
  tg-program-output {
    flex: none;
    max-height: 42%;
    border-top: 1px solid var(--border);
  }
  .notices {
    display: grid;
    flex: none;
    gap: 6px;
    max-height: 40%;
    overflow: auto;
  }
  .notices:has(*) {
    padding: 12px 16px 0;
  }
  .drop-zone {
    position: fixed;
    inset: 10px;
    z-index: 1000;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--surface) 88%, transparent);
    color: var(--accent);
    font-size: 20px;
    font-weight: 600;
    pointer-events: none;
  }
  @media (width >= 1900px) {
    .shader-mode main {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) minmax(710px, 1.2fr);
    }
  }
  @media (width < 1200px) {
    .page.shader-mode {
      height: auto;
    }
    .shader-mode main {
      grid-template: 'source wgsl' auto 'dispatch tensors' auto 'output tensors' 1fr / minmax(0, 1.2fr) minmax(0, 1fr);
    }
    .shader-mode tg-tensor-viewer {
      min-height: 480px;
    }
    .tagline {
      display: none;
    }
    .open {
      margin-left: auto;
    }
  }
  @media (width < 900px) {
    .shader-mode main {
      grid-template: 'source' 'dispatch' 'output' 'tensors' 'wgsl' / minmax(0, 1fr);
    }
    .page {
      height: auto;
      min-height: 100dvh;
    }
    main {
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
    }
    .no-device .tensors {
      order: -1;
    }
    tg-code-editor {
      flex: none;
      height: 42dvh;
    }
    tg-program-output,
    .notices {
      max-height: 45dvh;
    }
    tg-tensor-viewer {
      flex: none;
    }
  }
  @media (width < 480px) {
    header.row {
      gap: 6px;
      padding-inline: 10px;
    }
    h1,
    .modes {
      margin-right: 0;
    }
    header button {
      padding-inline: 7px;
    }
  }
`;
