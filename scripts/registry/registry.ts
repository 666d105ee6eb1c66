import { both, parseDepends, type Alternatives } from './requirements.ts';
import { attribute, children, childText, nameOf, type Element } from './xml.ts';

const EXTENSION_ENUM_BASE = 1_000_000_000n;
const ENUMS_PER_EXTENSION = 1000n;

function enumValue(element: Element, extensionNumber?: string): bigint | undefined {
  const [value, bit, offset] = ['value', 'bitpos', 'offset'].map((name) => attribute(element, name));
  if (bit !== undefined) return 1n << BigInt(bit);
  if (offset !== undefined) {
    const extension = BigInt(attribute(element, 'extnumber') ?? extensionNumber ?? 0);
    const magnitude = EXTENSION_ENUM_BASE + (extension - 1n) * ENUMS_PER_EXTENSION + BigInt(offset);
    return attribute(element, 'dir') === '-' ? -magnitude : magnitude;
  }
  const inverted = value?.match(/^\(~(\d+)(U|ULL)\)$/);
  if (inverted) return BigInt.asUintN(inverted[2] === 'U' ? 32 : 64, ~BigInt(inverted[1] ?? 0));
  return value !== undefined && /^(-?\d+|0x[\da-f]+)$/i.test(value) ? BigInt(value) : undefined;
}

const byName = (elements: Element[]) => new Map(elements.map((element) => [nameOf(element), element]));

/** vk.xml, indexed by name. */
export class Registry {
  readonly types: Map<string, Element>;
  readonly commands: Map<string, Element>;
  readonly extensions: Map<string, Element>;
  /** Values by name, for each enum and for 'API Constants'. */
  readonly enums = new Map<string, Map<string, bigint>>();
  /** The name that each alias of a type or a value stands for. */
  readonly aliases = new Map<string, string>();
  private readonly providers = new Map<string, Alternatives>();

  constructor(readonly root: Element) {
    this.types = byName(children(root, 'types', 'type'));
    this.commands = byName(children(root, 'commands', 'command'));
    this.extensions = byName(children(root, 'extensions', 'extension'));
    for (const [name, type] of this.types) this.noteAlias(name, type);
    for (const group of children(root, 'enums')) {
      this.enums.set(nameOf(group), new Map());
      for (const value of children(group, 'enum')) this.addValue(nameOf(group), value);
    }
    for (const provider of [...children(root, 'feature'), ...this.extensions.values()]) this.addProvider(provider);
    for (const alias of this.aliases.keys()) {
      const target = this.canonical(alias);
      // A value with no provider of its own is in Vulkan 1.0, whatever its aliases need.
      if (this.providers.has(target)) this.provide(target, this.providers.get(alias) ?? []);
    }
  }

  canonical(name: string): string {
    const target = this.aliases.get(name);
    return target === undefined ? name : this.canonical(target);
  }

  type(name: string): Element {
    const type = this.types.get(this.canonical(name));
    if (!type) throw new Error(`vk.xml has no type ${name}.`);
    return type;
  }

  /** Types and commands that nothing provides belong to disabled extensions. */
  isProvided(name: string): boolean {
    return this.providers.has(name);
  }

  requirementOf(name: string): Alternatives {
    return this.providers.get(name) ?? [[]];
  }

  /** The handle types above this one, nearest first. */
  ancestorsOf(handle: string): string[] {
    const parent = attribute(this.type(handle), 'parent');
    return parent === undefined ? [] : [parent, ...this.ancestorsOf(parent)];
  }

  get headerVersion(): string {
    const patch = this.type('VK_HEADER_VERSION').textContent?.match(/\d+\s*$/)?.[0];
    const latest = children(this.root, 'feature').map((feature) => attribute(feature, 'number'));
    return `${latest.at(-1)}.${patch}`;
  }

  /** The C type behind a typedef such as VkDeviceSize. */
  underlyingType(name: string): string {
    const type = this.type(name);
    const below = attribute(type, 'category') === 'basetype' ? childText(type, 'type') : undefined;
    return below ?? name;
  }

  private addProvider(provider: Element): void {
    for (const block of children(provider, 'require')) {
      const needs = both(parseDepends(nameOf(provider)), parseDepends(attribute(block, 'depends')));
      for (const item of [...children(block, 'type'), ...children(block, 'command')]) this.provide(nameOf(item), needs);
      for (const value of children(block, 'enum')) {
        const group = attribute(value, 'extends');
        if (group === undefined) continue;
        this.addValue(this.canonical(group), value, attribute(provider, 'number'));
        this.provide(nameOf(value), needs);
      }
    }
  }

  private provide(name: string, needs: Alternatives): void {
    this.providers.set(name, [...(this.providers.get(name) ?? []), ...needs]);
  }

  private addValue(group: string, element: Element, extensionNumber?: string): void {
    this.noteAlias(nameOf(element), element);
    const value = enumValue(element, extensionNumber);
    if (value !== undefined) this.enums.get(group)?.set(nameOf(element), value);
  }

  private noteAlias(name: string, element: Element): void {
    const target = attribute(element, 'alias');
    if (target !== undefined) this.aliases.set(name, target);
  }
}
