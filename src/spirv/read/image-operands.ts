import type { ImageType } from '../ir/types.ts';
import type { Instruction } from './instruction.ts';

/** The ids of each image operand that an instruction has, by its name. They are its last. */
export function imageOperands(at: Instruction): Map<string, number[]> {
  const present = at.enumerants.filter(({ kind }) => kind === 'ImageOperands');
  const count = present.reduce((sum, { operands }) => sum + operands.length, 0);
  const rest = at.ids.slice(at.ids.length - count);
  return new Map(present.map(({ name, operands }) => [name, rest.splice(0, operands.length)]));
}

/** The components of a position in one layer, and of an offset or a gradient. For a cube, those of a direction. */
export function axesOf({ dimension }: ImageType): number {
  return { '1D': 1, Buffer: 1, '2D': 2, '3D': 3, Cube: 3 }[dimension];
}

/** The components that name a texel. Those of a cube array count its faces as layers. */
export function texelCoordinates(image: ImageType): number {
  return image.dimension === 'Cube' ? 3 : axesOf(image) + Number(image.arrayed);
}

/** The components of its size. */
export function sizeComponents(image: ImageType): number {
  return (image.dimension === 'Cube' ? 2 : axesOf(image)) + Number(image.arrayed);
}
