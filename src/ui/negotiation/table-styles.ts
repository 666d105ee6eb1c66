import { css } from 'lit';

export const tableStyles = css`
  :host {
    container-type: inline-size;
    overflow-wrap: anywhere;
  }
  .note code {
    display: block;
  }
  strong,
  li bdi {
    color: var(--text);
    font-weight: 600;
  }
  ul.row {
    gap: 5px;
  }
  li {
    padding: 1px 9px;
    border-radius: 10px;
    background: var(--tone-surface);
    color: var(--tone);
    font-size: 12px;
  }
  table {
    table-layout: fixed;
    font-size: 12px;
  }
  thead th {
    position: sticky;
    top: var(--sticky-top, 0);
    background: var(--surface);
    color: var(--text);
    font-weight: 600;
  }
  th.field {
    width: 31%;
  }
  .result {
    width: 21%;
  }
  .field code {
    color: var(--text);
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }
  .title th {
    background: var(--tone-surface, var(--raised));
    color: var(--tone, var(--text));
    font-weight: 600;
  }
  .ask {
    display: inline-block;
    /* A value that wraps would otherwise pull its row's other cells down to its last line. */
    baseline-source: first;
    margin: 1px 9px 1px -5px;
    padding: 0 5px;
    border-radius: 4px;
  }
  .decisive {
    background: var(--tone-surface, var(--selected));
    color: var(--tone, var(--accent));
    font-weight: 600;
  }
  .who,
  .ask .muted {
    color: var(--muted);
    font-weight: 400;
  }
  .implied {
    display: none;
  }
  /* Each row becomes a card, whose values carry their participants' names. */
  @container (width < 560px) {
    table,
    tbody,
    .title th {
      display: block;
      width: 100%;
    }
    thead,
    .silent {
      display: none;
    }
    tr {
      display: flex;
      flex-wrap: wrap;
      gap: 2px 0;
    }
    tr:not(.title) {
      padding: 5px 0;
      border-bottom: 1px solid var(--border);
    }
    tr:not(.title) > * {
      padding-block: 0;
      border: 0;
    }
    th.field {
      width: 60%;
      order: -2;
    }
    .result {
      width: 40%;
      order: -1;
      text-align: right;
    }
    .bad th.field {
      width: 100%;
    }
    .bad .result {
      display: none;
    }
    .implied {
      display: inline;
    }
  }
`;
