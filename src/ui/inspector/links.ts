import { html, nothing } from 'lit';
import type { ObjectRef, Point } from '../../../workers/inspector/contract.ts';
import { jump, type Move } from './place.ts';
import { objectName, shortType } from './text.ts';

export function link(label: unknown, move: Move, kind = 'link') {
  return html`<button class=${kind} @click=${({ target }: Event) => jump(target, move)}>${label}</button>`;
}

export const objectLabel = (object: ObjectRef) =>
  html`${object.name ? html`<span class="type">${shortType(object.type)}</span> ` : nothing}<bdi
      >${objectName(object)}</bdi
    >`;

export const objectLink = (object: ObjectRef, move: Move = { panel: 'objects', object: object.id }) =>
  link(objectLabel(object), move, 'handle');

export const contentsLink = (object: ObjectRef) => objectLink(object, { panel: 'contents', subject: object.id });

/** People count rows from 1. */
export const pointText = (point: Point) => `#${point + 1}`;

export const callLink = (point: Point, name = '') =>
  link(`${pointText(point)} ${name}`.trim(), { point, panel: 'call' });

/** An address from a file must not run script in the page. */
export function specificationLink(url: string | undefined, label: string) {
  if (!url?.startsWith('https://')) return html`<span>${label}</span>`;
  return html`<a href=${url} target="_blank" rel="noreferrer" title="Read this in the specification">${label}</a>`;
}
