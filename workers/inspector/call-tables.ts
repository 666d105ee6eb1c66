// Tables that explain a row beyond its arguments.
import { recordedBytes } from '../../src/capture/compare.ts';
import { decodeOpaqueCaptureData } from '../../src/vulkan/identity/blob.ts';
import type { Field, Table } from './contract.ts';
import { decodeMade, madeBy } from './descriptors.ts';
import type { StepRecord } from './replay.ts';

function fieldTable(title: string, fields: readonly Field[], recorded?: readonly Field[]): Table {
  const columns = ['Field', 'Offset', 'Size', 'Value', ...(recorded ? ['When recorded'] : [])];
  const rows = fields.map(({ name, offset, size, value }, index) => {
    const then = recorded && (recorded[index]?.value ?? '');
    const cells = [name, `${offset}`, `${size}`, value];
    return then === undefined ? { cells } : { cells: [...cells, then], problem: then !== value };
  });
  return { title, columns, rows };
}

function* descriptorTable(record: StepRecord): Iterable<Table> {
  const made = madeBy(record);
  if (!made) return;
  const recorded = made.recorded && decodeMade(made, made.recorded).fields;
  yield fieldTable('The descriptor', decodeMade(made, made.bytes).fields, recorded);
}

function* blobTable({ played: { call, output, expected } }: StepRecord): Iterable<Table> {
  if (!call?.command.includes('OpaqueCaptureDescriptorData') || !(output instanceof Uint8Array)) return;
  const recorded = recordedBytes(expected?.output);
  const fieldsOf = (bytes: Uint8Array) => decodeOpaqueCaptureData(bytes).fields;
  yield fieldTable('The opaque capture data', fieldsOf(output), recorded && fieldsOf(recorded));
}

const EXPLAINERS = [descriptorTable, blobTable];

export function tablesOf(record: StepRecord): Table[] {
  return EXPLAINERS.flatMap((explain) => [...explain(record)]);
}
