import { css, LitElement, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import type { Place, Replay } from '../place.ts';
import { inspectorStyles } from '../styles.ts';

/** Shows one side of a replay, as it is at `place`. It moves the user by `jump` and `step`. */
export abstract class Panel extends LitElement {
  /** It never changes: another replay gets new panels. */
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) place!: Place;

  static override styles: CSSResultGroup = [
    inspectorStyles,
    css`
      :host {
        container-type: inline-size;
      }
      .body {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 18px;
        padding: 14px 16px 20px;
      }
      @container (width < 480px) {
        .body {
          padding-inline: 10px;
        }
      }
    `,
  ];
}
