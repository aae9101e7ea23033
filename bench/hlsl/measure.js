// Prints how long an effect of so many lines takes to compile: the first time, and once warm.
import { hlslEffect } from 'mortise/hlsl';
import { median } from '../harness/median.js';
import { effectOf } from './effect.js';

const source = effectOf(Number(process.argv[2]));
const times = Array.from({ length: 15 }, () => {
  const start = performance.now();
  const { techniques } = hlslEffect({ source });
  if (techniques.some(({ unsupported }) => unsupported)) {
    throw new Error('A technique was left out.');
  }
  return performance.now() - start;
});
const lines = source.split('\n').length;
console.log(JSON.stringify({ lines, firstMs: times[0], warmMs: median(times.slice(1)) }));
