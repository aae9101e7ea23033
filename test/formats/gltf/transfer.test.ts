import { Logger, NodeIO } from '@gltf-transform/core';
import fc from 'fast-check';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { describe, expect, it } from 'vitest';
import { encodeGlb } from '../../../src/formats/gltf-writer/encode-glb.js';
import { crc32 } from '../../../src/formats/png/checksums.js';
import { expectValidGltf } from '../../cli/run-mesh.js';
import { EXTENSION, modelOf, partWith, readGlb, splitGlb, transfersOf } from './transfer-files.js';

const used = Uint8Array.from({ length: 15 }, (_, at) => Number(at % 4 > 0));
const texels = { width: 5, height: 3, uvSet: 0, used } as const;
const both = modelOf([partWith({ texels }), partWith()]);
const file = await encodeGlb(both);

describe('writing and reading radiance transfer', () => {
  it.each([
    ['vertices', {}],
    ['texels', { texels }],
    ['no used texel', { texels: { ...texels, used: new Uint8Array(15) } }],
    ['one channel of order 6', { channels: 1, order: 6 }],
    ['no components', { components: 0 }],
    ['256 clusters', { clusters: 256 }],
    ['257 clusters', { clusters: 257, texels }],
  ] as const)('gives back exactly what it was given, for %s', async (_, shape) => {
    const model = modelOf([partWith(shape)]);
    const bytes = await encodeGlb(model);
    await expectValidGltf(bytes);
    const back = await readGlb(Buffer.from(bytes));
    expect(back.warnings).toEqual([]);
    expect(transfersOf(back)).toStrictEqual(transfersOf(model));
    expect(await encodeGlb(back)).toEqual(bytes);
  });

  it('stores shared vectors once, and nothing of unused texels', async () => {
    const first = partWith();
    const model = modelOf([first, partWith({ vectors: first.transfer?.vectors, texels })]);
    const bytes = await encodeGlb(model);
    const { primitives, view } = splitGlb(bytes);
    const [one, other] = [0, 1].map((at) => primitives[at].extensions[EXTENSION]);
    expect(other.vectors).toEqual(one.vectors);
    expect(view(other.weights.bufferView)).toHaveLength(11 * 2 * 2);
    const [a, b] = transfersOf(await readGlb(bytes));
    expect(a?.vectors).toBe(b?.vectors);
  });

  it('leaves other readers a plain model', async () => {
    const { json } = splitGlb(file);
    expect([json.extensionsUsed, json.extensionsRequired]).toEqual([[EXTENSION], undefined]);
    const { position } = both.meshes[0].parts[0].data.attributes;
    const { scene } = await new GLTFLoader().parseAsync(file.slice().buffer, '');
    const drawn = scene.getObjectsByProperty('isMesh', true);
    expect(drawn.map((mesh) => mesh.geometry.attributes.position.array)).toEqual([
      position,
      position,
    ]);

    const io = new NodeIO().setLogger(new Logger(Logger.Verbosity.SILENT));
    const rewritten = await readGlb(await io.writeBinary(await io.readBinary(file)));
    expect(rewritten.meshes[1].parts[0].data.attributes.position).toEqual(position);
    expect([rewritten.warnings, transfersOf(rewritten)]).toEqual([[], [undefined, undefined]]);
  });

  it.each([
    [{ samples: 9 }, 'it has 9 samples for 4 vertices'],
    [{ order: 7 }, 'its order must be from 2 to 6, not 7'],
    [{ weights: new Int16Array(1) }, 'the lengths of its arrays do not match its counts'],
    [{ clusterOf: Uint16Array.of(0, 0, 0, 3) }, 'a cluster is out of range'],
    [{ texels: { ...texels, uvSet: 1 } }, 'the mesh has no uv1'],
    [{ relativeError: NaN }, 'it holds a number that is not finite'],
  ] as const)('does not write what it would not read: %#', async (shape, fault) => {
    const warnings: string[] = [];
    const bytes = await encodeGlb(modelOf([partWith(shape)]), {
      onWarning: (text) => warnings.push(text),
    });
    expect(warnings).toEqual([`The radiance transfer of the mesh "mesh 0" is left out: ${fault}.`]);
    expect(splitGlb(bytes).json.extensionsUsed).toBeUndefined();
  });
});

describe('damaged radiance transfer', () => {
  type Glb = ReturnType<typeof splitGlb>;
  const first = (glb: Glb) => glb.primitives[0].extensions[EXTENSION];
  const set = (members: object) => (glb: Glb) => Object.assign(first(glb), members);
  const rewrite = (name: string, edit: (bytes: Buffer) => void) => (glb: Glb) => {
    const bytes = glb.view(first(glb)[name].bufferView);
    edit(bytes);
    first(glb)[name].crc = crc32(bytes);
  };
  const reverse = (semantic: string) => (glb: Glb) => {
    const bytes = glb.view(glb.json.accessors[glb.primitives[0].attributes[semantic]].bufferView);
    const half = bytes.length / 2;
    bytes.set(Buffer.concat([bytes.subarray(half), bytes.subarray(0, half)]));
  };

  it.each<[string, (glb: Glb) => unknown]>([
    ['of version 2 is ignored', set({ version: 2, order: 'new' })],
    ['.version must be from 1 to 1, not 0', set({ version: 0 })],
    ['.order must be from 2 to 6', set({ order: 1e9 })],
    ['.vectors has 432 bytes, not 9437184', set({ clusters: 65536 })],
    ['.weights.bufferView is missing', set({ weights: undefined })],
    ['.weights.bufferView is 99', set({ weights: { bufferView: 99, crc: 0 } })],
    ['.clusterOf has 11 bytes, not 4', set({ texels: undefined })],
    [
      '.used has 2 bytes, not 33554432',
      (glb) => Object.assign(first(glb).texels, { width: 16384, height: 16384 }),
    ],
    ['.weights fails its checksum', (glb) => glb.view(first(glb).weights.bufferView).fill(7)],
    ['.clusterOf names cluster 3, of 3', rewrite('clusterOf', (bytes) => bytes.fill(3))],
    ['.vectors holds a number that is not finite', rewrite('vectors', (bytes) => bytes.fill(255))],
    ['.positionCrc shows that the vertices were changed', reverse('POSITION')],
    ['.texCoordCrc shows that the vertices were changed', reverse('TEXCOORD_0')],
    ['there is no TEXCOORD_0', (glb) => delete glb.primitives[0].attributes.TEXCOORD_0],
    ['must be an object, not null', (glb) => (glb.primitives[0].extensions[EXTENSION] = null)],
  ])('costs only its own primitive, and says "%s"', async (words, damage) => {
    const glb = splitGlb(file);
    damage(glb);
    const model = await readGlb(glb.join());
    expect(model.warnings).toEqual([expect.stringContaining(words)]);
    expect(transfersOf(model)).toEqual([undefined, transfersOf(both)[1]]);
  });

  it('does not let a few unused texels claim gigabytes', async () => {
    const glb = splitGlb(
      await encodeGlb(modelOf([partWith({ texels, components: 108, clusters: 1 })])),
    );
    const bits = Buffer.alloc(2048 ** 2 / 8);
    const uri = `data:application/octet-stream;base64,${bits.toString('base64')}`;
    const json = JSON.parse(glb.join().toString());
    const buffer = json.buffers.push({ uri, byteLength: bits.length }) - 1;
    const bufferView = json.bufferViews.push({ buffer, byteLength: bits.length }) - 1;
    Object.assign(json.meshes[0].primitives[0].extensions[EXTENSION].texels, {
      ...{ width: 2048, height: 2048 },
      used: { bufferView, crc: crc32(bits) },
    });
    const { warnings } = await readGlb(Buffer.from(JSON.stringify(json)));
    expect(warnings).toEqual([expect.stringContaining('past 268435456 values')]);
  });

  it('is never taken for sound, whichever member or byte is changed', async () => {
    const value = fc.constantFrom(
      undefined,
      null,
      -1,
      0,
      1,
      2,
      3,
      4,
      0.5,
      2 ** 31,
      1e300,
      '',
      [],
      {},
    );
    const edits = fc.tuple(fc.boolean(), fc.nat(), value, fc.integer({ min: 1, max: 255 }));
    const placesIn = (owner: Record<string, unknown>): [Record<string, unknown>, string][] =>
      Object.entries(owner).flatMap(([key, member]) => [
        [owner, key],
        ...(typeof member === 'object' ? placesIn(member as typeof owner) : []),
      ]);
    let refused = 0;
    for (const [inJson, at, replacement, flip] of fc.sample(edits, { seed: 9, numRuns: 400 })) {
      const glb = splitGlb(file);
      const places = placesIn(first(glb));
      if (inJson) Reflect.set(...places[at % places.length], replacement);
      else {
        const blocks = places.filter(([, key]) => key === 'bufferView');
        const bytes = glb.view(Number(blocks[at % blocks.length][0].bufferView));
        bytes[(at >> 3) % bytes.length] ^= flip;
      }
      const model = await readGlb(glb.join());
      const [transfer] = transfersOf(model);
      expect(model.warnings).toHaveLength(transfer ? 0 : 1);
      if (!transfer) refused++;
      else {
        expect(transfer).toEqual({
          ...transfersOf(both)[0],
          relativeError: transfer.relativeError,
        });
      }
    }
    expect(refused).toBeGreaterThan(350);
  });
});
