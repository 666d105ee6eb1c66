import type { Resource, Site } from '../../spirv/reflection.ts';

export function describeResource({ name, set, binding }: Resource): string {
  return `${name ? JSON.stringify(name) : 'the variable'} (set ${set}, binding ${binding})`;
}

export function describeElement(resource: Resource, element: number): string {
  return `${resource.arrayLength === undefined ? '' : `element ${element} of `}${describeResource(resource)}`;
}

export function describeSite({ line, included, wordOffset }: Pick<Site, 'line' | 'included' | 'wordOffset'>): string {
  if (included) return `line ${included.line} of ${included.file}`;
  return line === undefined ? `word ${wordOffset} of the shader` : `line ${line} of the shader`;
}
