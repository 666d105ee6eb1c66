import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let one build be served under any path.
  base: './',
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1' },
  worker: { format: 'es' },
  // Vite does not look inside workers by itself, and reloads the page when it meets a dependency late.
  optimizeDeps: { entries: ['index.html', 'workers/*/*.worker.ts'] },
  // dist/ itself also holds the package, the command line and the site.
  build: { outDir: 'dist/playground', chunkSizeWarningLimit: 800 },
});
