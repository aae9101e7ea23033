import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { bundleScript } from '../support/bundle.js';

/** Far below the 118,800 bytes of one boxed number for each extra object. */
const NOISE = 8192;
/** With shadows or many batches, the mock's own records of a frame are larger, and vary more. */
const NOISE_OF_MANY_DRAWS = 32_768;
const script = 'test-output/measure-garbage.mjs';

// Bundled, as a game is: Vitest's own transform changes what V8 inlines, and so what it boxes.
beforeAll(async () => {
  const files = await bundleScript('test/garbage/measure.ts', {
    ssr: { noExternal: true },
    build: { ssr: true, minify: true, rolldownOptions: { output: { codeSplitting: false } } },
  });
  mkdirSync('test-output', { recursive: true });
  writeFileSync(script, files['main.js']);
});

function growthFrom100To10000(workload: string) {
  // Compiling on the main thread makes the warm-up the same however busy the machine is.
  const output = execFileSync(process.execPath, [
    '--no-concurrent-recompilation',
    '--no-concurrent-osr',
    script,
    workload,
  ]);
  const { few, many } = JSON.parse(String(output));
  return many - few;
}

describe('the garbage of a frame', () => {
  it('is seen by the profiler when there is some', () => {
    expect(growthFrom100To10000('wasteful')).toBeGreaterThan(100_000);
  });

  it.each([
    ...['draws', 'sortedDraws', 'entities', 'parameters'],
    ...['emitters', 'bursts', 'spritesAmongParticles'],
    ...['lines', 'strokes', 'boxes', 'fills', 'streams'],
    'relitMeshes',
    'recordedEntities',
    'voices',
    ...['sleepingBodies', 'terrainChunks'],
    ...['atlasFrames', 'animatedSprites', 'cameraQueries', 'tiles', 'hexagons', 'tileObjects'],
  ])('does not grow with the number of %s', (workload) => {
    expect(growthFrom100To10000(workload)).toBeLessThan(NOISE);
  });

  it('grows by no more than a few boxed numbers for each body that moves', () => {
    expect(growthFrom100To10000('movingBodies') / 990).toBeLessThan(256);
  });

  it.each([
    'meshes',
    'lights',
    'materials',
    'crowd',
    'blendedCrowd',
    'levels',
    'lines3D',
    'strings',
    'scores',
    'labels',
  ])('does not grow with the number of %s', (workload) => {
    expect(growthFrom100To10000(workload)).toBeLessThan(NOISE_OF_MANY_DRAWS);
  });
});
