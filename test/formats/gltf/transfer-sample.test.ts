// files/transfer-v1.glb was written by the first version, and must never be made again. It is a red
// box of side 1, baked per vertex, whose middle is 1 above a red floor of side 4, baked per texel.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { decompressTransfer } from 'mortise/radiance';
import { expect, it } from 'vitest';
import { EXTENSION, readGlb, splitGlb, transfersOf } from './transfer-files.js';

const file = readFileSync(new URL('files/transfer-v1.glb', import.meta.url));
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
