import { css } from 'lit';

export const dialogStyles = css`
  :host {
    display: contents;
  }
  dialog {
    width: min(var(--width, 440px), 100vw - 24px);
    max-width: none;
    padding: 20px;
    border: 1px solid var(--border);
    border-radius: 12px;
    background: var(--surface);
    color: inherit;
    box-shadow: 0 20px 60px #0005;
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: #0007;
  }
  form {
    display: grid;
    gap: 12px;
  }
  h2 {
    font-size: 15px;
  }
  .arrays {
    display: grid;
    max-height: 45vh;
    overflow: auto;
  }
  .arrays label {
    padding: 5px 4px;
    border-radius: 4px;
  }
  .arrays label:hover {
    background: var(--raised);
  }
  .arrays .muted {
    flex: none;
  }
  [role='alert'] {
    color: var(--danger);
  }
`;
