// The explicit rules of the three extensions in Vulkan 1.4.360. After a change here, run `npm run generate:rules`.
import { COLLECTION_RULES } from './collections.ts';
import { DESCRIPTOR_BUFFER_RULES } from './descriptor-buffers.ts';
import type { REASONS } from './reasons.ts';
import { TENSOR_RULES } from './tensors.ts';

type Reason = keyof typeof REASONS;

export interface Group {
  title: string;
  /** The ID lacks its `VUID-`. A rule is checked by the call, unless it is as a shader is `running`, or cannot arise. */
  rules: [id: string, demand: string, verdict?: 'running' | Reason][];
}

export interface Rule {
  extension: string;
  group: string;
  vuid: string;
  demand: string;
  isJudgedWhileRunning: boolean;
  /** Why it cannot arise, if it cannot. */
  reason?: Reason;
}

const GROUPS = {
  VK_ARM_tensors: TENSOR_RULES,
  VK_EXT_descriptor_buffer: DESCRIPTOR_BUFFER_RULES,
  VK_FUCHSIA_buffer_collection: COLLECTION_RULES,
};

export const RULES: readonly Rule[] = Object.entries(GROUPS).flatMap(([extension, groups]) =>
  groups.flatMap(({ title, rules }) =>
    rules.map(([id, demand, verdict]) => ({
      extension,
      group: title,
      vuid: `VUID-${id}`,
      demand,
      isJudgedWhileRunning: verdict === 'running',
      reason: verdict === 'running' ? undefined : verdict,
    })),
  ),
);

/** No two rules of the specification have one number, though several commands may share a rule. */
export const numberOf = ({ vuid }: Rule): string => vuid.slice(-5);
