// The least that a Node process can do to start Chrome and get a device. Its arguments are Chrome's command line.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PAGE = `<link rel="icon" href="data:,"><script type="module">
  const device = await (await navigator.gpu?.requestAdapter())?.requestDevice();
  fetch(device ? 'ready' : 'failed');
</script>`;

const [executable = '', ...flags] = process.argv.slice(2);
const profile = mkdtempSync(join(tmpdir(), 'tensorglass-bench-'));
const server = createServer();
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
const chrome = spawn(executable, [...flags, `--user-data-dir=${profile}`, `http://127.0.0.1:${port}/`], {
  stdio: 'ignore',
  // So that all it leaves behind is in one place.
  env: { ...process.env, TMPDIR: profile },
  detached: process.platform !== 'win32',
});

process.exitCode = 1;
server.on('request', ({ url }, response) => {
  response.writeHead(200, { 'Content-Type': 'text/html' }).end(PAGE);
  if (url === '/ready') process.exitCode = 0;
  if (url !== '/' && chrome.pid) process.kill(process.platform === 'win32' ? chrome.pid : -chrome.pid, 'SIGKILL');
});
await once(chrome, 'exit');
rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
process.exit();
