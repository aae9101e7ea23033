import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { sideFileReader } from '../../../src/cli/read-input.js';
import { MortiseError } from '../../../src/errors/mortise-error.js';
import { findImage, findSideFile } from '../../../src/formats/model/side-files.js';
import { failure } from '../../support/errors.js';
import { memoryReader, utf8 } from './memory-reader.js';

describe('findSideFile', () => {
  it.each([
    ['.\\maps\\a.png', 'maps/a.png'],
    ['../a.png', '../a.png'],
    ['a%20b.png', 'a b.png'],
    ['a%20b.png', 'a%20b.png'],
    ['100%.png', '100%.png'],
  ])('takes %s as %s, with no warning', async (written, path) => {
    const warnings = [];
    expect(await findSideFile(written, memoryReader({ [path]: 'it' }), warnings)).toEqual({
      path,
      bytes: utf8('it'),
    });
    expect(warnings).toEqual([]);
  });

  it.each([
    ['C:\\Users\\me\\maps\\a.png', 'a.png'],
    ['C:\\Users\\me\\maps\\a.png', 'maps/a.png'],
    ['C:a.png', 'a.png'],
    ['file:///C:/My%20Art/a%20b.png', 'a b.png'],
    ['file://a.png', 'a.png'],
    ['\\\\server\\share\\art\\maps\\a.png', 'art/maps/a.png'],
    ['/home/me/a.png', 'a.png'],
    ['../../old/a.png', 'a.png'],
    ['Maps/Wood.PNG', 'maps/wood.png'],
    ['Wood.png', 'Wood.PNG'],
    ['wood.png', 'Wood.png'],
    ['D:/x/wood.png', 'WOOD.PNG'],
  ])('guesses that %s is %s, and warns', async (written, path) => {
    const warnings = [];
    expect((await findSideFile(written, memoryReader({ [path]: 'it' }), warnings)).path).toBe(path);
    expect(warnings).toEqual([`"${written}" is not there as written, so "${path}" is used.`]);
  });

  it('prefers the longer match', async () => {
    const read = memoryReader({ 'a.png': '', 'wood/a.png': '' });
    expect((await findSideFile('C:/wood/a.png', read, [])).path).toBe('wood/a.png');
  });

  it.each([
    'C:\\Art\\Maps\\My.Png',
    '\\\\host\\a.png',
    '/a/../b.png',
    '%2Fa.png',
    'file:///a.png',
    'https://example.invalid/a.png',
    ' //a/b',
    './/C:/a',
    '',
  ])('looks for "%s" only under the model, a few times', async (written) => {
    const read = memoryReader();
    const warnings = [];
    expect(await findImage(written, read, warnings)).toEqual({ name: written });
    expect(warnings).toEqual([`"${written}" is missing.`]);
    expect(read.asked.filter((path) => /^\/|:|\.\.|^$/.test(path))).toEqual([]);
    expect(read.asked.length).toBeLessThanOrEqual(12);
  });

  it('finds any letter case in memory and on disk', async () => {
    const path = 'myMaps/oldCafe\u0301.Png';
    const folder = mkdtempSync(join(tmpdir(), 'mortise-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, 'myMaps'));
    writeFileSync(join(folder, path), 'it');
    for (const read of [
      memoryReader({ [path]: 'it' }, { lists: true }),
      sideFileReader(join(folder, 'a.obj')),
    ]) {
      expect((await findSideFile('E:\\MYMAPS\\OLDCAFÉ.png', read, [])).bytes).toEqual(utf8('it'));
      expect(await findSideFile('MYMAPS', read, [])).toBeUndefined();
    }
  });

  it('stops when the load is cancelled', async () => {
    const read = () => Promise.reject(new MortiseError('cancelled', 'Stop.'));
    await expect(findSideFile('a.png', read, [])).rejects.toEqual(failure('cancelled'));
  });
});
