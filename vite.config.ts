import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let one build be served under any path.
  base: './',
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  worker: { format: 'es' },
  // Vite does not look inside workers by itself, and reloads the page when it meets a dependency late.
  optimizeDeps: { entries: ['index.html', 'workers/playground/*.worker.ts'] },
  build: { chunkSizeWarningLimit: 800 },
});
