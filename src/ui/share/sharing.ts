// Turns the open document into what a link holds, and back.
import { packedSize } from '../../formats/tensor-data.ts';
import { saveSettings, type SavedSettings } from '../drafts/saved.ts';
import type { Document } from '../playground/document.ts';
import { freeName } from '../playground/free-name.ts';
import type { Workspace } from '../playground/workspace.ts';
import { isSameTensor } from '../shader/plan.ts';
import type { TensorName } from '../shader/settings.ts';
import { checkUnpackedSize, decodeLink, encodeLink } from './link-format.ts';

export interface ShareableFile {
  /** In the link. */
  name: string;
  source: TensorName;
  size: number;
  /** Whether the program seems to need it. */
  needed: boolean;
}

export function shareableFiles({ shelf, program, shader }: Workspace, document: Document): ShareableFile[] {
  const files: ShareableFile[] = [];
  const add = (name: string, source: TensorName, needed: boolean) => {
    const array =
      source.origin === 'file' ? shelf.keptFile(source.name) : shelf.find(source.origin, source.name)?.tensor;
    if (!array || files.some((other) => isSameTensor(other.source, source))) return;
    const taken = files.map((other) => other.name);
    files.push({ name: freeName(name, taken), source, size: packedSize(array.format, array.shape), needed });
  };
  if (document.mode === 'program') {
    const text = document.text ?? '';
    for (const [name, open] of program.files) {
      add(name, { origin: 'file', name: open }, text.includes('fileNames') || text.includes(name));
    }
  } else {
    for (const { data } of shader.plan?.rows ?? []) if (typeof data !== 'string') add(data.name, data, true);
  }
  return files;
}

function withFilesRenamed(settings: SavedSettings, rename: (tensor: TensorName) => string | undefined): SavedSettings {
  const bindings = settings.bindings.map(([variable, choice]): SavedSettings['bindings'][number] => {
    const name = typeof choice.data === 'object' ? rename(choice.data) : undefined;
    return [variable, name === undefined ? choice : { ...choice, data: { origin: 'file', name } }];
  });
  return { ...settings, bindings };
}

export async function makeLink(workspace: Workspace, document: Document, files: readonly ShareableFile[]) {
  const { mode, title, text, module } = document;
  checkUnpackedSize(files.reduce((total, { size }) => total + size, 0));
  const read = async ({ name, source }: ShareableFile) => ({
    name,
    ...(await workspace.shelf.read(source.origin, source.name)),
  });
  const nameInLink = (tensor: TensorName) => files.find(({ source }) => isSameTensor(source, tensor))?.name;
  const link = await encodeLink({
    mode,
    title,
    text,
    module,
    settings: mode === 'shader' ? withFilesRenamed(saveSettings(document.settings), nameInLink) : undefined,
    device: workspace.profiles.choiceOf(document.device),
    files: await Promise.all(files.map(read)),
  });
  return `${location.origin}${location.pathname}#share=${link}`;
}

/** Adds the link's program and files beside the visitor's own, of which nothing is replaced. */
export async function openLink({ shelf, profiles, documents }: Workspace, link: string): Promise<Document> {
  const { mode, title, text, module, settings, device, files } = await decodeLink(link);
  const aliases = new Map<string, string>();
  for (const file of files) aliases.set(file.name, await shelf.adopt(file.name, file));
  return documents.adopt({
    kind: mode,
    title: title.trim().slice(0, 120) || 'Untitled',
    original: text?.replace(/\r\n?/g, '\n'),
    module: mode === 'shader' ? module : undefined,
    settings: settings && withFilesRenamed(settings, ({ name }) => aliases.get(name)),
    device: device.json === undefined ? device.name : profiles.add(device.name, device.json),
    fileAliases: mode === 'program' ? [...aliases] : [],
    held: 'link',
  });
}
