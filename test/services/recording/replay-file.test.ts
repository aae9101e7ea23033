import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { contribute, createEngine, replaying, Scenes, Systems } from 'mortise';
import { testHost } from 'mortise/testing';
import { expect, it } from 'vitest';
import { bundleScript } from '../../support/bundle.js';
import { failure } from '../../support/errors.js';
import { replayed, walker } from './support.js';

const sample = readFileSync(new URL('../../stored/walker.replay.json', import.meta.url), 'utf8');

const SURFACE = [0, 0, 'surface', 64, 48, 1, false];

/** The sample with other content, and a checksum to match. */
function withContent(changes: object): string {
  const file = JSON.parse(sample);
  const content = { ...file.content, ...changes };
  const checksum = crc32(JSON.stringify(content)).toString(16).padStart(8, '0');
  return JSON.stringify({ ...file, checksum, content });
}

it('reads a file that an editor has saved again', async () => {
  const indented = JSON.stringify(JSON.parse(sample), null, 2).replaceAll('\n', '\r\n');
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const { engine } = await replayed(Buffer.from(`\ufeff${indented}`, encoding));
    expect(engine.get(Scenes).current).toBe('cave');
  }
});

it.each([
  ['file-invalid', 'cut short', sample.slice(0, -20)],
  ['file-invalid', 'checksum', sample.replace('KeyD', 'KeyE')],
  ['file-invalid', 'format must be', sample.replace('mortise-replay', 'mortise-save')],
  ['limit-exceeded', 'number of its frames', withContent({ frames: [0, -1e15] })],
  ['limit-exceeded', 'number of its steps', withContent({ steps: 1e15 })],
  [
    'limit-exceeded',
    'its clock allows',
    withContent({ events: [SURFACE, [1, 2, 'clock', 'fixed', 1e-300, 0.5, 1, false]] }),
  ],
  ['replay-differs', '(frame 2), in timing', withContent({ steps: 1, hashes: {} })],
  ['file-invalid', 'content.frames[0]', withContent({ frames: [99] })],
  ['file-invalid', 'content.hashEvery', withContent({ hashEvery: 0 })],
  ['file-invalid', 'must begin with the surface', withContent({ events: [] })],
  ['file-invalid', 'content.events[0][2]', withContent({ events: [[0, 0, '__proto__']] })],
  ['file-invalid', 'content.events[0][3]', withContent({ events: [[0, 0, 'lock', 'yes']] })],
])('refuses a bad file with %s: %s', async (code, text, file) => {
  await expect(replayed(file)).rejects.toEqual(failure(code, text));
});

it('says which Math functions were rounded otherwise, but only at a difference', async () => {
  const math = { sin: 2 ** 16 };
  await replayed(withContent({ math }));
  await expect(replayed(withContent({ math, seed: 6 }))).rejects.toEqual(
    failure('replay-differs', /step 1 .* in transforms, random\..* rounds Math\.sin differently/),
  );
});

it('says what to do when the surface will not take the recorded size', async () => {
  const modules = [walker, replaying(sample, { width: 0, height: 0 })];
  await expect(createEngine({ host: testHost(), modules })).rejects.toEqual(
    failure('invalid-argument', 'autoSize: false'),
  );
});

it('is left out of the bundle of a game that does not record, as saves are', async () => {
  const bundled = async (folder: string) => {
    const main = join(import.meta.dirname, '../../../examples', folder, 'main.ts');
    return Object.values(await bundleScript(main)).join();
  };
  expect(await bundled('hello-sprite')).not.toMatch(/indexedDB|SaveStore|hashEvery/);
  const shooter = await bundled('shooter');
  expect(shooter).toContain('indexedDB');
  expect(shooter).not.toMatch(/hashEvery|StateProbes/);
});

it('rejects with what the game throws, though the state is the same', async () => {
  const update = () => {
    throw new Error('boom');
  };
  const faulty = { name: 'faulty', bindings: [contribute(Systems).toValue({ update })] };
  await expect(replayed(sample, { modules: [faulty, walker], quiet: true })).rejects.toThrow(
    'boom',
  );
});
