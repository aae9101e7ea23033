// The files beside this one were written by the first version of each format, and must never be made
// again. A new version gets a new file, and the old ones must still open.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { createSaveStore, Recorder, Scenes, World, type Save } from 'mortise';
import { decodeProgressiveMesh, encodeProgressiveMesh } from 'mortise/geometry';
import { diskSaves } from 'mortise/node';
import { decompressTransfer } from 'mortise/radiance';
import { MemorySaves } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { EXTENSION, readGlb, splitGlb, transfersOf } from '../formats/gltf/transfer-files.js';
import { replayed } from '../services/recording/support.js';
import { failure } from '../support/errors.js';

const stored = (name: string) => readFileSync(new URL(name, import.meta.url));
const inFormat2 = (text: string) => JSON.stringify({ ...JSON.parse(text), formatVersion: 2 });

describe('a save', () => {
  const text = stored('save-hero.json').toString();
  const hero: Save<unknown> = { name: 'hero', version: 2, initial: null };
  const value = { name: 'Zoë', gold: 120, bag: ['rope', 'lamp'] };

  it('opens in format 1, and is written the same', async () => {
    expect(await createSaveStore(diskSaves(import.meta.dirname)).read(hero)).toEqual(value);
    const memory = new MemorySaves();
    await createSaveStore(memory).write(hero, value);
    expect(JSON.parse(memory.stored.get('hero') ?? '')).toEqual(JSON.parse(text));
  });

  it('is refused in a later format', async () => {
    const memory = new MemorySaves();
    memory.stored.set('hero', inFormat2(text));
    await expect(createSaveStore(memory).read(hero)).rejects.toEqual(
      failure('file-newer', /"hero".*format 2.*newer version/),
    );
  });
});

describe('a replay', () => {
  const text = stored('walker.replay.json').toString();

  it('plays in format 1, in which a saved speed of 30 is held for a second', async () => {
    const { engine } = await replayed(text);
    expect(engine.get(Scenes).current).toBe('cave');
    expect(engine.get(World).query().first?.position.x).toBeCloseTo(30);
    expect(JSON.parse(engine.get(Recorder).save())).toEqual(JSON.parse(text));
  });

  it('is refused in a later format', async () => {
    await expect(replayed(inFormat2(text))).rejects.toEqual(
      failure('file-newer', /format 2.*newer version/),
    );
  });
});

// An icosahedron of radius ½, all of material 3.
describe('a progressive mesh', () => {
  const file = new Uint8Array(stored('ball-v1.mpm'));

  it('opens in version 1, as a closed ball at every detail, and is written the same', () => {
    const ball = decodeProgressiveMesh(file);
    expect(encodeProgressiveMesh(ball)).toEqual(file);
    for (const faces of [20, 12, 4]) {
      ball.setFaceCount(faces);
      const { attributes, indices = [], faceMaterials = [] } = ball.toMesh().mesh;
      expect(Object.keys(attributes)).toEqual(['position', 'normal', 'uv0']);
      expect([...faceMaterials]).toEqual(Array(faces).fill(3));
      const corners = [...indices].map((at) => attributes.position.slice(at * 3, at * 3 + 3));
      for (const corner of corners) expect(Math.hypot(...corner)).toBeCloseTo(0.5);
      // By Euler's formula.
      expect(new Set(corners.map(String)).size).toBe(faces / 2 + 2);
    }
  });

  it('is refused in a later version', () => {
    expect(() => decodeProgressiveMesh(file.with(4, 2))).toThrow(
      failure('file-newer', /version 2.*Update Mortise/),
    );
  });
});

// A red box of side 1, baked per vertex, whose middle is 1 above a red floor of side 4, baked per texel.
describe('radiance transfer', async () => {
  const file = stored('transfer-v1.glb');
  const model = await readGlb(file);
  const transfers = transfersOf(model).flatMap((one) => (one ? decompressTransfer(one) : []));

  it('opens a file of version 1, whose light is where its shapes put it', () => {
    expect(model.warnings).toEqual([]);
    const [floor, box] = transfers;
    const green = (of: typeof floor, sample: number) =>
      of.coefficients[sample * 12 + 4] * Math.sqrt(4 * Math.PI);
    expect(floor.texels).toMatchObject({ width: 10, height: 5, uvSet: 0 });
    // The form factor of a square of side 1 from ½ below its middle is 0.554.
    expect(green(floor, 22)).toBeCloseTo(1 - 0.554, 1);
    expect(green(floor, 0)).toBeGreaterThan(0.9);
    const { normal = [] } = model.meshes[1].parts[0].data.attributes;
    const top = normal.findIndex((value, at) => at % 3 === 1 && value === 1);
    expect(green(box, (top - 1) / 3)).toBeCloseTo(1, 1);
  });

  it('reads it as docs/radiance-format.md says', () => {
    const { json, primitives, view } = splitGlb(file);
    const crcOf = (bytes: Buffer) => gzipSync(bytes).subarray(-8).readUInt32LE();
    const block = ({ bufferView, crc }: { bufferView: number; crc: number }) => {
      expect(crcOf(view(bufferView))).toBe(crc);
      return view(bufferView);
    };
    expect(transfers).toHaveLength(2);
    transfers.forEach(({ coefficients, samples }, index) => {
      const { attributes, extensions } = primitives[index];
      const { order, channels, components, texels, positionCrc, ...rest } = extensions[EXTENSION];
      expect(crcOf(view(json.accessors[attributes.POSITION].bufferView))).toBe(positionCrc);
      const [vectors, clusterOf, weights] = [rest.vectors, rest.clusterOf, rest.weights].map(block);
      const bits = texels && block(texels.used);
      const size = channels * order ** 2;
      const expected = new Float32Array(samples * size);
      for (let sample = 0, stored = 0; sample < samples; sample++) {
        if (bits && !(bits[sample >> 3] & (1 << (sample % 8)))) continue;
        for (let at = 0; at < size; at++) {
          const vector = (row: number) =>
            vectors.readFloatLE(((clusterOf[stored] * (1 + components) + row) * size + at) * 4);
          let sum = vector(0);
          for (let j = 0; j < components; j++) {
            sum += (weights.readInt16LE((stored * components + j) * 2) / 32767) * vector(1 + j);
          }
          expected[sample * size + at] = sum;
        }
        stored++;
      }
      expect(coefficients).toEqual(expected);
    });
    expect(transfers[0].texels?.used).toContain(0);
  });

  it('is left out, with a warning, in a later version', async () => {
    const { primitives, join } = splitGlb(file);
    primitives[0].extensions[EXTENSION].version = 2;
    const later = await readGlb(join());
    expect(transfersOf(later).map(Boolean)).toEqual([false, true]);
    expect(later.warnings).toEqual([expect.stringMatching(/version 2.*Update Mortise/)]);
  });
});
