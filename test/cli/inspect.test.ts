import { encode as encodePng } from 'fast-png';
import { encode as encodeJpeg } from 'jpeg-js';
import { encodeDds } from 'mortise/imaging';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { GltfBuilder } from '../formats/gltf/build-gltf.js';
import { puppet } from '../formats/gltf/rigs.js';
import { buildHdr } from '../formats/hdr/build-hdr.js';
import { folder, mortise, save } from './run-mortise.js';

const inspect = async (...words: string[]) =>
  JSON.parse((await mortise('inspect', ...words, '--json')).out);
const picture = { width: 3, height: 2, data: new Uint8Array(24) };
const hdr = buildHdr('-Y 2 +X 3', picture.data);
const halves = encodeDds({ ...picture, data: new Float32Array(24) }, { halfFloats: true });
const tga = Uint8Array.of(0, 0, 2, ...Array(9).fill(0), 1, 0, 1, 0, 24, 0, 10, 20, 30);
const puppetPath = save('puppet.glb', puppet().glb());

describe('mortise inspect', () => {
  it('describes a model, counting each placement', async () => {
    const file = new GltfBuilder()
      .set('nodes.1', { mesh: 0, translation: [0, 0, -3] })
      .set('scenes.0.nodes', [0, 1])
      .set('skins', [{ joints: [0, 1] }, { joints: [1] }])
      .set('images', [{ uri: '.' }]);
    const input = file.accessor(Float32Array.of(0, 1.5), 'SCALAR');
    file.set('animations', [{ name: 'wave', samplers: [{ input }] }]);
    save('a b.bin', file.binary);
    const path = save('model', file.text('a%20b.bin'));
    expect(await inspect(path)).toEqual({
      kind: 'model',
      triangles: 2,
      joints: 2,
      clips: [{ name: 'wave', duration: 1.5 }],
      bounds: { min: [0, 0, -3], max: [1, 2, 0] },
      warnings: [expect.stringContaining('is not a file on this disk')],
    });
    expect((await mortise('inspect', path)).out).toContain('bounds: (0, 0, -3) to (1, 2, 0)');
  });

  it.each([
    ['--clip rise --time 0.5', 0, 3],
    ['--time 1', 0, 4],
    ['--clip 0 --time 99', 0, 6],
    ['--clip 0 --time -1', 0, 2],
    ['--clip 1', -4, 2],
  ])('bounds the pose of %s', async (line, left, top) => {
    const { bounds } = await inspect(puppetPath, ...line.split(' '));
    expect(bounds).toEqual({ min: [left, 0, 0], max: [1, top, 0] });
  });

  it("takes a clip's name before an index", async () => {
    const path = save('numbered.glb', puppet().set('animations.1.name', '0').glb());
    expect((await inspect(path, '--clip', '0')).bounds.min).toEqual([-4, 0, 0]);
  });

  it('reads models other than glTF', async () => {
    const path = save('TRIANGLE.OBJ', 'v 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3\n');
    expect(await inspect(path)).toMatchObject({ triangles: 1, bounds: { max: [1, 2, 0] } });
  });

  it('gives an empty model finite bounds', async () => {
    expect(await inspect(save('empty.gltf', '{"asset":{"version":"2.0"}}'))).toMatchObject({
      triangles: 0,
      bounds: { min: [0, 0, 0], max: [0, 0, 0] },
      warnings: ['The scene places no vertices.'],
    });
  });

  it.each([
    ['png', 'rgba8unorm', encodePng(picture)],
    ['jpeg', 'rgba8unorm', encodeJpeg(picture).data],
    ['hdr', 'rgba32float', hdr],
    ['png', 'rgba16unorm', encodePng({ ...picture, data: new Uint16Array(24), depth: 16 })],
    ['dds', 'rgba16float', halves],
  ])('describes a %s whatever its name', async (container, format, bytes) => {
    expect(await inspect(save('picture.glb', bytes))).toEqual({
      kind: 'image',
      ...{ width: 3, height: 2, depth: 1, layers: 1, faces: 1, levels: 1 },
      format,
      container,
      ...{ dimension: '2d', srgb: false, premultiplied: false },
      warnings: [],
    });
  });

  it('tries TGA, which has no signature, after the other kinds of file', async () => {
    expect(await inspect(save('unnamed', tga))).toMatchObject({ container: 'tga', width: 1 });
    const text = 'v 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3\n# TRUEVISION-XFILE.\0';
    expect(await inspect(save('footer.obj', text))).toMatchObject({ kind: 'model' });
  });

  it.each([
    ['was not found', [join(folder, 'gone.glb')]],
    ['Cannot read', [folder]],
    ['It is empty', [save('nothing', '')]],
    ['an image (PNG, JPEG, DDS, KTX2, BMP, TGA', [save('notes.txt', 'hello')]],
    ['cut short', [save('cut.glb', new GltfBuilder().glb().subarray(0, 50))]],
    ['not a valid PNG', [save('cut.png', encodePng(picture).subarray(0, 45))]],
    ['not a valid Radiance HDR', [save('cut.hdr', hdr.subarray(0, -1))]],
    ['cut short', [save('cut.dds', halves.subarray(0, -1))]],
    ['cut short', [save('cut.tga', tga.subarray(0, -1))]],
    ['Only a browser decodes WebP', [save('photo.webp', 'RIFF....WEBPVP8 ')]],
    ['Export the model as glTF', [save('hero.FBX', 'hello')]],
    ['no clip "walk". Known: rise, lean', [puppetPath, '--clip', 'walk']],
    ['no clip "2". Known: rise, lean', [puppetPath, '--clip', '2']],
    ['It has no clips', [save('still.glb', new GltfBuilder().glb()), '--time', '1']],
    ['It is not a model', [save('still.hdr', hdr), '--clip', '0']],
  ])('exits with 1 and one line: %s', async (message, words) => {
    const result = await mortise('inspect', ...words, '--json');
    expect(result).toEqual({ code: 1, out: '', error: expect.stringContaining(message) });
    expect(result.error).not.toContain('\n');
  });

  it.each([
    [[], 'Name a command'],
    [['dance'], 'no command "dance"'],
    [['inspect'], 'FILE is missing'],
    [['inspect', 'a', 'b'], '"b" is one argument too many'],
    [['inspect', 'a', '--jsno'], 'no option --jsno'],
    [['inspect', 'a', '--json=1'], '--json takes no value'],
    [['inspect', 'a', '--clip', '--json'], '--clip needs a value'],
    [['inspect', 'a', '--time', 'soon'], '--time must be a number'],
  ])('exits with 2 for %j', async (words, message) => {
    const error = expect.stringContaining(message);
    expect(await mortise(...words)).toEqual({ code: 2, out: '', error });
  });

  it.each([
    [['--help'], 'mortise COMMAND'],
    [['inspect', 'a', '-h'], 'mortise inspect FILE'],
  ])('helps for %j', async (words, usage) => {
    const out = expect.stringContaining(`Usage: ${usage}`);
    expect(await mortise(...words)).toEqual({ code: 0, out, error: '' });
  });
});
