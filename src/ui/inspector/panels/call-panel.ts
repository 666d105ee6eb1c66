import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { CallDetail, Table } from '../../../../workers/inspector/contract.ts';
import { LatestRequest } from '../../viewer/latest-request.ts';
import '../finding-card.ts';
import { callLink, contentsLink, specificationLink } from '../links.ts';
import '../value-tree.ts';
import { Panel } from './panel.ts';

/** One call: what it was given, what it gave back and what it touched. */
@customElement('tg-call-panel')
export class CallPanel extends Panel {
  private readonly call = new LatestRequest<CallDetail>(this);

  override willUpdate() {
    const { replay, place } = this;
    this.call.request([replay, place.point], () => replay.engine.call(place.point));
  }

  override render() {
    const call = this.call.value;
    if (!call) return nothing;
    const { row, args, output, findings, tables } = call;
    const faults = findings.flatMap(({ point, member }) => (point === row.point && member ? member : []));
    const prints = findings.filter(({ severity }) => severity === 'print');
    const section = (title: string, content: unknown) =>
      html`<section class="stack">
        <h3>${title}</h3>
        ${content}
      </section>`;
    return html`<div class="body">
      ${renderFacts(call)}
      ${args.length > 0 ? section('Arguments', html`<tg-value-tree .nodes=${args} .faults=${faults}></tg-value-tree>`) : nothing}
      ${output && section('Output', html`<tg-value-tree .nodes=${[output]}></tg-value-tree>`)}
      ${tables.map((table) => section(table.title, renderTable(table)))}
      ${
        prints.length > 0
          ? section(
              'Printed by the shader',
              prints.map((print) => html`<tg-finding-card .finding=${print} .place=${this.place}></tg-finding-card>`),
            )
          : nothing
      }
    </div>`;
  }
}

function renderFacts({ row, result, url, reads, writes, executions, labels }: CallDetail) {
  const { recordedAt, startedAt } = row;
  const facts: [string, unknown[]][] = [
    ['Result', result ? [html`<code>${result}</code>`] : []],
    ['Recorded by', recordedAt === undefined ? [] : [callLink(recordedAt)]],
    ['Started by', startedAt === undefined ? [] : [callLink(startedAt)]],
    [
      row.depth > 0 ? 'Also runs at' : 'Runs at',
      executions.filter((point) => point !== row.point).map((point) => callLink(point)),
    ],
    ['Inside', labels.length > 0 ? [labels.join(' › ')] : []],
    ['Reads', reads.map(contentsLink)],
    ['Writes', writes.map(contentsLink)],
    ['Script line', [row.line]],
    ['Reference', url ? [specificationLink(url, row.name)] : []],
  ];
  return html`<dl class="facts">
    ${facts.map(([name, values]) =>
      values.length > 0
        ? html`<dt>${name}</dt>
            <dd>${values}</dd>`
        : nothing,
    )}
  </dl>`;
}

function renderTable({ title, columns, rows }: Table) {
  return html`<table aria-label=${title}>
    <thead>
      <tr>
        ${columns.map((column) => html`<th scope="col">${column}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ({ cells, problem }) =>
          html`<tr class=${problem ? 'bad' : ''}>
            ${cells.map((cell) => html`<td class="mono">${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
