#!/usr/bin/env node
import { existsSync } from 'node:fs';

// The package comes built, and without the script that builds a checkout's command line.
const checkout = new URL('checkout-cli.js', import.meta.url);
await import((existsSync(checkout) ? checkout : new URL('../dist/package/main.js', import.meta.url)).href);
