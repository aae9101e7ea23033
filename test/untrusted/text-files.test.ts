import { createSaveStore } from 'mortise';
import { MemorySaves } from 'mortise/testing';
import { describe, expect, it } from 'vitest';
import { readReplayFile, writeReplayFile } from '../../src/services/recording/replay-file.js';
import { asXml, sample } from '../formats/fonts/build-fonts.js';
import { DOCUMENTS, stored } from './document-samples.js';
import { openers } from './openers.js';

const TEXTS = DOCUMENTS.flatMap(({ file, ...rest }) =>
  typeof file === 'string' ? [{ ...rest, file }] : [],
);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': utf16,
  'UTF-16 LE with a mark': (text) => utf16(`\ufeff${text}`),
  'UTF-16 BE': (text) => utf16(text).swap16(),
  'UTF-16 BE with a mark': (text) => utf16(`\ufeff${text}`).swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

function variantsOf(text: string) {
  return Object.entries(ENCODINGS).flatMap(([encoding, encode]) =>
    ['\n', '\r\n', '\r'].map(
      (end) => [`${encoding}, ${JSON.stringify(end)}`, encode(text.replaceAll('\n', end))] as const,
    ),
  );
}

describe('every encoding and line ending', () => {
  it.each(TEXTS)('gives the same from $name', async ({ kind, file, path }) => {
    const open = await openers();
    const text = file.replace(/creak|gold/, 'café');
    const expected = await open(kind, text, path);
    expect(JSON.stringify(expected)).toMatch(/café/i);
    for (const [name, bytes] of variantsOf(text)) {
      expect(await open(kind, bytes, path), name).toEqual(expected);
    }
  });

  it('gives the same from a replay', () => {
    const text = Buffer.from(stored('walker.replay.json')).toString();
    for (const [name, bytes] of variantsOf(text)) {
      expect(readReplayFile(bytes), name).toEqual(readReplayFile(text));
    }
  });
});

describe.each(['__proto__', 'constructor', 'toString'])('the name %s', (name) => {
  it.each(TEXTS.filter(({ path }) => !path))(
    'is a name like the rest in $name',
    async ({ kind, file }) => {
      const open = await openers();
      // Faces, frames, clips, tags, slices, layers, objects and properties.
      const names =
        kind === 'atlas' ? /"(café|walk|run|box)"/g : /"([cC]afé|ground|gate|lives|speed)"/g;
      const plain = file.replace('"__proto__"', '"note"');
      const expected = JSON.stringify(await open(kind, plain.replace(names, '"usual"')));
      expect(expected).toContain('"usual"');
      const found = JSON.stringify(await open(kind, plain.replace(names, `"${name}"`)));
      expect(found).toBe(expected.replaceAll('"usual"', `"${name}"`));
    },
  );

  it.each(TEXTS)('is ignored as an unknown field of $name', async ({ kind, file, path }) => {
    const open = await openers();
    const odd = file.startsWith('{')
      ? file.replace('{', `{"${name}":{"frames":1,"width":"x","type":1},`)
      : file.replace(/(<\w+|^char)(?= )/gm, `$1 ${name}="1"`);
    expect(odd).not.toBe(file);
    expect(await open(kind, odd, path)).toEqual(await open(kind, file, path));
  });

  it('is kept in a save and a replay', async () => {
    const store = createSaveStore(new MemorySaves());
    const save = { name: 'slot', version: 1, initial: {} };
    await store.write(save, { [name]: { gold: 1 } });
    expect(Object.entries(await store.read(save))).toEqual([[name, { gold: 1 }]]);

    const keys = { hashes: new Map([[name, [7]]]), math: new Map([[name, 7]]), unfinished: [name] };
    const data = { ...readReplayFile(stored('walker.replay.json')), ...keys };
    expect(readReplayFile(writeReplayFile(data))).toEqual(data);
  });
});

it.each([
  ['an internal entity', '[<!ENTITY e "expanded">]'],
  ['an external entity', '[<!ENTITY e SYSTEM "secret.txt">]'],
  ['a parameter entity', '[<!ENTITY % p SYSTEM "secret.dtd"> <!ENTITY e "%p;">]'],
  ['an external DTD', 'SYSTEM "secret.dtd"'],
])('leaves %s as it is written', async (_, declaration) => {
  const open = await openers();
  const font = asXml({ ...sample, info: { ...sample.info, face: '&e;&amp;' } });
  const loaded = await open(
    'font',
    font.replace('<font>', `<!DOCTYPE font ${declaration}>\n<font>`),
  );
  expect(loaded).toHaveProperty('name', '&e;&');

  const property = '<properties><property name="note">&e;</property></properties>';
  const map = `<!DOCTYPE map ${declaration}><map width="1" height="1" tilewidth="8" tileheight="8">${property}</map>`;
  expect(await open('map', map)).toHaveProperty('properties.note', '&e;');
});
