// Every switch of the five reference pages' demos. The IDs are written out here, apart from the demos' own lists.
import { expect, test } from './support/manual.ts';

const ids = (owner, ends) =>
  Object.fromEntries(Object.entries(ends).map(([title, end]) => [title, `VUID-${owner}-${end}`]));

const captureQuery = (command, info, member, [feature, room, group, flag]) => ({
  'Turn off descriptorBufferCaptureReplay': `VUID-${command}-${feature} VUID-${info}-${member}-${flag}`,
  ...ids(command, {
    'one byte too few': `pData-${room}`,
    bufferDeviceAddressMultiDevice: `device-${group}`,
    'Pass the queue': 'device-parameter',
    'Pass no pInfo': 'pInfo-parameter',
  }),
  ...ids(info, {
    'without the flag': `${member}-${flag}`,
    'wrong sType': 'sType-sType',
    'Chain a struct': 'pNext-pNext',
    'Destroy the view': `${member}-parameter`,
  }),
  'Run out of host memory': /VK_ERROR_OUT_OF_HOST_MEMORY/,
  'Replay without the data': /The descriptors differ/,
});

const TENSOR_QUERY = 'vkGetTensorViewOpaqueCaptureDescriptorDataARM';

/** For each switch, all the IDs of the verdict, or else what the output says. */
const DEMOS = {
  'tensor-view': {
    valid: /No rule is broken/,
    switches: ids('VkTensorViewCreateInfoARM', {
      'mutable-format flag': 'tensor-09743',
      '16 bits as 32': 'tensor-09744',
      'Turn off capture': 'flags-09745',
      'Replay without': 'pNext-09746',
      'copies only': 'usage-09747',
      'shaders lack': 'usage-09748',
      'bind memory': 'tensor-09749',
      "struct's sType": 'sType-sType',
      'does not belong': 'pNext-pNext',
      'struct twice': 'sType-unique',
      'does not exist': 'flags-parameter',
      'Destroy the tensor': 'tensor-parameter',
      'Make up a format': 'format-parameter',
    }),
  },
  'tensor-features': {
    valid: /A dispatch whose invocations choose/,
    switches: {
      'tensors-09832': 'VUID-vkCreateTensorARM-tensors-09832',
      tensorNonPacked: 'VUID-VkTensorDescriptionARM-None-09740',
      shaderTensorAccess: 'VUID-VkShaderModuleCreateInfo-pCode-08740',
      shaderStorageTensorArrayDynamicIndexing: 'UNASSIGNED-RuntimeSpirv-StorageTensorArrayDynamicIndexing',
      shaderStorageTensorArrayNonUniformIndexing: 'UNASSIGNED-RuntimeSpirv-StorageTensorArrayNonUniformIndexing',
      descriptorBindingStorageTensorUpdateAfterBind:
        'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTensorUpdateAfterBind-09697',
      'more than it has': /VK_ERROR_FEATURE_NOT_PRESENT/,
      'Leave out the extension': 'VUID-VkDeviceCreateInfo-pNext-pNext',
      'Chain it twice': 'VUID-VkDeviceCreateInfo-sType-unique',
      'Write 2': 'UNASSIGNED-GeneralParameterError-UnrecognizedBool32',
    },
  },
  'tensor-view-capture': {
    valid: /Captured: (d5[ \da-f]{45}).*Replayed: \1.*The descriptors match/s,
    switches: {
      ...captureQuery(TENSOR_QUERY, 'VkTensorViewCaptureDescriptorDataInfoARM', 'tensorView', [
        'descriptorBufferCaptureReplay-09706',
        '09707',
        '09708',
        '09709',
      ]),
      descriptorBufferTensorDescriptors: `VUID-${TENSOR_QUERY}-descriptorBufferCaptureReplay-09706`,
    },
  },
  'image-view-capture': {
    valid: /kind: +image ?view.*The descriptors match/is,
    switches: captureQuery(
      'vkGetImageViewOpaqueCaptureDescriptorDataEXT',
      'VkImageViewCaptureDescriptorDataInfoEXT',
      'imageView',
      ['None-08080', '08081', '08082', '08083'],
    ),
  },
  'collection-properties': {
    valid: /bufferCount: 3.*createInfoIndex: 1.*2PLANE_420/s,
    switches: {
      ...ids('vkGetBufferCollectionPropertiesFUCHSIA', {
        'before setting constraints': 'None-06405',
        'Pass the queue': 'device-parameter',
        'Destroy the collection': 'collection-parameter',
        'another device': 'collection-parent',
      }),
      ...ids('VkBufferCollectionPropertiesFUCHSIA', { 'wrong sType': 'sType-sType', 'Chain a struct': 'pNext-pNext' }),
      'RGBA camera': /createInfoIndex: 0.*R8G8B8A8/s,
      'no format in common': /VK_ERROR_INITIALIZATION_FAILED.*I420/s,
      'too few buffers': /VK_ERROR_INITIALIZATION_FAILED.*maxBufferCount/s,
      'never answers': /StallError.*display/s,
    },
  },
};

for (const [name, { valid, switches }] of Object.entries(DEMOS)) {
  test(`each switch of the ${name} demo gets its verdict, and can be mended`, async ({ manual }) => {
    await manual.openDemo(name);
    await expect(manual.log()).toContainText(valid);
    const titles = Object.keys(switches);
    await expect(manual.switches()).toHaveCount(titles.length);

    for (const [title, expected] of Object.entries(switches)) {
      await manual.flip(title);
      await expect(manual.changedLines().first()).toBeVisible();
      const promised = await manual
        .switch(title)
        .and(manual.page.getByRole('switch', { checked: true }))
        .getAttribute('title');
      const output = await manual
        .verdict()
        .locator('.scroller')
        .evaluate((all) => {
          const card = all.querySelector('tg-problem')?.shadowRoot;
          const links = Array.from(card?.querySelectorAll('a') ?? [], ({ textContent, href }) => ({
            id: textContent,
            href,
          }));
          return { text: all.textContent + (card?.querySelector('div').textContent ?? ''), links };
        });
      expect.soft(output.text, title).toContain(promised ?? '');
      if (expected instanceof RegExp) expect.soft(output.text, title).toMatch(expected);
      else expect.soft([...new Set(output.links.map(({ id }) => id))].join(' '), title).toBe(expected);
      for (const { href } of output.links) expect(href).toMatch(/^https:\/\/docs\.vulkan\.org\//);
    }

    await manual.flip(titles.at(-1));
    await expect(manual.status()).toContainText('Finished');
    await expect(manual.log()).toContainText(valid);
    await expect(manual.switches().and(manual.page.getByRole('switch', { checked: true }))).toHaveCount(0);
  });
}
