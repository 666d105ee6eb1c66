import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ShelfPane } from '../playground/shelf-pane.ts';
import type { ScenarioState } from './scenario-state.ts';

/** A scenario's outputs in the viewer. */
@customElement('tg-scenario-outputs')
export class ScenarioOutputs extends ShelfPane {
  /** It changes in place, so every render of the page is one of this pane. */
  @property({ attribute: false, hasChanged: () => true }) state!: ScenarioState;

  protected get shelf() {
    return this.state.shelf;
  }

  protected renderEmpty() {
    if (this.state.status.kind === 'running') return html`<p>Playing the scenario…</p>`;
    return html`<h2>No output on show</h2>
      <p>When a scenario has run to its end, each resource that has a <code>dst</code> appears here.</p>`;
  }
}
