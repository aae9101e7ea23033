// Paints the examples' PNG files. It uses no randomness, so every run gives the same pictures.
import { mkdirSync, writeFileSync } from 'node:fs';
import { artworks } from './art/index.js';
import { smallPng } from './art/small-png.js';

for (const { path, paint } of artworks) {
  const file = new URL(`../examples/${path}`, import.meta.url);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, smallPng(paint().pixels()));
  console.log(`examples/${path}`);
}
