import { unboundImage } from '../../image/testing/makers.ts';
import { COMPUTE, FOUR_FAMILIES, GRAPHICS, TRANSFER } from '../../testing/profiles.ts';
import { needsFeature, onDevice, table } from '../../testing/rule-cases.ts';
import { chain, concurrent, link } from '../../testing/scene.ts';
import { narrowImageBarrier, wideImageBarrier } from './image-barriers.ts';

const FAMILIES = { profile: FOUR_FAMILIES };
const ON_GRAPHICS = { ...FAMILIES, family: GRAPHICS };
const [IGNORED, EXTERNAL, FOREIGN] = [0xffff_ffff, 0xffff_fffe, 0xffff_fffd];
const between = (srcQueueFamilyIndex, dstQueueFamilyIndex) => ({ srcQueueFamilyIndex, dstQueueFamilyIndex });
const stage = (name) => `VK_PIPELINE_STAGE_2_${name}_BIT`;
const narrowStage = (name) => `VK_PIPELINE_STAGE_${name}_BIT`;
const ALL = { srcStageMask: narrowStage('ALL_COMMANDS'), dstStageMask: narrowStage('ALL_COMMANDS') };
const narrowId = (rest) => `VUID-vkCmdPipelineBarrier-${rest}`;
const wideId = (rest) => `VUID-vkCmdPipelineBarrier2-${rest}`;

const depend = (s, pDependencyInfo) => s.vk.vkCmdPipelineBarrier2({ pDependencyInfo });
const narrow = (s) => (args) => s.vk.vkCmdPipelineBarrier({ ...ALL, ...args });
const wideMemory = (s) => (barrier) => depend(s, { pMemoryBarriers: [barrier] });
const wideBuffer = (s, info) => {
  const buffer = s.buffer(info);
  return (barrier) => depend(s, { pBufferMemoryBarriers: [{ buffer, size: 'VK_WHOLE_SIZE', ...barrier }] });
};
const narrowBuffer = (s, info) => {
  const buffer = s.buffer(info);
  return ({ srcStageMask = ALL.srcStageMask, dstStageMask = ALL.dstStageMask, ...barrier } = {}) =>
    narrow(s)({ srcStageMask, dstStageMask, pBufferMemoryBarriers: [{ buffer, size: 'VK_WHOLE_SIZE', ...barrier }] });
};
const always = (arrange, value) => (s) => {
  const call = arrange(s);
  return () => call(value);
};

/** A rule's number, its access, a stage that cannot make it, and one that can. */
const ACCESSES = [
  ['03900', 'INDIRECT_COMMAND_READ_BIT', 'COMPUTE_SHADER', 'DRAW_INDIRECT'],
  ['03901', 'INDEX_READ_BIT', 'VERTEX_ATTRIBUTE_INPUT', 'INDEX_INPUT'],
  ['03902', 'VERTEX_ATTRIBUTE_READ_BIT', 'INDEX_INPUT', 'VERTEX_INPUT'],
  ['03903', 'INPUT_ATTACHMENT_READ_BIT', 'PRE_RASTERIZATION_SHADERS', 'ALL_GRAPHICS'],
  ['03904', 'UNIFORM_READ_BIT', 'COPY', 'PRE_RASTERIZATION_SHADERS'],
  ['03905', 'SHADER_SAMPLED_READ_BIT', 'ALL_TRANSFER', 'COMPUTE_SHADER'],
  ['03906', 'SHADER_STORAGE_READ_BIT', 'TOP_OF_PIPE', 'COMPUTE_SHADER'],
  ['03907', 'SHADER_STORAGE_WRITE_BIT', 'HOST', 'ALL_COMMANDS'],
  ['07454', 'SHADER_READ_BIT', 'DRAW_INDIRECT', 'FRAGMENT_SHADER'],
  ['03909', 'SHADER_WRITE_BIT', 'BOTTOM_OF_PIPE', 'COMPUTE_SHADER'],
  ['03910', 'COLOR_ATTACHMENT_READ_BIT', 'COMPUTE_SHADER', 'COLOR_ATTACHMENT_OUTPUT'],
  ['03911', 'COLOR_ATTACHMENT_WRITE_BIT', 'FRAGMENT_SHADER', 'COLOR_ATTACHMENT_OUTPUT'],
  ['03912', 'DEPTH_STENCIL_ATTACHMENT_READ_BIT', 'COMPUTE_SHADER', 'EARLY_FRAGMENT_TESTS'],
  ['03913', 'DEPTH_STENCIL_ATTACHMENT_WRITE_BIT', 'FRAGMENT_SHADER', 'LATE_FRAGMENT_TESTS'],
  ['03914', 'TRANSFER_READ_BIT', 'CLEAR', 'COPY'],
  ['03915', 'TRANSFER_WRITE_BIT', 'COMPUTE_SHADER', 'CLEAR'],
  ['03916', 'HOST_READ_BIT', 'ALL_COMMANDS', 'HOST'],
  ['03917', 'HOST_WRITE_BIT', 'ALL_COMMANDS', 'HOST'],
  ['08118', 'DESCRIPTOR_BUFFER_READ_BIT_EXT', 'COPY', 'COMPUTE_SHADER'],
];

/** `ignoring` is the queue family transfer that ignores this side. */
function sideCases(side, ignoring, numbers) {
  const [stages, accesses] = [`${side}StageMask`, `${side}AccessMask`];
  const wideCases = (owner, arrange) => [
    ...table(
      arrange,
      ACCESSES.map(([number, access, ...badAndGood]) => [
        `VUID-${owner}-${accesses}-${number}`,
        ...badAndGood.map((name) => ({ [accesses]: `VK_ACCESS_2_${access}`, [stages]: stage(name) })),
      ]),
      ON_GRAPHICS,
    ),
    needsFeature(
      `VUID-${owner}-${stages}-03929`,
      'geometryShader',
      always(arrange, { [stages]: stage('GEOMETRY_SHADER') }),
      ON_GRAPHICS,
    ),
    needsFeature(
      `VUID-${owner}-${stages}-03930`,
      'tessellationShader',
      always(arrange, { [stages]: stage('TESSELLATION_CONTROL_SHADER') }),
      ON_GRAPHICS,
    ),
  ];
  const inFragments = { [stages]: stage('FRAGMENT_SHADER') };
  const hostRead = { [accesses]: 'VK_ACCESS_HOST_READ_BIT' };
  const accessing = (access, name) => ({
    [stages]: narrowStage(name),
    pMemoryBarriers: [{ [accesses]: `VK_ACCESS_${access}_BIT` }],
  });
  return [
    ...wideCases('VkMemoryBarrier2', wideMemory),
    ...wideCases('VkBufferMemoryBarrier2', wideBuffer),
    ...wideCases('VkImageMemoryBarrier2', wideImageBarrier),
    ...table(
      narrowImageBarrier,
      [[narrowId(`pImageMemoryBarriers-${numbers.imageAccess}`), hostRead, { ...hostRead, ...ignoring }]],
      FAMILIES,
    ),
    ...table(wideMemory, [
      [wideId(`${stages}-${numbers.memoryQueue}`), inFragments, { [stages]: stage('COMPUTE_SHADER') }],
    ]),
    ...table(
      wideBuffer,
      [[wideId(`${stages}-${numbers.bufferQueue}`), inFragments, { ...inFragments, ...ignoring }]],
      FAMILIES,
    ),
    ...table(narrow, [
      [
        narrowId(`${stages}-${numbers.narrowQueue}`),
        { [stages]: narrowStage('VERTEX_SHADER') },
        { [stages]: narrowStage('HOST') },
      ],
      [
        narrowId(`${accesses}-${numbers.memoryAccess}`),
        accessing('SHADER_READ', 'TRANSFER'),
        accessing('TRANSFER_READ', 'TRANSFER'),
      ],
      [
        narrowId(`${accesses}-${numbers.memoryAccess}`),
        accessing('INDEX_READ', 'ALL_COMMANDS'),
        accessing('SHADER_READ', 'ALL_COMMANDS'),
      ],
    ]),
    ...table(
      narrowBuffer,
      [
        [narrowId(`pBufferMemoryBarriers-${numbers.bufferAccess}`), hostRead, { ...hostRead, ...ignoring }],
        [`VUID-VkBufferMemoryBarrier-${accesses}-parameter`, { [accesses]: 2 ** 30 }, { [accesses]: 0 }],
      ],
      FAMILIES,
    ),
    needsFeature(narrowId(`${stages}-03937`), 'synchronization2', always(narrow, { [stages]: 0 })),
    needsFeature(
      narrowId(`${stages}-04090`),
      'geometryShader',
      always(narrow, { [stages]: narrowStage('GEOMETRY_SHADER') }),
      ON_GRAPHICS,
    ),
    needsFeature(
      narrowId(`${stages}-04091`),
      'tessellationShader',
      always(narrow, { [stages]: narrowStage('TESSELLATION_EVALUATION_SHADER') }),
      ON_GRAPHICS,
    ),
  ];
}

const BUFFER = {
  valid: ['buffer-09095', 'buffer-09096'],
  rows: [
    ['offset-01187', { offset: 256 }, { offset: 255 }],
    ['size-01188', { size: 0 }, { size: 1 }],
    ['size-01189', { offset: 1, size: 256 }, { offset: 1, size: 255 }],
    ['buffer-01931', (s) => ({ buffer: s.unboundBuffer() }), {}],
  ],
};
const IMAGE = {
  valid: ['image-09117', 'image-09118'],
  rows: [['image-01932', (s) => ({ image: unboundImage(s) }), {}]],
};

function resourceCases(owner, arrange, { valid, rows, namesFamily, hostTransfer, tooNew = [] }) {
  const id = (rest) => `VUID-${owner}-${rest}`;
  const [validSource, validDestination] = valid.map(id);
  const atHost = { srcStageMask: narrowStage('HOST') };
  return [
    ...table(
      arrange,
      [
        ...rows.map(([rule, ...badAndGood]) => [id(rule), ...badAndGood]),
        [validSource, between(4, COMPUTE), between(3, COMPUTE)],
        [validSource, between(IGNORED, COMPUTE), between(EXTERNAL, COMPUTE)],
        [validDestination, between(COMPUTE, 4), between(4, 4)],
        [[id('srcQueueFamilyIndex-09099'), validSource], between(FOREIGN, COMPUTE), between(EXTERNAL, COMPUTE)],
        [[id('dstQueueFamilyIndex-09100'), validDestination], between(COMPUTE, FOREIGN), between(COMPUTE, EXTERNAL)],
        [namesFamily, between(TRANSFER, GRAPHICS), between(TRANSFER, TRANSFER)],
        [hostTransfer, { ...atHost, ...between(COMPUTE, TRANSFER) }, atHost],
      ],
      FAMILIES,
    ),
    onDevice(
      [id('None-09097'), ...tooNew],
      { apiVersion: 'VK_API_VERSION_1_0' },
      always(arrange, between(EXTERNAL, 0)),
    ),
    onDevice(
      [id('None-09098'), ...tooNew],
      { apiVersion: 'VK_API_VERSION_1_0' },
      always(arrange, between(0, EXTERNAL)),
    ),
  ];
}

const tensorId = (number) => `VUID-VkTensorMemoryBarrierARM-tensor-${number}`;
const TENSOR_FORMS = [
  (barrier) => link('TENSOR_MEMORY_BARRIER_ARM', barrier),
  (barrier) => link('TENSOR_DEPENDENCY_INFO_ARM', { pTensorMemoryBarriers: [barrier] }),
];

function tensorCases(form) {
  const arrange = (info) => (s) => {
    const tensor = s.tensor({}, info);
    return (barrier) => depend(s, { pNext: [form({ tensor, ...barrier })] });
  };
  const rows = [
    [tensorId('09756'), between(COMPUTE, IGNORED), between(IGNORED, IGNORED)],
    [tensorId('09756'), between(IGNORED, TRANSFER), between(COMPUTE, TRANSFER)],
    [tensorId('09756'), between(4, COMPUTE), between(3, COMPUTE)],
    [tensorId('09756'), between(COMPUTE, EXTERNAL), between(COMPUTE, COMPUTE)],
    [tensorId('09757'), between(TRANSFER, GRAPHICS), between(TRANSFER, COMPUTE)],
    [tensorId('09757'), between(TRANSFER, TRANSFER), between(COMPUTE, COMPUTE)],
    [tensorId('09758'), (s) => ({ tensor: s.unboundTensor() }), {}],
  ];
  return [
    ...table(arrange(), rows, FAMILIES),
    ...table(
      arrange(concurrent(0, 1)),
      [[tensorId('09755'), between(IGNORED, COMPUTE), between(IGNORED, IGNORED)]],
      FAMILIES,
    ),
  ];
}

function concurrentCases(owner, arrange, numbers) {
  const [one, source, destination] = numbers.map((number) => `VUID-${owner}-None-${number}`);
  const rows = [
    [one, between(EXTERNAL, EXTERNAL), between(EXTERNAL, IGNORED)],
    [source, between(COMPUTE, IGNORED), between(IGNORED, IGNORED)],
    [destination, between(IGNORED, COMPUTE), between(IGNORED, EXTERNAL)],
  ];
  return table((s) => arrange(s, concurrent(0, 1)), rows, { ...FAMILIES, without: ['synchronization2'] });
}

const NARROW = { namesFamily: narrowId('srcQueueFamilyIndex-10388') };
const WIDE = {
  namesFamily: wideId('srcQueueFamilyIndex-10387'),
  tooNew: ['UNASSIGNED-API-Version-Violation', wideId('synchronization2-03848')],
};
const tensorLinks = (count) => (s) => ({
  pNext: TENSOR_FORMS.slice(0, count).map((form) => form({ tensor: s.tensor() })),
});

export default [
  ...sideCases('src', between(TRANSFER, COMPUTE), {
    memoryQueue: '09673',
    bufferQueue: '09675',
    narrowQueue: '06461',
    memoryAccess: '02815',
    bufferAccess: '02817',
    imageAccess: '02819',
  }),
  ...sideCases('dst', between(COMPUTE, TRANSFER), {
    memoryQueue: '09674',
    bufferQueue: '09676',
    narrowQueue: '06462',
    memoryAccess: '02816',
    bufferAccess: '02818',
    imageAccess: '02820',
  }),
  ...resourceCases('VkBufferMemoryBarrier', narrowBuffer, {
    ...BUFFER,
    ...NARROW,
    hostTransfer: narrowId('srcStageMask-09634'),
  }),
  ...resourceCases('VkBufferMemoryBarrier2', wideBuffer, {
    ...BUFFER,
    ...WIDE,
    hostTransfer: 'VUID-VkBufferMemoryBarrier2-srcStageMask-03851',
  }),
  ...resourceCases('VkImageMemoryBarrier', narrowImageBarrier, {
    ...IMAGE,
    ...NARROW,
    hostTransfer: narrowId('srcStageMask-09633'),
  }),
  ...resourceCases('VkImageMemoryBarrier2', wideImageBarrier, {
    ...IMAGE,
    ...WIDE,
    hostTransfer: 'VUID-VkImageMemoryBarrier2-srcStageMask-03854',
  }),
  ...concurrentCases('VkBufferMemoryBarrier', narrowBuffer, ['09049', '09050', '09051']),
  ...concurrentCases('VkImageMemoryBarrier', narrowImageBarrier, ['09052', '09053', '09054']),
  ...TENSOR_FORMS.flatMap(tensorCases),
  ...table(
    (s) => (info) => depend(s, info),
    [
      ['VUID-VkDependencyInfo-pNext-09754', tensorLinks(2), tensorLinks(1)],
      [
        wideId('dependencyFlags-01186'),
        { dependencyFlags: 'VK_DEPENDENCY_VIEW_LOCAL_BIT' },
        { dependencyFlags: 'VK_DEPENDENCY_BY_REGION_BIT' },
      ],
      ['VUID-VkTensorDependencyInfoARM-tensorMemoryBarrierCount-arraylength', chain('TENSOR_DEPENDENCY_INFO_ARM'), {}],
    ],
  ),
  ...table(narrow, [[narrowId('dependencyFlags-01186'), { dependencyFlags: 'VK_DEPENDENCY_VIEW_LOCAL_BIT' }, {}]]),
  needsFeature(wideId('synchronization2-03848'), 'synchronization2', (s) => () => depend(s, {})),
];
