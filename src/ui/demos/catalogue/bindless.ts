import source from '../../../../examples/demos/bindless.js?raw';
import { standingAlone } from '../../standing-alone.ts';
import { insertBefore, type Demo, type Edit } from '../experiment.ts';

const beforeDispatch = (code: string) => insertBefore('await table.dispatch(0);', code);
const planNames = (slot: number): Edit => ["['01233210', '12455421'", `['0123321${slot}', '12455421'`];
const BAD_SLOT = 'VUID-vkCmdDispatch-None-08116';

export const demo: Demo = {
  title: 'A bindless table of tensors',
  source: standingAlone(source),
  experiments: {
    'Change the table': [
      { title: 'Swap two slots', edits: [beforeDispatch('put(2, 0, tiles[5]);\nput(2, 5, tiles[0]);')] },
      {
        title: 'Fill a slot with a null descriptor',
        edits: [
          beforeDispatch(`const descriptor = gpu.vk.vkGetDescriptorEXT({
  device: gpu.device,
  pDescriptorInfo: {
    type: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
    pNext: [{ sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM' }],
  },
  dataSize: stride,
});
put(2, 4, { descriptor });`),
        ],
      },
    ],
    'Make a mistake': [
      { title: 'Reach a slot that is empty', verdict: BAD_SLOT, edits: [planNames(7)] },
      {
        title: 'Destroy a view that is in the table',
        verdict: BAD_SLOT,
        edits: [
          beforeDispatch('gpu.vk.vkDestroyTensorViewARM({\n  device: gpu.device,\n  tensorView: tiles[4].view,\n});'),
        ],
      },
      {
        title: 'Flip one bit of a descriptor',
        verdict: BAD_SLOT,
        edits: [beforeDispatch('table.bytes[table.offsetOf(2) + 3 * stride + 1] ^= 1;')],
      },
      { title: 'Index past the end of the table', verdict: 'VUID-vkCmdDispatch-None-10068', edits: [planNames(9)] },
      {
        title: 'Leave out nonuniformEXT',
        verdict: 'VUID-RuntimeSpirv-subgroupSize-10149',
        edits: [['tiles[nonuniformEXT(slot)]', 'tiles[slot]']],
      },
    ],
  },
};
