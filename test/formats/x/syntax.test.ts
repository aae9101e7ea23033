import { describe, expect, it } from 'vitest';
import { readX } from '../../../src/formats/x/read-x.js';
import { buildX, FORMS, load, loadText, noFiles, SAMPLER, triangle, x } from './build-x.js';

describe('the forms of a .x file', () => {
  it.each(FORMS)('reads "%s" as the same model', async (form) => {
    const model = await readX(buildX(SAMPLER, form), noFiles);
    expect(model.meshes[0].parts).toHaveLength(2);
    expect(model.clips[0].tracks).toHaveLength(5);
    expect(model).toEqual(await load(...SAMPLER));
  });

  it.each(FORMS)('reads "%s" from the middle of a buffer', async (form) => {
    const padded = new Uint8Array([7, ...buildX(SAMPLER, form), 7]);
    expect(await readX(padded.subarray(1, -1), noFiles)).toEqual(await load(...SAMPLER));
  });

  it('reads full compressed blocks', async () => {
    const frames = Array.from({ length: 9000 }, (_, at) => x(`Frame f${at}`));
    const { nodes } = await readX(buildX(frames, 'bzip0032', 32768), noFiles);
    expect(nodes.map(({ name }) => `Frame ${name}`)).toEqual(frames.map(({ head }) => head));
  });

  const text = 'xof 0303txt 0032\n// ü\nFrame Tür {\n# note\n Frame b {} }\n';
  it.each([
    ['a UTF-8 mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['a legacy code page', Buffer.from(text, 'latin1')],
    ['CR LF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['padding at the end', Buffer.from(`${text}\x1a\0\0`)],
  ])('reads text with %s', async (_, bytes) => {
    const { nodes } = await readX(bytes, noFiles);
    expect(nodes.map(({ name }) => name)).toEqual(['Tür', 'b']);
  });
});

describe('.x syntax', () => {
  it.each([
    'Mesh tri{3;0;0;1;,0;1;1;,1;0;1;;1;3;0,1,2;;}',
    'mesh tri { 3; 0,0,1;;, 0,1.,+1;; 1e0 -.0 1.0E+000,, 1; 3;0;1;2;,; };',
    'Mesh tri // {\n{ <3D82AB44-62DA-11cf-AB39-0020AF71E433> 3; 0 0 1// 5\n0 1 1 # }\n1 0 1 1 3 0 1 2 }',
  ])('is loose about separators: %s', async (text) => {
    const [{ parts }] = (await loadText(text)).meshes;
    const [expected] = (await load(triangle())).meshes[0].parts;
    expect(parts[0].data.indices).toEqual(expected.data.indices);
    expect(parts[0].data.attributes.position.map((value) => value + 0)).toEqual(
      expected.data.attributes.position,
    );
  });

  it('takes the names that exporters write', async () => {
    const names = ['Bip01 L Hand', '01_-_Default', 'Box#2.001', '007', 'inf', ''];
    const { nodes } = await loadText(names.map((name) => `Frame ${name} {}`).join('\n'));
    expect(nodes.map(({ name }) => name)).toEqual(names);
  });

  it('skips templates quietly, and unknown objects with one warning', async () => {
    const { nodes, warnings } = await loadText(`
      template Fog { <1-2> array FLOAT depth[n]; [...] }
      Header { 1; 0; 1; }
      Fog thick { "}"; odd words; Frame hidden { } }
      Frame a { Fog { 1; } Fog { 2; } { thick } }`);
    expect(nodes.map(({ name }) => name)).toEqual(['a']);
    expect(warnings).toEqual(['Fog in a Frame is ignored.', 'Fog is ignored.']);
  });

  it('follows a reference by GUID', async () => {
    const { nodes } = await loadText(
      'Mesh { <AB-1> 3; 0 0 0 0 1 0 1 0 0 1; 3 0 1 2 } Frame a { { <ab-1> } }',
    );
    expect(nodes).toMatchObject([{ name: 'a', mesh: 0 }]);
  });
});
