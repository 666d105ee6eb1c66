// Builds what the package holds into dist/package.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { buildCommandLine, buildModules } from './bundles.ts';
import { buildDeclarations } from './declarations.ts';

const FOLDER = 'dist/package';

await rm(FOLDER, { recursive: true, force: true });
await Promise.all([
  buildCommandLine(FOLDER),
  buildModules(join(FOLDER, 'site')),
  buildDeclarations(join(FOLDER, 'types')),
]);
