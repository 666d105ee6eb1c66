import { html } from 'lit';

export const downloadIcon = html`<svg viewBox="0 0 14 14" width="14" height="14" aria-hidden="true">
  <path d="M7 1v8M3.5 6 7 9.5 10.5 6M2 12.5h10" fill="none" stroke="currentcolor" stroke-width="1.4" />
</svg>`;

/** Long enough for any browser to have begun reading the file. */
const URL_LIFETIME_MS = 60_000;

export function downloadFile(name: string, bytes: Uint8Array<ArrayBuffer>): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}
