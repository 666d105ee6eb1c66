import { rollup, type Plugin } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { ENTRY_POINTS } from './bundles.ts';

/**
 * TypeScript 6 has WebGPU's types, and @webgpu/types adds them to earlier versions, but the two clash.
 * An empty interface merges with either, and does for a program that has neither.
 */
const WEBGPU = '\ndeclare global {\n  interface GPUDevice {}\n}';

/** The fixture names the whole library's type, which would otherwise be spelled out a second time. */
const libraryByReference: Plugin = {
  name: 'library-by-reference',
  resolveId: (id, importer = '') =>
    id === '../index.ts' && /src[\\/]playwright[\\/]/.test(importer) ? { id: './index.js', external: true } : null,
};

/** Only the declarations that the entry points reach. `npm run typecheck` checks the source, so this does not. */
export async function buildDeclarations(folder: string): Promise<void> {
  const bundle = await rollup({
    input: ENTRY_POINTS,
    external: [/^node:/],
    makeAbsoluteExternalsRelative: false,
    plugins: [libraryByReference, dts({ compilerOptions: { noCheck: true, noEmitOnError: false } })],
    treeshake: { moduleSideEffects: false },
  });
  await bundle.write({
    dir: folder,
    chunkFileNames: 'types-[hash].d.ts',
    footer: ({ modules }) => (Object.values(modules).some(({ code }) => code?.includes('GPUDevice')) ? WEBGPU : ''),
  });
}
