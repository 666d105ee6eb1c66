import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { elementFormats, elementSize, formatInfo, type ElementFormat } from '../../formats/element-formats.ts';

/** The contents of a `<select>` of formats, grouped by element size. */
export function formatOptions(chosen: ElementFormat, formats: readonly ElementFormat[] = elementFormats) {
  const option = (format: ElementFormat) =>
    html`<option value=${format} title=${format} .selected=${live(format === chosen)}>
      ${formatInfo(format).label}
    </option>`;
  return [...new Set(formats.map(elementSize))].map(
    (size) =>
      html`<optgroup label="${8 * size} bits">
        ${formats.filter((format) => elementSize(format) === size).map(option)}
      </optgroup>`,
  );
}
