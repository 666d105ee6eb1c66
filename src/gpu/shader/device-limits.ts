import type { ParameterLayout } from '../../spirv/backend/layout.ts';
import { WIDENED_LAYOUT } from '../../spirv/ir/memory-layout.ts';
import type { Shader } from '../../spirv/reflection.ts';
import { alignDown, alignUp, KIB, WORD } from '../alignment.ts';
import { ShaderBindingError, type Triple } from './dispatch.ts';
import type { BindingLimits } from './packing.ts';

/** WebGPU's defaults, which every device has. */
const DEFAULTS = {
  maxStorageBuffersPerShaderStage: 8,
  maxStorageBufferBindingSize: 2 ** 27,
  maxBufferSize: 2 ** 28,
};

/** More bindings would only lengthen the choice that a dynamically indexed access makes among them. */
const MOST_BINDINGS = 16;
const LARGEST_BINDING = 2 ** 31;
const LARGEST_PARAMETERS = 64 * KIB;
const SHARED_VARIABLE_ALIGNMENT = 16;

/** What is left for memory after the shader's own bindings. */
export function bindingLimits(ownBindings: number, limits: typeof DEFAULTS = DEFAULTS): BindingLimits {
  return {
    slots: Math.min(limits.maxStorageBuffersPerShaderStage, MOST_BINDINGS) - ownBindings,
    slotSize: alignDown(Math.min(limits.maxStorageBufferBindingSize, limits.maxBufferSize, LARGEST_BINDING), WORD),
  };
}

/** A profile may promise more than WebGPU gives. Left to WebGPU, such a dispatch would cost the device. */
export function checkShaderFits(limits: GPUSupportedLimits, shader: Shader, parameters: ParameterLayout): void {
  const [x, y, z] = shader.workgroupSize;
  const needs = [
    ['maxComputeWorkgroupSizeX', x],
    ['maxComputeWorkgroupSizeY', y],
    ['maxComputeWorkgroupSizeZ', z],
    ['maxComputeInvocationsPerWorkgroup', x * y * z],
  ] as const;
  for (const [name, needed] of needs) {
    if (needed <= limits[name]) continue;
    throw new ShaderBindingError(
      `The shader needs a ${name} of ${needed}, but this WebGPU device has ${limits[name]}.`,
    );
  }
  if (parameters.words * WORD <= LARGEST_PARAMETERS) return;
  throw new ShaderBindingError(
    `The shader names ${parameters.entries.length} descriptors by constant indices, whose shapes do not fit 64 KiB. ` +
      'Index an array dynamically instead.',
  );
}

/** WebGPU pads each shared variable, and the translation may have added one for its barriers. */
export function checkSharedMemoryFits(limits: GPUSupportedLimits, { program }: Shader, wgsl: string): void {
  const most = limits.maxComputeWorkgroupStorageSize;
  const sizes = program.globals
    .filter(({ space }) => space === 'workgroup')
    .map(({ type }) => alignUp(WIDENED_LAYOUT.measure({ type }).size, SHARED_VARIABLE_ALIGNMENT));
  const own = sizes.reduce((sum, size) => sum + size, 0);
  if (own + SHARED_VARIABLE_ALIGNMENT <= most) return;
  const added = wgsl.split('var<workgroup>').length - 1 - sizes.length;
  const needed = own + added * SHARED_VARIABLE_ALIGNMENT;
  if (needed <= most) return;
  throw new ShaderBindingError(
    `The shader needs a maxComputeWorkgroupStorageSize of ${needed}, but this WebGPU device has ${most}. ` +
      `WebGPU rounds each shared variable up to 16 bytes${added > 0 ? ', and these barriers need 16 more' : ''}.`,
  );
}

export function checkGroupsFit(most: number, groups: Triple): void {
  if (groups.every((count) => count <= most)) return;
  throw new ShaderBindingError(
    `The dispatch has ${groups.join(' x ')} workgroups, but this WebGPU device runs at most ${most} along an axis.`,
  );
}
