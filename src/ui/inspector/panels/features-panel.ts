import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Variation } from '../../../../workers/inspector/contract.ts';
import { checkbox, dropDown } from '../controls.ts';
import { link } from '../links.ts';
import { isVaried } from '../session.ts';
import '../trial-view.ts';
import { Panel } from './panel.ts';

const keyOf = ({ featuresOff = [], profile }: Variation) => JSON.stringify([featuresOff.toSorted(), profile]);

/** Takes features away, or picks another device, to see which call then fails. */
@customElement('tg-features-panel')
export class FeaturesPanel extends Panel {
  @state() private variation: Variation = {};

  static override styles = [
    Panel.styles,
    css`
      .halves {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 18px 28px;
      }
      .choices {
        gap: 18px;
      }
      select {
        justify-self: start;
        max-width: 100%;
      }
      li label {
        min-height: 24px;
        font: 12px var(--mono);
        overflow-wrap: anywhere;
      }
      .outcome {
        position: sticky;
        top: 14px;
        align-self: start;
      }
      /* The outcome comes under the list, and has to stay in sight. */
      @container (width < 720px) {
        ul {
          max-height: 204px;
          padding: 0 4px;
          overflow: auto;
          border: 1px solid var(--border);
          border-radius: 6px;
        }
      }
      @container (width >= 720px) {
        .halves {
          grid-template-columns: fit-content(360px) minmax(0, 1fr);
        }
        .choices {
          min-width: 260px;
        }
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('replay')) this.variation = this.replay.overview.variation;
  }

  override render() {
    const { variation } = this;
    const { features, profiles, kind } = this.replay.overview;
    const { featuresOff = [], profile } = variation;
    const vary = (changes: Variation) => (this.variation = { ...variation, ...changes });
    const setFeature = (feature: string, isOn: boolean) =>
      vary({ featuresOff: isOn ? featuresOff.filter((other) => other !== feature) : [...featuresOff, feature] });
    const choices = [
      [undefined, kind === 'capture' ? 'As recorded' : 'As opened'] as const,
      ...profiles.map(({ name }) => [name, name] as const),
    ];
    return html`<div class="body">
      <div class="halves">
        <div class="stack choices">
          <section class="stack">
            <h3>Profile</h3>
            ${dropDown<string | undefined>('Profile', choices, profile, (profile) => vary({ profile }))}
            <p class="muted">
              ${profiles.find(({ name }) => name === profile)?.description ?? this.replay.overview.deviceName}
            </p>
          </section>
          <section class="stack">
            <h3>Features that the program enables</h3>
            ${features.length === 0 ? html`<p class="muted">None.</p>` : nothing}
            <ul>
              ${features.map(
                (feature) =>
                  html`<li>
                    ${checkbox(feature, !featuresOff.includes(feature), (isOn) => setFeature(feature, isOn))}
                  </li>`,
              )}
            </ul>
          </section>
        </div>
        <section class="stack outcome">
          <h3>What would break</h3>
          ${this.renderOutcome()}
        </section>
      </div>
    </div>`;
  }

  private renderOutcome() {
    const { replay, variation } = this;
    if (isVaried(variation) && keyOf(variation) !== keyOf(replay.overview.variation)) {
      return html`<tg-trial-view .replay=${replay} .variation=${variation}></tg-trial-view>`;
    }
    if (isVaried(variation)) {
      return html`<p class="note plain">
        Every panel shows this replay already. ${link('See its findings', { panel: 'findings' })}
      </p>`;
    }
    return html`<p class="note plain">
      Turn a feature off, or pick another profile. The program is replayed that way, and the first call that then fails
      is shown here.
    </p>`;
  }
}
