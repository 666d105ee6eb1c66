import type { Shader, Site } from '../reflection.ts';
import { AddressAccess } from './address-access.ts';
import type { AccessBits, AtomicOperation, Backend, ImageInputs, Scope } from './backend.ts';
import { UNKNOWN, type Bounds } from './bounds.ts';
import { BufferAccess } from './buffer-access.ts';
import { boundCoordinates } from './coordinate-bounds.ts';
import { DescriptorAccess, parameterWord } from './descriptor-access.ts';
import { FaultWriter } from './faults.ts';
import { ImageAccess } from './image-access.ts';
import type { SamplerPart } from './image-layout.ts';
import {
  hasLevels,
  isImage,
  PARAMETER,
  parameterLayout,
  targetsOf,
  type ParameterLayout,
  type PipelineLayout,
} from './layout.ts';
import { choose, Library, memoryName } from './library.ts';
import { PAGE_WORDS, type Fault } from './report-layout.ts';
import { TensorAccess } from './tensor-access.ts';

/**
 * The backend for one pipeline. Binding 0 is the uniform buffer; then come the slots of memory, the table if there
 * are dynamic indices, mip levels or device addresses, and the page of reports if anything can be reported.
 */
export class WgslBackend implements Backend {
  private readonly library: Library;
  private readonly faultWriter: FaultWriter;
  private readonly parameters: ParameterLayout;
  private readonly descriptors = new Map<Site, DescriptorAccess>();
  private readonly coordinateBounds: ReadonlyMap<Site, readonly Bounds[]>;
  private prints = false;

  constructor(
    shader: Shader,
    private readonly layout: PipelineLayout,
  ) {
    const targets = targetsOf(shader);
    this.library = new Library(layout);
    this.faultWriter = new FaultWriter(this.library, shader, layout.uniformSites);
    this.parameters = parameterLayout(shader, targets);
    for (const [at, target] of targets.entries()) {
      const [targetLayout, entry] = [layout.targets[at], this.parameters.entries[at]];
      if (!targetLayout || entry === undefined) throw new RangeError('The layout belongs to another shader.');
      const access = new DescriptorAccess(this.library, this.faultWriter, target, targetLayout, entry);
      for (const site of target.sites) this.descriptors.set(site, access);
    }
    const knowsShapes = [...this.descriptors.values()].some(({ knowsShape }) => knowsShape);
    const size = (site: Site, axis: number) => this.descriptorAt(site).boundSize(axis);
    this.coordinateBounds = knowsShapes ? boundCoordinates(shader, { groups: layout.groups, size }) : new Map();
  }

  get faults(): readonly Fault[] {
    return this.faultWriter.faults;
  }

  get usesReports(): boolean {
    return this.prints || this.faults.length > 0;
  }

  get usesTable(): boolean {
    const readsTable = this.library.has('tg_image_level') || this.library.has('tg_locate_address');
    return readsTable || [...this.descriptors.values()].some(({ isArray }) => isArray);
  }

  /** The answer to a size query, if it is always the same and can report nothing. */
  fixedSize(site: Site, axis: number): number | undefined {
    const descriptor = this.descriptorAt(site);
    const { least, most } = descriptor.boundSize(axis);
    return descriptor.usable === 'true' && least === most ? most : undefined;
  }

  tensorRead(site: Site, element: string, coordinates: readonly string[], outOfBoundsBits?: string): string {
    return this.tensorAt(site).read(element, coordinates, outOfBoundsBits);
  }

  tensorWrite(site: Site, element: string, coordinates: readonly string[], bits: string): string {
    return this.tensorAt(site).write(element, coordinates, bits);
  }

  tensorSize(site: Site, element: string, dimension: string): string {
    const descriptor = this.descriptorAt(site);
    return descriptor.call(site, element, [['axis: u32', dimension]], 'u32', () => descriptor.querySize(site, 'axis'));
  }

  load(site: Site, element: string, byteOffset: string, bits: AccessBits): string {
    return this.bufferAt(site, element, byteOffset).load(bits);
  }

  store(site: Site, element: string, byteOffset: string, bits: AccessBits, value: string): string {
    return this.bufferAt(site, element, byteOffset).store(bits, value);
  }

  atomic(site: Site, element: string, byteOffset: string, operation: AtomicOperation, operands: readonly string[]) {
    return this.bufferAt(site, element, byteOffset).atomic(operation, operands);
  }

  bufferSize(site: Site, element: string): string {
    return this.tensorSize(site, element, '0u');
  }

  image(site: Site, element: string, inputs: ImageInputs, atomic: AtomicOperation): string {
    const descriptor = this.descriptorAt(site);
    const { type } = descriptor.target.resource;
    if (!isImage(type)) throw new RangeError(`Site ${site.id} reaches no image.`);
    return new ImageAccess(this.library, descriptor, site, type, inputs).write(element, atomic);
  }

  sampler(site: Site, element: string, part: SamplerPart): string {
    const descriptor = this.descriptorAt(site);
    const body = () => [
      ...descriptor.open(site, []),
      `return ${choose('vec4u()', descriptor.sampler(part), descriptor.usable)};`,
    ];
    return descriptor.call(site, element, [], 'vec4u', body, part);
  }

  locate(address: string): string {
    return this.library.call('locate_address', address);
  }

  throughAddress(site: Site, operands: readonly string[], bits: AccessBits, atomic: AtomicOperation): string {
    const [base = '', located = '', offset = '', ...data] = operands;
    const access = new AddressAccess(this.library, this.faultWriter, this.layout.addressSlots, site, [
      base,
      located,
      offset,
    ]);
    if (site.operation === 'address-atomic') return access.atomic(atomic, data);
    return site.operation === 'address-load' ? access.load(bits) : access.store(bits, data.join());
  }

  loadPushConstant(byteOffset: string | number, bits: AccessBits): string {
    const word = (extra: number) => {
      if (typeof byteOffset === 'number') return parameterWord(PARAMETER.pushConstants + (byteOffset >> 2) + extra);
      const load = this.library.define('tg_push_constant', '(offset: u32) -> u32', () => [
        `let word = min(offset >> 2u, ${Math.max(Math.ceil(this.parameters.pushConstantBytes / 4) - 1, 0)}u);`,
        'return tg_dispatch.words[word >> 2u][word & 3u];',
      ]);
      return `${load}(${extra ? `min(${byteOffset}, 0xffffu) + 4u` : byteOffset})`;
    };
    if (bits === 64) return `vec2u(${word(0)}, ${word(1)})`;
    if (bits === 32) return word(0);
    const shift = typeof byteOffset === 'number' ? `${(byteOffset & 3) * 8}u` : `((${byteOffset}) & 3u) * 8u`;
    return `extractBits(${word(0)}, ${shift}, ${bits}u)`;
  }

  isUniform({ operation, resource, index }: Site): boolean {
    if (!resource || index === 'dynamic') return false;
    return (
      operation === 'tensor-size' || operation === 'length' || (operation === 'image-size' && !hasLevels(resource))
    );
  }

  printf(site: Site, words: readonly string[]): string {
    this.prints = true;
    return this.faultWriter.print(site, words);
  }

  scope(kind: 'loop' | 'call'): Scope {
    return this.faultWriter.scope(kind);
  }

  prologue(globalInvocationId: string): string[] {
    const hoisted = [...new Set(this.descriptors.values())].flatMap(({ hoisted }) => [...hoisted]);
    return [
      `tg_invocation = ${globalInvocationId};`,
      ...hoisted.map(([name, value]) => `${name} = ${value};`),
      ...this.faultWriter.prologue(),
    ];
  }

  epilogue(): string[] {
    return this.faultWriter.epilogue();
  }

  declarations(): string {
    const storage = [
      ...this.layout.writableSlots.map((writable, slot) => {
        const words = this.layout.slotWords?.[slot];
        return `${memoryName(slot)}: array<${writable ? 'atomic<u32>' : 'u32'}${words ? `, ${words}` : ''}>`;
      }),
      ...(this.usesTable ? ['tg_table: array<u32>'] : []),
      ...(this.usesReports ? [`tg_reports: array<atomic<u32>, ${PAGE_WORDS}>`] : []),
    ];
    const vectors = (this.parameters.words - PARAMETER.pushConstants) / 4;
    return [
      `struct tg_Dispatch { groups: vec3u, first_cell: u32, serial: u32, first_range: u32, range_count: u32, words: array<vec4u, ${vectors}> }`,
      '@group(0) @binding(0) var<uniform> tg_dispatch: tg_Dispatch;',
      ...storage.map((variable, at) => `@group(0) @binding(${at + 1}) var<storage, read_write> ${variable};`),
      'var<private> tg_invocation: vec3u;',
      this.library.toString(),
    ].join('\n');
  }

  private descriptorAt(site: Site): DescriptorAccess {
    const descriptor = this.descriptors.get(site);
    if (!descriptor) throw new RangeError(`Site ${site.id} reaches no resource of this shader.`);
    return descriptor;
  }

  private tensorAt(site: Site): TensorAccess {
    return new TensorAccess(this.library, this.descriptorAt(site), site, this.coordinateBounds.get(site) ?? []);
  }

  private bufferAt(site: Site, element: string, byteOffset: string): BufferAccess {
    const [bounds = UNKNOWN] = this.coordinateBounds.get(site) ?? [];
    return new BufferAccess(this.library, this.descriptorAt(site), site, element, byteOffset, bounds);
  }
}
