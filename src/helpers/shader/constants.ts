import { elementSize, type ElementFormat } from '../../formats/element-formats.ts';
import { ElementTextError, parseElementBits } from '../../formats/element-text.ts';
import { suggestion } from '../../registry/nearest-name.ts';
import { compatibleFormats, describeScalar } from '../../spirv/element-types.ts';
import type { PushConstants, SpecConstant } from '../../spirv/reflection.ts';
import type { Scalar } from '../../spirv/types.ts';
import { ArgumentError } from '../../vulkan/errors.ts';

/** Text is read as a person would type it: `-3`, `1.5e-3`, `true`, `nan`, or bits such as `0x3c00`. */
export type ConstantValue = number | bigint | boolean | string;

const BOOL32_SIZE = 4;

export function listNames(names: readonly string[]): string {
  return names.length === 0 ? 'It has none.' : `It has: ${[...new Set(names)].join(', ')}.`;
}

function encode(scalar: Scalar, value: ConstantValue, path: string): Uint8Array {
  const format: ElementFormat = compatibleFormats(scalar)[0];
  try {
    const bits = parseElementBits(format, Object.is(value, -0) ? '-0' : String(value));
    const length = scalar.kind === 'bool' ? BOOL32_SIZE : elementSize(format);
    return Uint8Array.from({ length }, (_, index) => Number((bits >> BigInt(8 * index)) & 0xffn));
  } catch (error) {
    throw error instanceof ElementTextError ? new ArgumentError(path, error.message) : error;
  }
}

/** Bytes by constant ID, for values given by name or by ID. */
export function encodeSpecConstants(
  declared: readonly SpecConstant[],
  values: Readonly<Record<string, ConstantValue>>,
) {
  const encoded = new Map<number, Uint8Array>();
  for (const [key, value] of Object.entries(values)) {
    const path = `specialisation constant ${key}`;
    const constant = declared.find(({ id, name }) => key === name || key === `${id}`);
    if (!constant) {
      const hint = suggestion(
        key,
        declared.map(({ name }) => name),
      );
      throw new ArgumentError(
        path,
        `the shader has no such constant.${hint || ` ${listNames(declared.map(({ id, name }) => (name ? `${name} (${id})` : `${id}`)))}`}`,
      );
    }
    if (encoded.has(constant.id)) throw new ArgumentError(path, 'is given both by name and by ID.');
    encoded.set(constant.id, encode(constant.scalar, value, path));
  }
  return encoded;
}

/** What a push constant is called: its name, or its byte offset in a module without names. */
export function pushConstantName({ name, offset }: PushConstants['members'][number]): string {
  return name || `${offset}`;
}

/** The bytes of the block from offset 0, in whole words. A vector or an array takes a flat list. */
export function encodePushConstants(
  block: PushConstants | undefined,
  values: Readonly<Record<string, ConstantValue | readonly ConstantValue[]>>,
): Uint8Array {
  const members = block?.members ?? [];
  const names = members.map(pushConstantName);
  const unknown = Object.keys(values).find(
    (key) => !members.some(({ name, offset }) => key === name || key === `${offset}`),
  );
  if (unknown !== undefined) {
    throw new ArgumentError(
      `push constant ${unknown}`,
      `the shader has no such constant.${suggestion(unknown, names) || ` ${listNames(names)}`}`,
    );
  }
  const bytes = new Uint8Array(block ? Math.ceil((block.offset + block.size) / 4) * 4 : 0);
  for (const member of members) {
    const { type, arrayLength = 1, stride = 0, offset } = member;
    const path = `push constant ${pushConstantName(member)}`;
    const key = [member.name, `${offset}`].find((name) => Object.hasOwn(values, name));
    const given = key === undefined ? [] : [values[key] ?? []].flat();
    const count = type.components * arrayLength;
    if (given.length !== count) {
      const wanted = `${count} ${describeScalar(type.scalar)} value${count === 1 ? '' : 's'}`;
      throw new ArgumentError(path, `the shader wants ${wanted}, but got ${given.length || 'none'}.`);
    }
    for (const [index, value] of given.entries()) {
      const encoded = encode(type.scalar, value, path);
      bytes.set(
        encoded,
        offset + Math.floor(index / type.components) * stride + (index % type.components) * encoded.length,
      );
    }
  }
  return bytes;
}
