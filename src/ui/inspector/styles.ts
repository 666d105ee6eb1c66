import { css } from 'lit';
import { baseStyles } from '../styles.ts';

/** What the inspector's elements share. */
export const inspectorStyles = [
  baseStyles,
  css`
    :host {
      --selected: light-dark(#e3f3f1, #17332f);
      --warning-surface: light-dark(#fdf6e3, #322a16);
      --blue: light-dark(#3d53c4, #9db2ff);
      --pink: light-dark(#a82c62, #f78fb8);
      --violet: light-dark(#7a3cc0, #c9a5ff);
      --green: light-dark(#1c6f31, #7fd88f);
    }
    .bad {
      --tone: var(--danger);
      --tone-surface: var(--danger-surface);
    }
    .caution {
      --tone: var(--warning);
      --tone-surface: var(--warning-surface);
    }
    .good {
      --tone: var(--accent);
      --tone-surface: var(--selected);
    }
    .plain {
      --tone: var(--muted);
      --tone-surface: var(--raised);
    }
    h2 {
      font-size: 15px;
      font-weight: 600;
    }
    ul,
    ol {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    .stack {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      gap: 8px;
    }
    .clip {
      min-width: 0;
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .badge {
      flex: none;
      padding: 0 7px;
      border-radius: 9px;
      background: var(--tone-surface, var(--raised));
      color: var(--tone, var(--muted));
      font:
        600 11px/18px Inter,
        system-ui,
        sans-serif;
      white-space: nowrap;
    }
    .note {
      padding: 8px 12px;
      border-left: 3px solid var(--tone, var(--accent));
      border-radius: 4px;
      background: var(--tone-surface, var(--raised));
      overflow-wrap: anywhere;
    }
    .empty {
      display: grid;
      justify-items: center;
      gap: 10px;
      max-width: 480px;
      margin: auto;
      padding: 48px 20px;
      color: var(--muted);
      text-align: center;
      overflow-wrap: anywhere;
    }
    .empty h2,
    .empty h3 {
      color: var(--text);
      font-size: 15px;
      letter-spacing: 0;
      text-transform: none;
    }
    button.link,
    button.handle {
      max-width: 100%;
      height: auto;
      padding: 0;
      border: 0;
      border-radius: 3px;
      background: none;
      color: var(--accent);
      font: inherit;
      text-align: left;
      white-space: normal;
      overflow-wrap: anywhere;
    }
    button.link {
      text-decoration: underline;
      text-decoration-color: color-mix(in srgb, currentcolor 40%, transparent);
      text-underline-offset: 2px;
    }
    button.handle {
      padding: 0 6px;
      border: 1px solid var(--border);
      border-radius: 4px;
      background: var(--surface);
      font: 12px/20px var(--mono);
    }
    .type {
      color: var(--muted);
    }
    button.small {
      height: 24px;
      padding: 0 8px;
      font-size: 12px;
    }
    button[aria-disabled='true'] {
      opacity: 0.45;
      cursor: default;
    }
    .segments {
      display: inline-flex;
      flex-wrap: wrap;
      padding: 2px;
      border-radius: 8px;
      background: var(--border);
    }
    .segments button {
      height: 24px;
      padding: 0 9px;
      border-color: transparent;
      background: none;
    }
    .segments [aria-pressed='true'] {
      background: var(--surface);
      color: var(--accent);
      box-shadow: 0 1px 2px #0003;
    }
    table {
      width: 100%;
      border-collapse: collapse;
    }
    th,
    td {
      padding: 4px 8px;
      border-bottom: 1px solid var(--border);
      text-align: left;
      vertical-align: baseline;
    }
    th {
      color: var(--muted);
      font-size: 12px;
      font-weight: 500;
    }
    td.mono {
      overflow-wrap: anywhere;
    }
    .number {
      text-align: right;
      white-space: nowrap;
    }
    tr.bad,
    tr.caution {
      background: var(--tone-surface);
    }
    dl.facts {
      display: grid;
      grid-template-columns: fit-content(40%) minmax(0, 1fr);
      align-items: baseline;
      gap: 5px 14px;
    }
    dl.facts dt {
      color: var(--muted);
    }
    dl.facts dd {
      display: flex;
      flex-wrap: wrap;
      align-items: baseline;
      gap: 4px 8px;
      overflow-wrap: anywhere;
    }
    progress {
      accent-color: var(--accent);
    }
    kbd {
      padding: 0 5px;
      border: 1px solid var(--control-border);
      border-radius: 4px;
      font: 11px/16px var(--mono);
    }
  `,
];
