// Runs in a page. Makes each object of a plan with its capture-replay flag, after those that it depends on.
const link = (sType, members) => ({ sType: `VK_STRUCTURE_TYPE_${sType}`, ...members });
const FORMAT = 'VK_FORMAT_R32_UINT';

/** Each kind's create info, but for its pNext. `get` gives what it refers to, bound. */
const CREATE_INFOS = {
  buffer: ({ size }) => ({
    flags: ['VK_BUFFER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT'],
    usage: ['VK_BUFFER_USAGE_STORAGE_BUFFER_BIT', 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT'],
    size,
  }),
  tensor: ({ length }) => ({
    flags: 'VK_TENSOR_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
    pDescription: {
      tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
      format: FORMAT,
      pDimensions: [length],
      usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
    },
  }),
  image: () => ({
    flags: 'VK_IMAGE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
    imageType: 'VK_IMAGE_TYPE_2D',
    format: FORMAT,
    extent: { width: 2, height: 1, depth: 1 },
    mipLevels: 1,
    arrayLayers: 2,
    samples: 'VK_SAMPLE_COUNT_1_BIT',
    usage: ['VK_IMAGE_USAGE_SAMPLED_BIT', 'VK_IMAGE_USAGE_TRANSFER_DST_BIT'],
  }),
  tensorView: ({ tensor }, get) => ({
    flags: 'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
    tensor: get('tensor', tensor),
    format: FORMAT,
  }),
  imageView: ({ image, layer }, get) => ({
    flags: 'VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
    image: get('image', image),
    viewType: 'VK_IMAGE_VIEW_TYPE_2D',
    format: FORMAT,
    subresourceRange: { aspectMask: 'VK_IMAGE_ASPECT_COLOR_BIT', levelCount: 1, baseArrayLayer: layer, layerCount: 1 },
  }),
  sampler: ({ repeats }) => ({
    flags: 'VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
    addressModeU: `VK_SAMPLER_ADDRESS_MODE_${repeats ? 'REPEAT' : 'CLAMP_TO_EDGE'}`,
  }),
};

/** Each of these returns the object and its opaque data, as JSON can hold it. */
function allocate({ vk, device }, { size }, opaqueCaptureAddress = '0') {
  const flags = ['VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT', 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT'];
  const pNext = [
    link('MEMORY_ALLOCATE_FLAGS_INFO', { flags }),
    link('MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO', { opaqueCaptureAddress: BigInt(opaqueCaptureAddress) }),
  ];
  const memory = vk.vkAllocateMemory({ device, pAllocateInfo: { allocationSize: size, pNext } });
  return [memory, `${vk.vkGetDeviceMemoryOpaqueCaptureAddress({ device, pInfo: { memory } })}`];
}

function create({ vk, device }, kind, info, data) {
  const stem = kind[0].toUpperCase() + kind.slice(1);
  const isTensor = kind.startsWith('tensor');
  const replay = { opaqueCaptureDescriptorData: data && Uint8Array.from(data) };
  const pNext = data ? [link('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', replay)] : [];
  const object = vk[`vkCreate${stem}${isTensor ? 'ARM' : ''}`]({ device, pCreateInfo: { ...info, pNext } });
  const query = vk[`vkGet${stem}OpaqueCaptureDescriptorData${isTensor ? 'ARM' : 'EXT'}`];
  return [object, [...query({ device, pInfo: { [kind]: object } })]];
}

function bind({ vk, device }, kind, request) {
  const command = { buffer: 'vkBindBufferMemory2', image: 'vkBindImageMemory2', tensor: 'vkBindTensorMemoryARM' }[kind];
  vk[command]({ device, pBindInfos: [request] });
}

/** `order` lists `[kind, index]` for every object, and `['stranger']` wherever an unrelated one is to be made. */
export function graphSteps(gpu, plan, order, captured = {}) {
  const [objects, opaque, bound] = [{}, {}, new Set()];
  const planOf = (kind, index) => plan[kind === 'memory' ? 'memories' : `${kind}s`][index];

  function made(kind, index) {
    const key = `${kind} ${index}`;
    if (key in objects) return objects[key];
    [objects[key], opaque[key]] =
      kind === 'memory'
        ? allocate(gpu, planOf(kind, index), captured[key])
        : create(gpu, kind, CREATE_INFOS[kind](planOf(kind, index), get), captured[key]);
    return objects[key];
  }

  function get(kind, index) {
    const object = made(kind, index);
    const { memory, offset } = planOf(kind, index);
    if (memory === undefined || bound.has(object)) return object;
    bind(gpu, kind, { [kind]: object, memory: made('memory', memory), memoryOffset: offset });
    bound.add(object);
    return object;
  }

  for (const [kind, index] of order) {
    if (kind !== 'stranger') made(kind, index);
    else {
      gpu.vk.vkCreateSampler({ device: gpu.device, pCreateInfo: {} });
      gpu.vk.vkAllocateMemory({ device: gpu.device, pAllocateInfo: { allocationSize: 1000 } });
    }
  }
  for (const [kind, index] of order) if (kind !== 'stranger') get(kind, index);
  return { get, opaque };
}
