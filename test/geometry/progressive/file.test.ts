import fc from 'fast-check';
import {
  createIcosphere,
  createProgressiveMesh,
  decodeProgressiveMesh,
  encodeProgressiveMesh,
} from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { crc32 } from '../../../src/formats/png/checksums.js';
import { failure } from '../../support/errors.js';
import { allMeshes, bare, vertexCountOf } from './support.js';

fc.configureGlobal({ seed: 1 });

describe('a progressive mesh file', () => {
  const ball = bare(createIcosphere({ subdivisions: 0 }));
  const file = encodeProgressiveMesh(createProgressiveMesh(ball));

  /** With one word changed, and the checksum made to match. */
  function rewritten(offset: number, word: number): Uint8Array {
    const bytes = file.slice();
    const view = new DataView(bytes.buffer);
    view.setUint32(offset, word, true);
    view.setUint32(bytes.length - 4, crc32(bytes.subarray(0, -4)), true);
    return bytes;
  }

  it('gives back every detail, trimmed or not, from any alignment', () => {
    fc.assert(
      fc.property(allMeshes, fc.nat(200), (source, max) => {
        const whole = createProgressiveMesh(source);
        for (const saved of [whole, whole.trimByFaces({ min: max / 2, max })]) {
          saved.setFaceCount(max * 0.75);
          const loaded = decodeProgressiveMesh(
            Buffer.from([0, ...encodeProgressiveMesh(saved)]).subarray(1),
          );
          expect(loaded.sequence).toStrictEqual(saved.sequence);
          loaded.setFaceCount(max * 0.75);
          expect(loaded.indices).toEqual(saved.indices);
        }
      }),
      { numRuns: 25 },
    );
  });

  it('keeps an attribute of any name', () => {
    const attributes = {
      ...ball.attributes,
      ['__proto__']: new Float32Array(vertexCountOf(ball)),
      é: new Float32Array(vertexCountOf(ball) * 2),
    };
    const bytes = encodeProgressiveMesh(createProgressiveMesh({ ...ball, attributes }));
    const loaded = decodeProgressiveMesh(bytes).toMesh().mesh.attributes;
    expect(Object.entries(loaded)).toEqual(Object.entries(attributes));
  });

  it('is refused if cut anywhere, or if any byte is changed', () => {
    for (let at = 0; at < file.length; at++) {
      const cut = failure('file-invalid', at < 4 ? 'MPMF' : 'cut short');
      expect(() => decodeProgressiveMesh(file.subarray(0, at))).toThrow(cut);
      expect(() => decodeProgressiveMesh(file.with(at, file[at] ^ 4))).toThrow(
        failure(at >> 2 === 1 ? 'file-newer' : 'file-invalid'),
      );
    }
  });

  it('says what is wrong with a false header', () => {
    const load = (offset: number, word: number) => () =>
      decodeProgressiveMesh(rewritten(offset, word));
    expect(load(4, 0)).toThrow(failure('file-invalid', 'format version is 0'));
    expect(load(16, 2 ** 20)).toThrow(failure('file-invalid', 'ends within its indices'));
    expect(load(48, 0x7fc00000)).toThrow(failure('file-invalid', 'vertex 0 holds NaN'));
  });

  it('is refused or sound whatever word is false, though its checksum matches', () => {
    for (let offset = 12; offset < file.length - 4; offset += 4) {
      for (const word of [0, 11, 0xffffffff]) {
        let loaded;
        try {
          loaded = decodeProgressiveMesh(rewritten(offset, word));
        } catch (error) {
          expect(error).toHaveProperty(
            'code',
            expect.stringMatching(/file-invalid|limit-exceeded/),
          );
          continue;
        }
        loaded.setFaceCount(0);
        const live = loaded.indices.subarray(0, loaded.indexCount);
        expect(Math.max(...live)).toBeLessThan(loaded.vertexCount);
      }
    }
  });
});
