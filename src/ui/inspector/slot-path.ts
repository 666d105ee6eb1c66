import { css, html, nothing } from 'lit';
import type { BindingInfo, SetInfo, Slot } from '../../../workers/inspector/contract.ts';
import { objectLink } from './links.ts';
import { hexText, objectName, shortType } from './text.ts';

const SOURCES: Record<SetInfo['source'], string> = {
  'descriptor-buffer': 'Descriptor buffer',
  'descriptor-set': 'Descriptor set',
  'push-descriptors': 'Push descriptors',
  'embedded-samplers': 'Embedded samplers',
};

export const pathStyles = css`
  .path {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 0;
  }
  .path li {
    display: flex;
    align-items: center;
    max-width: 100%;
  }
  .path li + li::before {
    content: '→' / '';
    padding: 0 3px;
    color: var(--muted);
  }
  .path li + li:has(.beside)::before {
    content: '+' / '';
  }
  .stop {
    display: grid;
    align-content: start;
    align-self: stretch;
    min-width: 0;
    padding: 3px 8px 4px;
    border: 1px solid var(--tone, var(--border));
    border-radius: 6px;
    background: var(--tone-surface, var(--raised));
  }
  .stop small {
    color: var(--tone, var(--muted));
    font-size: 11px;
  }
  .stop button.handle {
    padding: 0;
    border: 0;
    background: none;
    line-height: 1.5;
  }
  .stop .type {
    display: none;
  }
`;

/** From the buffer or set, by way of the offsets, down to the memory that a descriptor leads to. */
export function renderPath(set: SetInfo, binding: BindingInfo, slot: Slot, point: number) {
  const stop = (title: string, content: unknown, tone = '') =>
    html`<li>
      <div class="stop ${tone}"><small>${title}</small><span class="mono">${content}</span></div>
    </li>`;
  const plus = (offset: number | undefined, otherwise: string) =>
    offset === undefined ? otherwise : `+ ${hexText(offset)}`;
  const { element, state, objects, parts } = slot;
  const source = SOURCES[set.source] + (set.bufferIndex === undefined ? '' : ` ${set.bufferIndex}`);
  const span = parts.map(({ offset }) => hexText(offset)).join(' and ');
  const tone = slot.faulted ? 'bad' : state === 'bad' ? 'caution' : 'good';
  return html`<ol class="path" aria-label="The way to the resource">
    ${stop(source, set.holder ? objectLink(set.holder) : 'command buffer')}
    ${stop(`Set ${set.set}`, plus(set.offset, set.layout ? objectName(set.layout) : '–'))}
    ${stop(`Binding ${binding.binding}`, plus(binding.offset, binding.variable))}
    ${
      binding.count > 1
        ? stop(`Element ${element}`, binding.stride ? `+ ${element} × ${binding.stride}` : `of ${binding.count}`)
        : nothing
    }
    ${span ? stop(state === 'valid' ? 'Bytes' : `Bytes, ${state}`, `at ${span}`, tone) : nothing}
    ${objects.map(({ destroyed = Infinity, ...object }) =>
      destroyed <= point
        ? stop(`${shortType(object.type)}, destroyed`, objectLink(object), 'bad')
        : stop(
            shortType(object.type),
            objectLink(object),
            object.type === 'VkSampler' && objects.length > 1 ? 'beside' : '',
          ),
    )}
  </ol>`;
}
