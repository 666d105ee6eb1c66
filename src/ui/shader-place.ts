import { css, html, nothing } from 'lit';
import type { ShaderPlace } from '../../workers/playground/contract.ts';
import { indexText } from './viewer/element-text.ts';

export const placeStyles = css`
  .place {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin-top: 4px;
  }
  .fact,
  button.fact {
    height: auto;
    padding: 0 6px;
    border: 1px solid var(--border);
    border-radius: 4px;
    background: var(--surface);
    color: var(--text);
    font: 11px/18px var(--mono);
  }
  button.fact {
    border-color: var(--control-border);
    color: var(--accent);
  }
`;

/** All that is known of a place but its line, as in `set 0`. */
export function placeFacts(place: ShaderPlace) {
  const { line, included, wordOffset, set, binding, element, invocation, coordinates } = place;
  const facts = {
    in: included && `${included.file}:${included.line}`,
    word: line === undefined && !included ? wordOffset : undefined,
    set,
    binding,
    element,
    invocation: indexText(invocation),
    coordinates: coordinates && indexText(coordinates),
  };
  return Object.entries(facts).flatMap(([name, value]) => (value === undefined ? [] : [`${name} ${value}`]));
}

export function lineButton(line: number, linked: boolean) {
  if (!linked) return html`<span class="fact">shader line ${line}</span>`;
  const request = ({ target }: Event) =>
    target?.dispatchEvent(new CustomEvent('line-request', { detail: line, bubbles: true, composed: true }));
  return html`<button class="fact" @click=${request}>Line ${line}</button>`;
}

export function renderPlace(place: ShaderPlace, linked: boolean) {
  return html`<div class="place">
    ${place.line === undefined ? nothing : lineButton(place.line, linked)}
    ${placeFacts(place).map((fact) => html`<span class="fact">${fact}</span> `)}
  </div>`;
}
