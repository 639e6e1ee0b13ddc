#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build, install, root } from './prepare.js';

// A packaged copy is already built, and comes without sources.
if (existsSync(join(root, 'gateway/src'))) {
  install();
  build();
}

// npm moves to the package's folder, but the user's paths start where they typed the command.
if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD)
  process.chdir(process.env.INIT_CWD);

// On a machine with much memory, V8 would let the heap grow fourfold before it collects.
setFlagsFromString('--heap-growing-percent=50');
// Otherwise graphql-js looks for a second copy of itself at each test of a type.
process.env.NODE_ENV ??= 'production';
process.setSourceMapsEnabled(true);
await import('../dist/plinth.js');
