import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, type Command } from 'commander';
import { printLines } from './terminal.ts';

const MAX_PORT = 65_535;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number up to ${MAX_PORT}.`);
}

export function addOpenCommand(program: Command, siteFolder: URL): void {
  program
    .command('open')
    .description('serve the inspector on this machine, and print its address')
    .argument('[FILE]', 'a capture or a call script')
    .option('--port <PORT>', 'listen on this port (default: any that is free)', parsePort)
    .action(async (path: string | undefined, { port = 0 }: { port?: number }) => {
      // It reads scripts, and the other commands should not wait for the registry to load.
      const { serveInspector } = await import('./open-server.ts');
      const { url } = await serveInspector(fileURLToPath(siteFolder), path, port);
      await printLines([`${url}#inspector${path === undefined ? '' : '=opened'}`]);
      await printLines(['Open this address in a browser that has WebGPU. Ctrl+C stops the server.'], process.stderr);
    });
}
