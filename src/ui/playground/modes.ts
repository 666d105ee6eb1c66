/** A mode that fills the page with one element of its own, whose code is loaded when it is first entered. */
export interface Page {
  load(): Promise<HTMLElement>;
}

export interface ModeInfo {
  label: string;
  title: string;
  page?: Page;
}

const MODES = {
  program: { label: 'Program', title: 'Call the Vulkan API from JavaScript' },
  shader: { label: 'Shader', title: 'Run one GLSL or SPIR-V shader' },
  scenario: {
    label: 'Scenario',
    title: "Play a folder of files for Arm's Scenario Runner",
    page: { load: async () => new (await import('../scenario/scenario-page.ts')).ScenarioPage() },
  },
  inspector: {
    label: 'Inspector',
    title: 'Step through a capture or a call script',
    page: { load: async () => new (await import('../inspector/inspector.ts')).Inspector() },
  },
  camera: {
    label: 'Camera',
    title: 'Watch a camera, a Vulkan device and a display negotiate shared buffers',
    page: { load: async () => new (await import('../camera/camera-demo.ts')).CameraDemo() },
  },
} as const satisfies Record<string, ModeInfo>;

export type Mode = keyof typeof MODES;
/** The modes that have an editor, and share the tensors on show. */
export type EditorMode = 'program' | 'shader';
export type PageMode = Exclude<Mode, EditorMode>;
export type PageElement<Name extends PageMode> = Awaited<ReturnType<(typeof MODES)[Name]['page']['load']>>;

export const modes = Object.keys(MODES) as Mode[];
export const modeInfo = (mode: Mode): ModeInfo => MODES[mode];
export const isEditorMode = (mode: Mode): mode is EditorMode => !modeInfo(mode).page;

export function loadPage<Name extends PageMode>(mode: Name): Promise<PageElement<Name>> {
  return MODES[mode].page.load() as Promise<PageElement<Name>>;
}

/** Reads `#name` and `#name=value`. */
export function readHash(hash: string): { name: string; value?: string } {
  const [, name = '', value] = /^#?([^=]*)(?:=(.*))?$/s.exec(hash) ?? [];
  return { name, value };
}

export const modeNamed = (name: string): Mode => modes.find((mode) => mode === name) ?? 'program';
