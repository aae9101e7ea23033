import { crc32 } from 'node:zlib';
import { Assets, assetType, bind, createSaveStore, FileLimits } from 'mortise';
import { decodeProgressiveMesh } from 'mortise/geometry';
import { MemorySaves, replay } from 'mortise/testing';
import { describe, it } from 'vitest';
import { readReplayFile } from '../../src/services/recording/replay-file.js';
import { walker } from '../services/recording/support.js';
import { onMock } from '../support/engines.js';
import { expectRefusesEveryCut, expectSurvivesMutation } from '../support/mutation.js';
import { reseal, stored } from './document-samples.js';

describe('a save', () => {
  const file = stored('save-hero.json');
  function read(bytes: Uint8Array) {
    const saves = new MemorySaves();
    saves.stored.set('hero', Buffer.from(bytes).toString());
    const migrations = { 2: (value: unknown) => [value] };
    return createSaveStore(saves).read({ name: 'hero', version: 3, initial: null, migrations });
  }

  it('survives mutation', () => expectSurvivesMutation(file, read, { text: true, repair: reseal }));
  it('is refused by name when cut', () =>
    expectRefusesEveryCut(file, read, '"hero"', file.length - 1));
});

describe('a replay', () => {
  const file = stored('walker.replay.json');
  const options = { text: true, repair: reseal };

  it('survives mutation', () => expectSurvivesMutation(file, readReplayFile, options));
  it('is refused when cut', () =>
    expectRefusesEveryCut(file, readReplayFile, 'the recording', file.length - 1));

  it('survives mutation when it is played', async () => {
    // With no hashes to differ from, a mutant plays on.
    const { content, ...seal } = JSON.parse(Buffer.from(file).toString());
    const unhashed = JSON.stringify({ ...seal, content: { ...content, hashes: {}, math: {} } });
    const overrides = [bind(FileLimits).toValue({ elements: 1000 })];
    async function play(bytes: Uint8Array) {
      const { engine } = await replay(bytes, {
        modules: [walker],
        overrides,
        draw: false,
        quiet: true,
      });
      await engine.dispose();
    }
    await expectSurvivesMutation(reseal(Buffer.from(unhashed)), play, { ...options, share: 0.2 });
  });
});

describe('a progressive mesh', () => {
  const file = stored('ball-v1.mpm');
  function repair(bytes: Uint8Array) {
    if (bytes.length < 16) return bytes;
    const view = new DataView(bytes.buffer);
    view.setUint32(8, bytes.length, true);
    view.setUint32(bytes.length - 4, crc32(bytes.subarray(0, -4)), true);
    return bytes;
  }
  function read(bytes: Uint8Array) {
    const mesh = decodeProgressiveMesh(bytes);
    for (const faces of [0, 12, 20]) mesh.setFaceCount(faces);
    return mesh.toMesh();
  }

  it('survives mutation', () => expectSurvivesMutation(file, read, { repair }));

  it('is refused by name when cut', async () => {
    const { engine, host } = await onMock();
    const type = assetType('progressive mesh', ({ bytes }) => read(bytes));
    function load(bytes: Uint8Array) {
      host.files.write('ball', bytes);
      return engine.get(Assets).load(type, 'ball');
    }
    await expectRefusesEveryCut(file, load, 'ball');
  });
});
