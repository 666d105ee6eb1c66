import type { VkDescriptorPoolCreateFlagBits, VkDescriptorType } from '../../registry/generated/names.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { checkDestroy, DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { ResultError } from '../errors.ts';
import { checkAllocateSets, checkCreatePool, checkFreeSets } from './pool-rules.ts';
import { DescriptorSet } from './set.ts';
import { DescriptorTable } from './table.ts';

type Counts = Map<VkDescriptorType, number>;

function add(counts: Counts, type: VkDescriptorType, change: number): void {
  counts.set(type, (counts.get(type) ?? 0) + change);
}

function addTable(counts: Counts, table: DescriptorTable): void {
  for (const binding of table.layout.bindings) add(counts, binding.type, table.countOf(binding));
}

/** Gives out exactly what it was made for, as the least generous driver would. */
export class DescriptorPool extends DeviceChild {
  readonly flags: readonly VkDescriptorPoolCreateFlagBits[];
  private readonly maxSets: number;
  private readonly left: Counts = new Map();

  constructor(device: Device, info: Struct<'VkDescriptorPoolCreateInfo'>) {
    super('VkDescriptorPool', device);
    this.flags = info.flags;
    this.maxSets = info.maxSets;
    for (const { type, descriptorCount } of info.pPoolSizes) add(this.left, type, descriptorCount);
  }

  get sets(): DescriptorSet[] {
    return [...this.children].filter((child) => child instanceof DescriptorSet);
  }

  get isUpdateAfterBind(): boolean {
    return this.flags.includes('VK_DESCRIPTOR_POOL_CREATE_UPDATE_AFTER_BIND_BIT');
  }

  allocate(tables: readonly DescriptorTable[]): DescriptorSet[] {
    const exhausted = (wanted: number, what: string, left: number) =>
      new ResultError(
        'VK_ERROR_OUT_OF_POOL_MEMORY',
        `${wanted} of ${what} are asked for, but ${this} has ${left} left.`,
      );
    const setsLeft = this.maxSets - this.children.size;
    if (tables.length > setsLeft) throw exhausted(tables.length, 'maxSets', setsLeft);
    const wanted: Counts = new Map();
    for (const table of tables) addTable(wanted, table);
    for (const [type, count] of wanted) {
      const left = this.left.get(type) ?? 0;
      if (count > left) throw exhausted(count, type, left);
    }
    for (const [type, count] of wanted) add(this.left, type, -count);
    return tables.map((table) => new DescriptorSet(this, table));
  }

  free(set: DescriptorSet): void {
    if (set.alive) addTable(this.left, set.table);
    set.destroy();
  }

  override whyInUse(): string | undefined {
    return this.sets.map((set) => set.whyInUse()).find((why) => why !== undefined);
  }
}

export const descriptorPoolCommands = {
  vkCreateDescriptorPool: {
    check: checkCreatePool,
    run: ({ device, pCreateInfo }) => new DescriptorPool(device, pCreateInfo),
  },
  vkDestroyDescriptorPool: {
    check: ({ descriptorPool, pAllocator }, at) =>
      checkDestroy(descriptorPool, pAllocator, at, {
        parameter: 'descriptorPool',
        inUse: 'VUID-vkDestroyDescriptorPool-descriptorPool-00303',
        allocator: {
          missing: 'VUID-vkDestroyDescriptorPool-descriptorPool-00304',
          unexpected: 'VUID-vkDestroyDescriptorPool-descriptorPool-00305',
        },
      }),
    run: ({ descriptorPool }) => void descriptorPool?.destroy(),
  },
  vkResetDescriptorPool: {
    check: ({ descriptorPool }, at) =>
      checkDestroy(descriptorPool, null, at, {
        parameter: 'descriptorPool',
        inUse: 'VUID-vkResetDescriptorPool-descriptorPool-00313',
      }),
    run({ descriptorPool }) {
      for (const set of descriptorPool.sets) descriptorPool.free(set);
      return 'VK_SUCCESS';
    },
  },
  vkAllocateDescriptorSets: {
    check: checkAllocateSets,
    run({ pAllocateInfo: info }) {
      const counts = chained(
        info,
        'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO',
      )?.pDescriptorCounts;
      return info.descriptorPool.allocate(
        info.pSetLayouts.map((layout, index) => new DescriptorTable(layout, counts?.[index])),
      );
    },
  },
  vkFreeDescriptorSets: {
    check: checkFreeSets,
    run({ descriptorPool, pDescriptorSets }) {
      for (const set of pDescriptorSets ?? []) if (set) descriptorPool.free(set);
      return 'VK_SUCCESS';
    },
  },
} satisfies Partial<CommandTable>;
