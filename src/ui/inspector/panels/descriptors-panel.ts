import { css, html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { BindingInfo, DispatchDetail, Point, SetInfo, Slot } from '../../../../workers/inspector/contract.ts';
import { shapeText } from '../../viewer/element-text.ts';
import '../binding-view.ts';
import '../decoded-bytes.ts';
import { objectLabel, objectLink } from '../links.ts';
import { step, type Replay } from '../place.ts';
import { descriptorTypeText, plural } from '../text.ts';
import { DispatchPanel } from './dispatch-panel.ts';

interface Line {
  set: SetInfo;
  binding: BindingInfo;
  first?: Slot;
  badCount: number;
}

interface Detail extends DispatchDetail {
  lines: Line[];
}

/** A dispatch's bindings, and for one of them the way from the descriptor buffer to the resource. */
@customElement('tg-descriptors-panel')
export class DescriptorsPanel extends DispatchPanel<Detail> {
  static override styles = [
    DispatchPanel.styles,
    css`
      .body {
        gap: 14px;
        padding-top: 8px;
      }
      .shape {
        gap: 4px 18px;
      }
      tbody tr {
        cursor: pointer;
      }
      tbody tr:hover {
        background: var(--raised);
      }
      tbody tr.chosen {
        background: var(--selected);
        box-shadow: inset 3px 0 var(--accent);
      }
      .place {
        white-space: nowrap;
      }
      td button.link {
        width: max-content;
        max-width: 32cqw;
      }
      tg-decoded-bytes {
        max-width: 520px;
      }
      @container (width < 760px) {
        .optional {
          display: none;
        }
      }
    `,
  ];

  protected async load({ engine }: Replay, point: Point): Promise<Detail> {
    const detail = await engine.dispatch(point);
    const lineOf = async (set: SetInfo, binding: BindingInfo): Promise<Line> => {
      const request = { point, set: set.set, binding: binding.binding, start: 0, count: 1 };
      const [all, bad] = await Promise.all([engine.slots(request), engine.slots({ ...request, onlyBad: true })]);
      return { set, binding, first: all.items[0], badCount: bad.total };
    };
    const lines = detail.sets.flatMap((set) => set.bindings.map((binding) => lineOf(set, binding)));
    return { ...detail, lines: await Promise.all(lines) };
  }

  protected renderDispatch({ pipeline, groups, workgroupSize, lines, pushConstants }: Detail, point: Point) {
    const { slot } = this.place;
    const asked = lines.find(({ set, binding }) => set.set === slot?.set && binding.binding === slot.binding);
    const chosen = asked ?? lines.find(({ binding }) => binding.faulted.length > 0) ?? lines[0];
    const element = asked && slot && slot.element < asked.binding.count ? slot.element : chosen?.binding.faulted[0];
    return html` ${
        chosen
          ? html`${this.renderLines(lines, chosen)}
              <tg-binding-view
                .replay=${this.replay}
                .point=${point}
                .set=${chosen.set}
                .binding=${chosen.binding}
                .element=${element ?? 0}
              ></tg-binding-view>`
          : html`<p class="muted">This shader uses no descriptor.</p>`
      }
      ${
        pushConstants &&
        html`<section class="stack">
          <h3>Push constants</h3>
          <tg-decoded-bytes label="Push constants" .decoded=${pushConstants}></tg-decoded-bytes>
        </section>`
      }
      <div class="row shape">
        ${objectLink(pipeline)}
        <span><span class="muted">Workgroups</span> ${shapeText(groups)}</span>
        <span><span class="muted">Workgroup size</span> ${shapeText(workgroupSize)}</span>
      </div>`;
  }

  private renderLines(lines: readonly Line[], chosen: Line) {
    return html`<table aria-label="Bindings">
      <thead>
        <tr>
          <th scope="col" class="place">Set, binding</th>
          <th scope="col">Variable</th>
          <th scope="col" class="optional">Shader type</th>
          <th scope="col" class="optional">Access</th>
          <th scope="col">Holds</th>
        </tr>
      </thead>
      <tbody>
        ${lines.map((line) => this.renderLine(line, line === chosen))}
      </tbody>
    </table>`;
  }

  private renderLine({ set, binding, first, badCount }: Line, isChosen: boolean) {
    const { variable, shaderType, descriptorType, count, reads, writes, faulted } = binding;
    const choose = () => step(this, { slot: { set: set.set, binding: binding.binding, element: faulted[0] ?? 0 } });
    const [target] = first?.objects ?? [];
    const single = target ? html`<span class="mono">${objectLabel(target)}</span>` : badCount === 0 ? first?.text : '';
    const tone = faulted.length > 0 ? 'bad' : 'caution';
    const verdict = `${count > 1 ? `${badCount} ` : ''}bad${faulted.length > 0 ? '' : ', not reached'}`;
    return html`<tr class=${isChosen ? 'chosen' : ''} @click=${choose}>
      <td class="mono place">${set.set}, ${binding.binding}</td>
      <td class="mono">
        <button class="link" aria-pressed=${isChosen}>${variable || 'unnamed'}${count > 1 ? `[${count}]` : ''}</button>
      </td>
      <td class="mono optional">${shaderType}</td>
      <td class="optional">
        ${[reads && 'read', writes && 'write'].filter(Boolean).join(', ') || (descriptorType === 'VK_DESCRIPTOR_TYPE_SAMPLER' ? 'sample' : 'size only')}
      </td>
      <td>
        ${count > 1 ? plural(count, `${descriptorTypeText(descriptorType)} descriptor`) : single}
        ${badCount + faulted.length > 0 ? html`<span class="badge ${tone}">${badCount > 0 ? verdict : 'at fault'}</span>` : nothing}
      </td>
    </tr>`;
  }
}
