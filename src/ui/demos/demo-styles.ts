import { css } from 'lit';

export const demoStyles = css`
  :host {
    container-type: inline-size;
  }
  .demo {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: 12px;
    background: var(--surface);
  }
  .demo.dragging {
    outline: 2px dashed var(--accent);
    outline-offset: 3px;
  }
  .toolbar {
    padding: 8px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--raised);
  }
  .toolbar .primary {
    min-width: 56px;
  }
  .hint.keys,
  .demo:has(tg-code-editor:focus-within) .hint {
    display: none;
  }
  .demo:has(tg-code-editor:focus-within) .hint.keys {
    display: block;
  }
  /* A long verdict makes the demo longer, and moves neither the switches nor the code. */
  .panes {
    --editor: clamp(270px, 100vh - 480px, 450px);
    display: grid;
    grid-template: 'list editor' var(--editor) 'list output' auto / 290px minmax(0, 1fr);
  }
  .panes.short {
    --editor: 300px;
  }
  tg-experiment-list {
    grid-area: list;
    contain: size;
    border-right: 1px solid var(--border);
  }
  tg-code-editor {
    grid-area: editor;
  }
  tg-program-output {
    grid-area: output;
    min-height: 190px;
    max-height: 400px;
    border-top: 1px solid var(--border);
  }
  .short tg-program-output {
    min-height: 0;
  }
  .notice {
    margin: 12px;
  }
  .placeholder {
    padding: 24px;
  }
  @container (width < 760px) {
    .panes {
      grid-template: 'list' 220px 'editor' 250px 'output' auto / minmax(0, 1fr);
    }
    tg-experiment-list {
      border-right: none;
      border-bottom: 1px solid var(--border);
    }
    .hint {
      display: none !important;
    }
    .toolbar .push {
      margin-left: 0;
    }
  }
`;
