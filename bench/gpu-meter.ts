export interface GpuBytes {
  live: number;
  peak: number;
}

/** Follows the bytes of the buffers and textures that are made on a device from now on and not destroyed. */
export function countGpuBytes(device: GPUDevice): Readonly<GpuBytes> {
  const bytes = { live: 0, peak: 0 };
  function follow<Resource extends GPUBuffer | GPUTexture>(resource: Resource): Resource {
    // The library's only textures have a byte a texel.
    let size = 'size' in resource ? resource.size : resource.width * resource.height;
    bytes.live += size;
    bytes.peak = Math.max(bytes.peak, bytes.live);
    const destroy = resource.destroy.bind(resource);
    resource.destroy = (): undefined => {
      bytes.live -= size;
      size = 0;
      destroy();
    };
    return resource;
  }
  const [createBuffer, createTexture] = [device.createBuffer.bind(device), device.createTexture.bind(device)];
  device.createBuffer = (descriptor) => follow(createBuffer(descriptor));
  device.createTexture = (descriptor) => follow(createTexture(descriptor));
  return bytes;
}
