import { DOMParser, type Element } from '@xmldom/xmldom';

export type { Element };

export function parseXml(text: string): Element {
  const root = new DOMParser().parseFromString(text, 'text/xml').documentElement;
  if (root?.tagName !== 'registry') throw new Error('This is not vk.xml: its root is not <registry>.');
  return root;
}

export function attribute(element: Element, name: string): string | undefined {
  return element.getAttribute(name) || undefined;
}

export function listAttribute(element: Element, name: string): string[] {
  return attribute(element, name)?.split(',') ?? [];
}

/** The elements at the end of a path of tag names, without those that belong to Vulkan SC alone. */
export function children(parent: Element, tag: string, ...deeper: string[]): Element[] {
  const found = [...parent.childNodes]
    .filter((node): node is Element => node.nodeName === tag)
    .filter(
      (element) =>
        (attribute(element, 'api') ?? attribute(element, 'supported'))?.split(',').includes('vulkan') ?? true,
    );
  const [next, ...rest] = deeper;
  return next === undefined ? found : found.flatMap((element) => children(element, next, ...rest));
}

export function childText(parent: Element, tag: string): string | undefined {
  return children(parent, tag)[0]?.textContent ?? undefined;
}

export function nameOf(element: Element): string {
  const prototype = children(element, 'proto')[0];
  const name = attribute(element, 'name') ?? childText(prototype ?? element, 'name');
  if (name === undefined) throw new Error(`<${element.tagName}> on line ${element.lineNumber} has no name.`);
  return name;
}

/** A declaration as C has it, without its comment. */
export function declarationOf(element: Element): string {
  return [...element.childNodes].map((node) => (node.nodeName === 'comment' ? '' : node.textContent)).join('');
}
