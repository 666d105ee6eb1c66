import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { DecodedBytes, DescriptorComparison } from '../../../workers/inspector/contract.ts';
import './decoded-bytes.ts';
import { callLink, objectLink } from './links.ts';
import { inspectorStyles } from './styles.ts';
import { descriptorTypeText } from './text.ts';

/** A descriptor's bytes as they were captured, beside those that a replay gave. */
@customElement('tg-descriptor-comparison')
export class DescriptorComparisonElement extends LitElement {
  @property({ attribute: false }) comparison!: DescriptorComparison;
  @property() replayLabel = 'At replay';

  static override styles = [
    inspectorStyles,
    css`
      .sides {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
        gap: 12px 20px;
      }
    `,
  ];

  override render() {
    const { point, descriptorType, objects, captured, replayed, same } = this.comparison;
    const side = (label: string, decoded: DecodedBytes, other?: DecodedBytes) =>
      html`<div class="stack">
        <h3>${label}</h3>
        <tg-decoded-bytes label=${label} .decoded=${decoded} .other=${other?.bytes}></tg-decoded-bytes>
      </div>`;
    return html`<div class="stack">
      <p class="row">
        <span>The ${descriptorTypeText(descriptorType)} descriptor from ${callLink(point)}</span>
        ${objects.slice(0, 1).map((object) => objectLink(object))}
        ${captured ? html`<span class="badge ${same ? 'good' : 'bad'}">${same ? 'same bytes' : 'broken'}</span>` : nothing}
      </p>
      <div class="sides">
        ${captured && side('At capture', captured, replayed)} ${side(this.replayLabel, replayed, captured)}
      </div>
    </div>`;
  }
}
