// Makes the examples' pictures, models and skies. It uses no randomness, so every run gives the same.
import { mkdirSync, writeFileSync } from 'node:fs';
import { artFiles, artworks } from './art/index.js';
import { smallPng } from './art/small-png.js';

function save(path, bytes) {
  const file = new URL(`../examples/${path}`, import.meta.url);
  mkdirSync(new URL('.', file), { recursive: true });
  writeFileSync(file, bytes);
  console.log(`examples/${path}`);
}

for (const { path, paint } of artworks) save(path, smallPng(paint().pixels()));
for (const { path, make } of artFiles) save(path, await make());
