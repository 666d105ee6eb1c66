import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { elementFormats, elementSize, formatInfo, type ElementFormat } from '../../formats/element-formats.ts';

const SIZES = [...new Set(elementFormats.map(elementSize))];

/** The contents of a `<select>` of every format, grouped by element size. */
export function formatOptions(chosen: ElementFormat) {
  const option = (format: ElementFormat) =>
    html`<option value=${format} title=${format} .selected=${live(format === chosen)}>
      ${formatInfo(format).label}
    </option>`;
  return SIZES.map(
    (size) =>
      html`<optgroup label="${8 * size} bits">
        ${elementFormats.filter((format) => elementSize(format) === size).map(option)}
      </optgroup>`,
  );
}
