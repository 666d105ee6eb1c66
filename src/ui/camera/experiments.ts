import { DEFAULT_SETTINGS, type Settings } from '../../../workers/camera/settings.ts';

export interface Experiment {
  readonly label: string;
  /** What was changed, and what to notice. */
  readonly lesson: string;
  readonly settings: Settings;
}

type Changes = { readonly [Role in keyof Settings]?: Partial<Settings[Role]> };

export const changed = (settings: Settings, { camera, vulkan, display }: Changes): Settings => ({
  camera: { ...settings.camera, ...camera },
  vulkan: { ...settings.vulkan, ...vulkan },
  display: { ...settings.display, ...display },
});

function experiment(label: string, lesson: string, changes: Changes): Experiment {
  return { label, lesson, settings: changed(DEFAULT_SETTINGS, changes) };
}

export const EXPERIMENTS: readonly Experiment[] = [
  {
    label: 'All agree',
    lesson:
      'Nobody chose this outcome alone. The camera has only NV12, the display needs the widest rows, and each needs buffers of its own.',
    settings: DEFAULT_SETTINGS,
  },
  experiment(
    'More buffers',
    'Vulkan now holds three frames at once. Camping counts add up, as does dedicated slack. Of shared slack, only the largest counts.',
    { vulkan: { camping: 3 }, camera: { dedicatedSlack: 1 } },
  ),
  experiment(
    'Wider rows',
    'The camera needs rows of a multiple of 48 bytes, and the display of 128. The stride must suit both, so the divisor is their least common multiple.',
    { camera: { rowDivisor: 48, size: { width: 480, height: 270 } }, display: { rowDivisor: 128 } },
  ),
  experiment(
    'Another format',
    'The camera now offers I420 too. The order of a list means nothing: of the formats that all accept, the lowest enum value wins.',
    { camera: { formats: ['NV12', 'I420'] } },
  ),
  experiment(
    'Too many buffers',
    'The display can address only four buffers, and the three together need more. Sysmem does not compromise: the collection fails for all.',
    { display: { maxCount: 4 } },
  ),
  experiment(
    'No common format',
    'The display takes only RGBA, and the camera makes only NV12. Vulkan could use either, but all it learns is one error code.',
    { display: { formats: ['R8G8B8A8'] } },
  ),
  experiment(
    'A silent display',
    'Sysmem waits for every token, with no timeout, and Vulkan waits with it. Only the display can end the wait.',
    { display: { conduct: 'idles' } },
  ),
];
