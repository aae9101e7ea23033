import { describe, expect, it } from 'vitest';
import { readObj } from '../../../src/formats/obj/read-obj.js';
import { failure } from '../../support/errors.js';
import { memoryReader, SAVED_FORMS, utf8 } from '../model/memory-reader.js';
import { loadObj, SQUARE } from './load-obj.js';

const OBJ = `mtllib café.mtl\no thé\n${SQUARE}v 2 2 1 1 0 0\nvt 0 1\nvn 0 0 1\nusemtl doré\nf 1/1/1 2/1/1 3/1/1\ns 1\nf 1 2 -1 3 4\nl 1 2\n`;
const MTL = 'newmtl doré\nKd 1 0 0\nKe 2 1 0\nNs 10\nd .5\nmap_Kd -s 2 2 é.png\n';
const load = (obj, mtl) => readObj(obj, memoryReader({ 'café.mtl': mtl, 'é.png': '' }));

describe('OBJ files as they come', () => {
  it.each(SAVED_FORMS)('reads the same when saved %s', async (_, save) => {
    const plain = await load(utf8(OBJ), MTL);
    expect(plain.warnings).toEqual([]);
    expect(await load(save(OBJ), save(MTL))).toEqual(plain);
  });

  it.each([
    ['v 1 2', '2 of the 3 numbers'],
    ['v 1 2 x', '"x"'],
    ['v 1 2 1e39', '"1e39"'],
    ['v 1 2 nan', '"nan"'],
    ['v 1,5 2 3', 'decimal points'],
    ['f 1 2', '2 of the 3 corners'],
    ['f 1 2 5', 'vertex 5, of 4'],
    ['f 0 1 2', 'vertex 0'],
    ['f 1 2 -5', 'vertex -5'],
    ['f 1 2 3.5', '"3.5"'],
    ['f 1//2 2//1 3//1\nvn 0 0 1', 'normal 2, of 1'],
    ['\0\x01\x02 a', 'no statement'],
  ])('gives the line of %j', async (line, fault) => {
    await expect(loadObj(SQUARE + line)).rejects.toEqual(
      failure('file-invalid', new RegExp(`line 5 .*${fault}`)),
    );
  });

  it('rejects a file with nothing in it', async () => {
    await expect(loadObj('')).rejects.toEqual(failure('file-invalid', 'no vertices'));
  });

  it.each([
    ['vt 0 0\n', 'ends before its faces'],
    ['vt 0 0\nvn 0 0 1\nf 1/1/1 2/1/1 3/1', 'line 7 is cut short'],
    ['f 1 2 3\nusem', 'line 6 is cut short'],
    ['f 1 2 3\nusemtl ', 'line 6 is cut short'],
  ])('notices a cut after %j', async (end, fault) => {
    await expect(loadObj(SQUARE + end)).rejects.toEqual(failure('file-invalid', fault));
  });

  it.each(['newm', 'newmtl', 'newmtl a\nKd 1 0', 'newmtl a\nNs ', 'newmtl a\nmap_'])(
    'names an MTL file that is cut after %j',
    async (mtl) => {
      await expect(load(utf8(OBJ), mtl)).rejects.toEqual(
        failure('file-invalid', '"café.mtl" is cut short'),
      );
    },
  );
});
