import { css } from 'lit';

export const demoLayout = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(400px, 35%, 520px) minmax(0, 1fr);
    gap: 10px;
    min-height: 0;
  }
  section {
    position: relative;
    grid-auto-rows: max-content;
    padding: 12px 16px 16px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: 10px;
    background: var(--surface);
  }
  section.outcome {
    --sticky-top: -12px;
    gap: 12px;
  }
  .outcome > h2 {
    margin-top: 6px;
  }
  .outcome[aria-busy='true'] tg-frame-flow {
    opacity: 0.5;
    transition: opacity 0s 0.3s;
  }
  .experiments {
    gap: 5px;
  }
  .experiments [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--selected);
    color: var(--accent);
  }
  /* Room for the longest, so that the controls under it stay where they are. */
  .lesson {
    min-height: calc(3lh + 16px);
  }
  .gist {
    display: none;
  }
  .play {
    width: 66px;
  }
  .figures {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .figures div {
    flex: 1 1 auto;
    padding: 5px 12px 6px;
    border-radius: 6px;
    background: var(--raised);
  }
  dt {
    color: var(--muted);
    font-size: 12px;
  }
  dd {
    font-size: 17px;
    font-weight: 600;
  }
  .verdict h2 {
    margin-bottom: 4px;
    color: var(--tone);
    font-size: 17px;
  }
  .verdict {
    overflow-wrap: anywhere;
  }
  @container page (width < 900px) {
    :host {
      grid-template: auto / minmax(0, 1fr);
    }
    section {
      padding-inline: 10px;
    }
    section.asks {
      overflow: visible;
    }
    .gist {
      position: sticky;
      bottom: 6px;
      display: block;
      box-shadow: 0 1px 6px #0005;
      font-weight: 600;
    }
    .lesson {
      min-height: calc(4lh + 16px);
    }
  }
`;
