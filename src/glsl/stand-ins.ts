// glslang sees `tensorARM<T, R>` as an array of R images, of an image type that stands for T. It therefore evaluates
// the rank, resolves overloads and checks memory qualifiers just as it would for a tensor.
import { fail } from './errors.ts';
import type { ScalarType } from './scalar-types.ts';

export interface StandIn {
  name: string;
  /** What OpTypeImage says of it. */
  sampled: 'float' | 'int' | 'uint';
  dim: string;
  arrayed: boolean;
}

const PREFIXES = { float: '', int: 'i', uint: 'u' } as const;

const STAND_INS: readonly StandIn[] = ['2DRect', 'CubeArray', '1DArray', '1D', 'Cube', '2DArray', '3D', '2D'].flatMap(
  (shape) =>
    (['float', 'int', 'uint'] as const).map((sampled) => ({
      name: `${PREFIXES[sampled]}image${shape}`,
      sampled,
      dim: shape.replace(/Array$|^2D(?=Rect)/, ''),
      arrayed: shape.endsWith('Array'),
    })),
);

/** Hands out image types that the shader does not use itself. */
export class StandIns {
  readonly byElement = new Map<ScalarType, StandIn>();
  private readonly free: StandIn[];

  constructor(namesInUse: ReadonlySet<string>) {
    this.free = STAND_INS.filter(({ name }) => !namesInUse.has(name));
  }

  for(element: ScalarType, line?: number): StandIn {
    const standIn = this.byElement.get(element) ?? this.free.shift();
    if (!standIn) fail(line, 'the shader has more kinds of image and tensor than the built-in GLSL compiler can hold');
    this.byElement.set(element, standIn);
    return standIn;
  }

  elementOf(name: string): ScalarType | undefined {
    return [...this.byElement].find(([, standIn]) => standIn.name === name)?.[0];
  }
}
