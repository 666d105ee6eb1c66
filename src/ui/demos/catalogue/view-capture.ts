// What the two queries of a view's opaque capture data have in common.
import { commentOut, insertBefore, type Demo, type Edit, type Experiment } from '../experiment.ts';

interface Query {
  command: string;
  /** The struct of `pInfo`, and its member. */
  info: string;
  member: string;
  destroy: string;
  flag: string;
  /** The last parts of the explicit rules' IDs. */
  ids: { feature: string; room: string; group: string; flag: string };
  /** Any that the command needs beside `descriptorBufferCaptureReplay`. */
  otherFeatures: readonly string[];
}

export function viewCaptureExperiments(query: Query): Demo['experiments'] {
  const { command, info, member, destroy, flag, ids, otherFeatures } = query;
  const noFlag: Edit = [`'${flag}'`, '0x0'];
  const pInfo = (to: string): Edit => [`pInfo: { ${member}: original }`, `pInfo: ${to}`];
  const without = (feature: string, id: string, ...more: Edit[]): Experiment => ({
    title: `Turn off ${feature}`,
    verdict: `VUID-${command}-${id}`,
    edits: [commentOut(`'${feature}',`), ...more],
  });

  return {
    'Break a rule': [
      // With the flag, the view itself could not be made.
      without('descriptorBufferCaptureReplay', ids.feature, noFlag),
      ...otherFeatures.map((feature) => without(feature, ids.feature)),
      {
        title: 'Give it one byte too few',
        verdict: `VUID-${command}-${ids.room}`,
        edits: [['pData: { size }', 'pData: { size: Number(size) - 1 }']],
      },
      without('bufferDeviceAddressMultiDevice', ids.group),
      { title: 'Make the view without the flag', verdict: `VUID-${info}-${ids.flag}`, edits: [noFlag] },
    ],
    'Break an implicit rule': [
      {
        title: 'Pass the queue for the device',
        verdict: `VUID-${command}-device-parameter`,
        edits: [['device: gpu.device', 'device: gpu.queue']],
      },
      { title: 'Pass no pInfo', verdict: `VUID-${command}-pInfo-parameter`, edits: [pInfo('null')] },
      {
        title: 'Give pInfo a wrong sType',
        verdict: `VUID-${info}-sType-sType`,
        edits: [pInfo(`{ sType: 0, ${member}: original }`)],
      },
      {
        title: 'Chain a struct to pInfo',
        verdict: `VUID-${info}-pNext-pNext`,
        edits: [
          pInfo(`{\n    pNext: [{ sType: 'VK_STRUCTURE_TYPE_FENCE_CREATE_INFO' }],\n    ${member}: original,\n  }`),
        ],
      },
      {
        title: 'Destroy the view first',
        verdict: `VUID-${info}-${member}-parameter`,
        edits: [insertBefore(`const data = vk.${command}({`, `vk.${destroy}({ device, ${member}: original });`)],
      },
    ],
    'Keep the rules, and fail': [
      {
        title: 'Run out of host memory',
        verdict: 'VK_ERROR_OUT_OF_HOST_MEMORY',
        edits: [['faults: []', `faults: [{\n  command: '${command}',\n  result: 'VK_ERROR_OUT_OF_HOST_MEMORY',\n}]`]],
      },
      { title: 'Replay without the data', edits: [['makeView([saved])', 'makeView([])']] },
    ],
  };
}
