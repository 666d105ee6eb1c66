import { constantPart, integerValue } from '../ir/constants.ts';
import {
  arrayType,
  BOOL,
  combineContents,
  contentsOf,
  describe,
  isAddress,
  isScalar,
  matrixType,
  numericType,
  type PointerType,
  type Type,
  U64,
  VOID,
} from '../ir/types.ts';
import { namesIn, remember, times } from '../lists.ts';
import { readImageType, readSampledImageType } from './declare-images.ts';
import type { Definitions } from './definitions.ts';
import type { Instruction } from './instruction.ts';

const MAX_DEPTH = 255;
const MAX_RANK = 255;
const SAMPLER: Type = { kind: 'sampler' };
const PHYSICAL = 'PhysicalStorageBuffer';

const STORAGE_16 = 'StorageBuffer16BitAccess StoragePushConstant16';
const WIDTH_CAPABILITIES: Record<string, string> = {
  int8: 'Int8 StorageBuffer8BitAccess StoragePushConstant8',
  int16: `Int16 ${STORAGE_16}`,
  int64: 'Int64',
  float16: `Float16 ${STORAGE_16}`,
  float64: 'Float64',
};
const ENCODINGS = {
  BFloat16KHR: { kind: 'float', bits: 16, encoding: 'bfloat16' },
  Float8E4M3EXT: { kind: 'float', bits: 8, encoding: 'e4m3' },
  Float8E5M2EXT: { kind: 'float', bits: 8, encoding: 'e5m2' },
} as const;

/** Reads the `OpType` instructions of one module. */
export class TypeReader {
  readonly #unique = new Set<Type>();
  readonly #pointers = new Map<Type, Map<string, Type>>();

  constructor(private readonly ids: Definitions) {}

  declare(at: Instruction): void {
    if (at.op === 'OpTypeForwardPointer') return this.#announce(at);
    const type = this.#read(at);
    if (at.op !== 'OpTypePointer' && this.#unique.has(type)) at.fail(`${describe(type)} is declared twice`);
    if (contentsOf(type).depth > MAX_DEPTH) at.unsupported(`nested more than ${MAX_DEPTH} deep`);
    this.#unique.add(type);
    this.ids.types.set(at.id, type);
  }

  #read(at: Instruction): Type {
    const { ids } = this;
    switch (at.op) {
      case 'OpTypeVoid':
        return VOID;
      case 'OpTypeBool':
        return BOOL;
      case 'OpTypeInt':
        at.require(at.word(1) <= 1, 'its signedness must be 0 or 1');
        return numericType({ kind: 'int', bits: this.#width(at, 'int'), signed: at.word(1) === 1 });
      case 'OpTypeFloat':
        return this.#float(at);
      case 'OpTypeVector': {
        const component = ids.type(at, at.word(0));
        if (!isScalar(component) || isAddress(component)) at.fail('its components must be scalars');
        at.require(at.word(1) >= 2 && at.word(1) <= 4, 'it must have 2 to 4 components', 'None-12295');
        return numericType(component.scalar, at.word(1));
      }
      case 'OpTypeMatrix': {
        const column = ids.numeric(at, ids.type(at, at.word(0)), 'the column');
        at.require(column.components > 1 && column.scalar.kind === 'float', 'its columns must be vectors of floats');
        at.require(at.word(1) >= 2 && at.word(1) <= 4, 'it must have 2 to 4 columns');
        return matrixType(column, at.word(1));
      }
      case 'OpTypeArray':
      case 'OpTypeRuntimeArray':
        return this.#array(at);
      case 'OpTypeStruct':
        return this.#struct(at);
      case 'OpTypeTensorARM':
        return this.#tensor(at);
      case 'OpTypeImage':
        return readImageType(ids, at);
      case 'OpTypeSampler':
        return SAMPLER;
      case 'OpTypeSampledImage':
        return readSampledImageType(ids, at);
      case 'OpTypePointer':
        return this.#pointer(at);
      default: {
        const parameters = at.words.slice(1).map((id) => ids.type(at, id));
        at.require(parameters.length <= 255, 'it has more than 255 parameters');
        at.require(!parameters.some(({ kind }) => kind === 'void' || kind === 'function'), 'a parameter has no value');
        return { kind: 'function', result: ids.type(at, at.word(0)), parameters };
      }
    }
  }

  /** Until its OpTypePointer, the address leads to nothing. */
  #announce(at: Instruction): void {
    const { ids } = this;
    at.require(at.has(PHYSICAL), `only a ${PHYSICAL} pointer can be declared ahead`, 'OpTypeForwardPointer-04711');
    const pointer = ids.definition(at, at.word(0));
    at.require(pointer.op === 'OpTypePointer' && pointer.has(PHYSICAL), `%${pointer.id} is not a ${PHYSICAL} pointer`);
    at.require(ids.definition(pointer, pointer.word(1)).op === 'OpTypeStruct', 'its pointer must lead to a struct');
    if (!ids.types.has(pointer.id))
      ids.types.set(pointer.id, { ...U64, target: { kind: 'pointer', storage: PHYSICAL, pointee: VOID } });
  }

  #pointer(at: Instruction): Type {
    const storage = at.enumerant('StorageClass');
    const pointee = this.ids.type(at, at.word(1));
    if (pointee.kind === 'pointer') at.unsupported('to a pointer');
    const pointer: PointerType = { kind: 'pointer', storage, pointee };
    if (storage === PHYSICAL)
      at.require(!holdsDescriptors(pointee), `a device address cannot lead to ${describe(pointee)}`);
    const byStorage = remember(this.#pointers, pointee, () => new Map<string, Type>());
    const announced = this.ids.types.get(at.id);
    if (announced?.kind === 'numeric') {
      announced.target = pointer;
      byStorage.set(storage, announced);
    }
    return remember(byStorage, storage, () => (storage === PHYSICAL ? { ...U64, target: pointer } : pointer));
  }

  #width(at: Instruction, kind: 'int' | 'float'): 8 | 16 | 32 | 64 {
    const bits = at.word(0);
    if (bits === 32) return bits;
    const ways = namesIn(WIDTH_CAPABILITIES[kind + bits]);
    if (ways.length === 0 || (bits !== 8 && bits !== 16 && bits !== 64)) at.fail(`it cannot be ${bits} bits wide`);
    const declared = ways.some((capability) => this.ids.capabilities.has(capability));
    at.require(declared, `a width of ${bits} needs the capability ${ways.join(' or ')}`);
    return bits;
  }

  #float(at: Instruction): Type {
    const encoded = Object.entries(ENCODINGS).find(([name]) => at.has(name))?.[1];
    if (!encoded) return numericType({ kind: 'float', bits: this.#width(at, 'float'), encoding: 'ieee' });
    at.require(at.word(0) === encoded.bits, `${encoded.encoding} is ${encoded.bits} bits wide`);
    return numericType(encoded);
  }

  #part(at: Instruction, id: number): Type {
    const type = this.ids.type(at, id);
    if (type.kind === 'pointer') at.unsupported('that holds a pointer');
    at.require(type.kind !== 'void' && type.kind !== 'function', `it cannot hold ${type.kind}`);
    return type;
  }

  #positive(at: Instruction, id: number, what: string): number {
    const value = this.ids.integer(at, id);
    if (this.ids.isProvisionalConstant(id)) return Math.max(value, 1);
    at.require(value >= 1, `its ${what} is ${value}, but must be at least 1`);
    return value;
  }

  #array(at: Instruction): Type {
    const element = this.#part(at, at.word(0));
    at.require(!isRuntimeArray(element), 'it cannot hold runtime arrays', 'OpTypeRuntimeArray-04680');
    const lengthId = at.words[1];
    const length = lengthId === undefined ? Infinity : this.#positive(at, lengthId, 'length');
    return {
      ...arrayType(element, length, this.ids.specialised.has(lengthId ?? 0)),
      stride: this.ids.annotations.value('ArrayStride', at.id),
    };
  }

  #struct(at: Instruction): Type {
    const { annotations } = this.ids;
    const block = (['Block', 'BufferBlock'] as const).find((name) => annotations.find(name, at.id));
    at.require(at.words.length <= 16383, 'it has more than 16383 members');
    const members = at.words.map((id, index) => {
      const type = this.#part(at, id);
      at.require(!holdsDescriptors(type), `it cannot hold ${describe(type)}`, 'None-04667');
      const mayBeUnsized = block && index === at.words.length - 1 && type.kind === 'array';
      const sized = contentsOf(mayBeUnsized ? type.element : type).plain;
      at.require(sized, 'only the last member of a block may be a runtime array', 'OpTypeRuntimeArray-04680');
      return {
        type,
        name: annotations.name(at.id, index),
        offset: annotations.value('Offset', at.id, index),
        matrixStride: annotations.value('MatrixStride', at.id, index),
        rowMajor: annotations.find('RowMajor', at.id, index) !== undefined,
      };
    });
    const contents = combineContents(
      members.map(({ type }) => type),
      1,
    );
    return { kind: 'struct', name: annotations.name(at.id), members, block, contents };
  }

  #tensor(at: Instruction): Type {
    const { ids } = this;
    const [, rankId, shapeId] = at.words;
    const element = ids.type(at, at.word(0));
    if (!isScalar(element) || isAddress(element)) at.fail(`its elements are ${describe(element)}, but must be scalars`);
    if (rankId === undefined) return { kind: 'tensor', element, specialised: false };
    const rank = this.#positive(at, rankId, 'rank');
    if (rank > MAX_RANK) at.unsupported(`with a rank above ${MAX_RANK}`);
    const tensor: Type = { kind: 'tensor', element, rank, specialised: ids.specialised.has(rankId) };
    if (shapeId === undefined) return tensor;

    const sizes = ids.constant(at, shapeId);
    if (sizes.type.kind !== 'array' || !isScalar(sizes.type.element, 'int'))
      at.fail('its shape must be an array of integers');
    if (ids.isProvisional(tensor) || ids.isProvisionalConstant(shapeId)) return tensor;
    at.require(sizes.type.length === rank, `its shape has ${sizes.type.length} sizes, but its rank is ${rank}`);
    const shape = times(rank, (index) => integerValue(constantPart(sizes, index)));
    at.require(
      shape.every((size) => size > 0),
      'each size of its shape must be at least 1',
    );
    return { ...tensor, shape };
  }
}

export function isRuntimeArray(type: Type): boolean {
  return type.kind === 'array' && type.length === Infinity;
}

/** Whether it is a tensor, an image or a sampler, or an array of them. */
export function holdsDescriptors(type: Type): boolean {
  return type.kind === 'array'
    ? holdsDescriptors(type.element)
    : /^(tensor|image|sampled-image|sampler)$/.test(type.kind);
}

/** The type of one descriptor of a resource variable. */
export function descriptorType(type: Type): Type {
  return type.kind === 'array' ? type.element : type;
}
