import type { Elements, Region, Statistics } from '../../../workers/playground/contract.ts';
import type { ElementFormat } from '../../formats/element-formats.ts';

export type { Elements, Region, Statistics };

/** A tensor's elements as one format reads them. */
export interface ViewSource {
  readonly format: ElementFormat;
  read(region: Region): Promise<Elements>;
  statistics(region?: Region): Promise<Statistics>;
}

/** All that the viewer needs of a tensor, wherever that lives. */
export interface TensorSource {
  readonly name: string;
  readonly format: ElementFormat;
  readonly shape: readonly number[];
  /** Rejects with the broken rule if the tensor cannot be viewed in that format. */
  view(format: ElementFormat): Promise<ViewSource>;
  /** Without it, the tensor is read-only. */
  writeBits?(index: readonly number[], bits: bigint): Promise<void>;
  /** Every element, packed. */
  bytes(): Promise<Uint8Array>;
}
