// Small controls that several panels draw.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Progress } from '../../../workers/inspector/contract.ts';
import { inputValue } from '../events.ts';
import { countText } from '../viewer/element-text.ts';

type Choices<Value> = readonly (readonly [Value, string])[];

export function segments<Value>(label: string, choices: Choices<Value>, chosen: Value, choose: (value: Value) => void) {
  return html`<div class="segments" role="group" aria-label=${label}>
    ${choices.map(
      ([value, text]) => html`<button aria-pressed=${value === chosen} @click=${() => choose(value)}>${text}</button>`,
    )}
  </div>`;
}

export function dropDown<Value>(label: string, choices: Choices<Value>, chosen: Value, choose: (value: Value) => void) {
  const change = (event: Event) => {
    const choice = choices[Number(inputValue(event))];
    if (choice) choose(choice[0]);
  };
  return html`<select aria-label=${label} @change=${change}>
    ${choices.map(([value, text], i) => html`<option value=${i} .selected=${live(value === chosen)}>${text}</option>`)}
  </select>`;
}

export function checkbox(label: unknown, checked: boolean, set: (checked: boolean) => void) {
  return html`<label
    ><input type="checkbox" .checked=${live(checked)} @change=${() => set(!checked)} />${label}</label
  >`;
}

/** Nothing, if all fit on one page. Its buttons keep the focus at either end, so they are never `disabled`. */
export function pager(noun: string, start: number, size: number, total: number, turn: (start: number) => void) {
  if (total <= size && start === 0) return nothing;
  const button = (label: string, to: number) => {
    const exists = to >= 0 && to < total;
    return html`<button class="small" aria-disabled=${!exists} @click=${() => exists && turn(to)}>${label}</button>`;
  };
  return html`<div class="row" role="group" aria-label="Pages of ${noun}">
    ${button('Previous', start - size)} ${button('Next', start + size)}
    <span class="muted">
      ${countText(start + 1)} to ${countText(Math.min(total, start + size))} of ${countText(total)} ${noun}
    </span>
  </div>`;
}

export function progressBar(label: string, progress: Progress | undefined, cancel: () => void) {
  return html`<div class="row note">
    <span role="status">${label}…</span>
    <progress aria-label=${label} max=${progress?.total || 1} value=${progress?.done ?? nothing}></progress>
    <span class="muted">${progress && `${countText(progress.done)} of ${countText(progress.total)} calls`}</span>
    <button class="small push" @click=${cancel}>Cancel</button>
  </div>`;
}

export const emptyState = (heading: string, ...details: unknown[]) =>
  html`<div class="empty">
    <h3>${heading}</h3>
    ${details.map((detail) => (detail ? html`<p>${detail}</p>` : nothing))}
  </div>`;

/** Lets a long Vulkan name wrap after its underscores, and not within a word. */
export const breakable = (text: string) => text.split(/(?<=_)/).map((word, i) => (i > 0 ? html`<wbr />${word}` : word));
