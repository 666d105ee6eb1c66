// npm runs `prepare` when it packs, as it does to install from git, but also after every install in a checkout.
// Only the first needs the package to be built.
import { spawnSync } from 'node:child_process';
import { installDependencies, projectRoot } from './dependencies.js';

// npm says where the package came from only when it is to be used elsewhere. `npx` in a checkout links to it.
const { npm_package_resolved: source, npm_command: command } = process.env;
if (source && !(command === 'exec' && source.startsWith('file:'))) {
  // Standard output is npm's, which prints the tarball's name there.
  const build = () =>
    spawnSync(process.execPath, ['--import', 'tsx', 'scripts/package/build.ts'], {
      cwd: projectRoot,
      stdio: ['ignore', 2, 2],
    });
  if (!installDependencies() || build().status !== 0) process.exitCode = 1;
}
