import { describe, expect, it } from 'vitest';
import { readX } from '../../../src/formats/x/read-x.js';
import { failure } from '../../support/errors.js';
import {
  animation,
  buildX,
  faces,
  FORMS,
  keys,
  load,
  loadText,
  noFiles,
  ref,
  SAMPLER,
  skinWeights,
  square,
  triangle,
  x,
} from './build-x.js';

const PLACED = failure('file-invalid', /at (line \d+, column \d+|byte \d+)/);

describe('a damaged .x file', () => {
  it.each([
    [
      'Mesh m {\r\n3; 0 0 0 0 1 0 1 0 0\r1; 3; 0, 1, 7;; }',
      'line 4, column 13, Mesh "m" names vertex 7, of 3',
    ],
    ['Mesh { 4000000000; 0;0;0; }', 'line 2, column 8, Mesh claims 4000000000 vertices'],
    ['Mesh { 1; 0;1.2.3;0;; 0; }', 'line 2, column 13, "1.2.3" is neither'],
    ['Mesh { 1; 0;1e39;0;; 0; }', 'line 2, column 13, Mesh has a number that is not finite'],
    ['Mesh { 1; 0;0;0;; 0; 5; }', 'line 2, column 22, Mesh has too many'],
    [
      'Frame { FrameTransformMatrix { 1,0;; } }',
      'line 2, column 38, FrameTransformMatrix has too few',
    ],
    ['Frame a {\nFrame b { }', 'line 3, column 12, the file ends inside Frame "a"'],
    ['Frame { Note { "open; } }', 'line 2, column 16, the closing " is missing'],
    ['Frame { } }', 'line 2, column 11, an object should start'],
    ['Frame { {gone} }', 'line 2, column 9, Frame refers to "gone"'],
    ['Frame a { {b} } Frame b { {a} }', 'holds itself'],
    ['Frame { {a} } Frame a { {a} }', 'holds itself'],
    ['template A { }', 'no frame or mesh'],
  ])('says where: %j', async (text, message) => {
    await expect(loadText(text)).rejects.toEqual(failure('file-invalid', message));
  });

  it.each([
    ['differ', [square(x('MeshNormals', 1, [0, 0, 1], ...faces([0, 0, 0])))]],
    ['1 coordinates for 3', [triangle(x('MeshTextureCoords', 1, [0, 0]))]],
    ['names material 1', [triangle(x('MeshMaterialList', 1, 1, 1))]],
    ['lists 2 faces', [triangle(x('MeshMaterialList', 1, 2, 0, 0))]],
    ['3 vertices need 36', [triangle(x('DeclData', 1, 2, 0, 3, 0, 1, 0))]],
    ['names vertex 3', [x('Frame a', triangle(skinWeights('a', [3], [1])))]],
    ['should hold 3', [x('Frame a'), animation('a', keys(2, [0, [1, 2, 3, 4]]))]],
    ['1 or more', [x('Frame a'), x('AnimTicksPerSecond', 0)]],
  ])('refuses parts that disagree: %s', async (message, objects) => {
    await expect(load(...objects)).rejects.toEqual(failure('file-invalid', message));
  });

  it('refuses references that multiply without bound', async () => {
    const doubling = Array.from({ length: 40 }, (_, at) =>
      x(`Frame f${at + 1}`, ref(`f${at}`), ref(`f${at}`)),
    );
    await expect(load(x('Frame f0'), ...doubling)).rejects.toEqual(
      failure('limit-exceeded', 'The number of nodes'),
    );
  });

  it('gives the offset of a binary value', async () => {
    const mesh = x('Mesh', 1, [0, 0, 0], ...faces([0, 0, 77]));
    const bytes = buildX([mesh], 'bin 0032');
    const place = `byte ${bytes.lastIndexOf(77)}`;
    await expect(readX(bytes, noFiles)).rejects.toEqual(failure('file-invalid', `${place},`));
    await expect(readX(buildX([mesh], 'bzip0032'), noFiles)).rejects.toEqual(
      failure('file-invalid', `${place} of the unpacked data`),
    );
  });

  it('gives the line at which UTF-16 is cut within a character', async () => {
    const bytes = Buffer.from('\ufeffxof 0303txt 0032\nFrame { }', 'utf16le').subarray(0, -1);
    await expect(readX(bytes, noFiles)).rejects.toEqual(failure('file-invalid', 'line 2'));
  });

  const forms = FORMS.filter((form) => form.endsWith('32'));
  // With one top-level object, no cut leaves a whole file.
  it.each(forms)('refuses "%s" cut at any byte', async (form) => {
    const bytes = buildX([x('Frame all', ...SAMPLER)], form);
    const end = form === 'txt 0032' ? bytes.length - 1 : bytes.length;
    await readX(bytes.subarray(0, end), noFiles);
    for (let length = 0; length < end; length++) {
      await expect(readX(bytes.subarray(0, length), noFiles)).rejects.toEqual(PLACED);
    }
  });
});
