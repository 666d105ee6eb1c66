// Turns arrays of stand-in images into OpTypeTensorARM.
import { fail } from './errors.ts';
import { enumerant, make, word, type EditableModule, type Instruction } from './module.ts';
import { SCALAR_TYPES, type ScalarType } from './scalar-types.ts';
import type { StandIn, StandIns } from './stand-ins.ts';

const STORAGE_IMAGE = 2;

/** What a storage image needs for its dimensionality. */
const DIM_CAPABILITIES = { '1D': 'Image1D', Rect: 'ImageRect', Cube: 'ImageCubeArray' };

export function scalarOf({ op, words: [, width, signed] }: Instruction): ScalarType | undefined {
  if (op === 'OpTypeBool') return SCALAR_TYPES.find(({ kind }) => kind === 'bool');
  const wanted = op === 'OpTypeFloat' ? 'float' : op === 'OpTypeInt' && (signed ? 'int' : 'uint');
  return SCALAR_TYPES.find(({ kind, bits }) => kind === wanted && bits === width);
}

export function lowerTensorTypes(module: EditableModule, standIns: StandIns): void {
  const elementIds = new Map<number | undefined, number>();
  for (const [element, standIn] of standIns.byElement) {
    for (const image of module.all('OpTypeImage').filter((type) => isStandIn(module, type, standIn))) {
      elementIds.set(word(image, 0), declareBefore(module, element, image));
    }
  }
  if (elementIds.size === 0) return;

  for (const array of module.all('OpTypeArray')) {
    const element = elementIds.get(array.words[1]);
    if (element === undefined) continue;
    if (module.definition(word(array, 2)).op !== 'OpConstant') {
      fail(undefined, 'the rank of a tensor must not be a specialisation constant');
    }
    Object.assign(array, make('OpTypeTensorARM', word(array, 0), element, word(array, 2)));
  }
  if (module.all('OpTypePointer').some(({ words }) => elementIds.has(words[2]))) {
    fail(undefined, 'a tensor cannot be subscripted: use tensorReadARM and tensorWriteARM');
  }
  module.remove(({ op, words }) => op === 'OpTypeImage' && elementIds.has(words[0]));
  dropImageCapabilities(module);
  module.addCapability('TensorsARM');
  module.addExtension('SPV_ARM_tensors');
}

function isStandIn(module: EditableModule, image: Instruction, standIn: StandIn): boolean {
  const [, , dim, , arrayed, multisampled, usage] = image.words;
  return (
    scalarOf(module.definition(word(image, 1)))?.kind === standIn.sampled &&
    dim === enumerant('Dim', standIn.dim) &&
    arrayed === Number(standIn.arrayed) &&
    !multisampled &&
    usage === STORAGE_IMAGE
  );
}

/** The id of a scalar type, which is moved up or made so that it precedes `user`. */
function declareBefore(module: EditableModule, element: ScalarType, user: Instruction): number {
  const { kind, bits } = element;
  const existing = module.instructions.find((instruction) => scalarOf(instruction) === element);
  const id = existing ? word(existing, 0) : module.newId();
  if (!existing || module.instructions.indexOf(existing) > module.instructions.indexOf(user)) {
    const numeric =
      kind === 'float' ? make('OpTypeFloat', id, bits) : make('OpTypeInt', id, bits, Number(kind === 'int'));
    module.remove((instruction) => instruction === existing);
    module.insert([kind === 'bool' ? make('OpTypeBool', id) : numeric], (instruction) => instruction === user);
  }
  addWidthCapability(module, element);
  return id;
}

export function addWidthCapability(module: EditableModule, { kind, bits }: ScalarType): void {
  if (kind !== 'bool' && bits !== 32) module.addCapability(`${kind === 'float' ? 'Float' : 'Int'}${bits}`);
}

function dropImageCapabilities(module: EditableModule): void {
  const dims = module
    .all('OpTypeImage')
    .filter(({ words }) => words[6] === STORAGE_IMAGE)
    .map(({ words }) => words[2]);
  const unused = Object.entries(DIM_CAPABILITIES)
    .filter(([dim]) => !dims.includes(enumerant('Dim', dim)))
    .map(([, capability]) => capability);
  if (dims.length === 0) unused.push('StorageImageArrayNonUniformIndexing', 'StorageImageArrayDynamicIndexing');
  const codes = unused.map((name) => enumerant('Capability', name));
  module.remove((instruction) => instruction.op === 'OpCapability' && codes.includes(word(instruction, 0)));
}
