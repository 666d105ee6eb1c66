import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Point, ShaderText } from '../../../../workers/inspector/contract.ts';
import type { Replay } from '../place.ts';
import '../shader-view.ts';
import { DispatchPanel } from './dispatch-panel.ts';

/** The shader that a dispatch ran, with what it found on its lines. */
@customElement('tg-shader-panel')
export class ShaderPanel extends DispatchPanel<ShaderText> {
  static override styles = [
    DispatchPanel.styles,
    css`
      :host,
      .body {
        display: flex;
        flex-direction: column;
      }
      .body,
      tg-shader-view {
        flex: 1;
      }
      .body {
        gap: 10px;
        padding-block: 12px 16px;
      }
    `,
  ];

  protected load({ engine }: Replay, point: Point) {
    return engine.shader({ point });
  }

  protected renderDispatch(shader: ShaderText) {
    return html`<tg-shader-view .shader=${shader}></tg-shader-view>`;
  }
}
