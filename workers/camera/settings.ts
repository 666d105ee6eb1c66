// What the reader can change about the three participants. The page and the worker share it, so it imports nothing.

export const ROLES = ['camera', 'vulkan', 'display'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES: Readonly<Record<Role, string>> = { camera: 'Camera', vulkan: 'Vulkan', display: 'Display' };

export const FORMATS = ['NV12', 'I420', 'R8G8B8A8'] as const;
export type Format = (typeof FORMATS)[number];

/** Those of the Y′CbCr formats. R8G8B8A8 is always SRGB. */
export const VIDEO_SPACES = ['REC709', 'REC601_NTSC', 'REC601_NTSC_FULL_RANGE'] as const;
export type VideoSpace = (typeof VIDEO_SPACES)[number];
export type ColorSpace = VideoSpace | 'SRGB';

/** In the order of the shader's constants. */
export const FILTERS = ['none', 'outline', 'negative'] as const;
export type Filter = (typeof FILTERS)[number];

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Wishes {
  readonly camping: number;
  readonly dedicatedSlack: number;
  readonly sharedSlack: number;
  /** Without one, any count will do. */
  readonly maxCount?: number;
  readonly formats: readonly Format[];
  readonly colorSpaces: readonly VideoSpace[];
}

/** What the display does with its token. */
export type Conduct = 'answers' | 'idles' | 'releases' | 'dies';

export interface Settings {
  readonly camera: Wishes & { readonly rowDivisor: number; readonly size: Size };
  /** Its row divisor is the driver's, and its extent is the camera's size. */
  readonly vulkan: Wishes;
  readonly display: Wishes & { readonly rowDivisor: number; readonly maxSize: Size; readonly conduct: Conduct };
}

const modest = { camping: 1, dedicatedSlack: 0, sharedSlack: 0, colorSpaces: VIDEO_SPACES };

export const DEFAULT_SETTINGS: Settings = {
  camera: {
    ...modest,
    camping: 2,
    sharedSlack: 1,
    formats: ['NV12'],
    colorSpaces: ['REC709', 'REC601_NTSC'],
    rowDivisor: 16,
    size: { width: 360, height: 200 },
  },
  vulkan: { ...modest, formats: FORMATS },
  display: {
    ...modest,
    camping: 2,
    sharedSlack: 1,
    formats: FORMATS,
    rowDivisor: 64,
    maxSize: { width: 640, height: 360 },
    conduct: 'answers',
  },
};

export const colorSpacesOf = (format: Format, { colorSpaces }: Wishes): readonly ColorSpace[] =>
  format === 'R8G8B8A8' ? ['SRGB'] : colorSpaces;
