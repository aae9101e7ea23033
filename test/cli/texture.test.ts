import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeDds, fillTexture, generateMips, normalMap, toTextureData } from 'mortise/imaging';
import { describe, expect, it } from 'vitest';
import { runCli } from '../../src/cli/run-cli.js';
import { everyPixel, expectColor, keepPicture, paint, pixelAt } from '../support/pictures.js';
import { folder, mortise, save } from './run-mortise.js';
import { savePng, texture } from './run-texture.js';

const grey = (value, alpha = 255) => [value, value, value, alpha];
const checks = paint(4, 4, (x, y) => grey(((x + y) % 2) * 255));
const checksPng = savePng('checks.png', checks);
const noise = paint(8, 8, (x, y) =>
  [x * 97, y * 59, x * y * 31, 255 - x * y * 13].map((v) => v & 255),
);
const noisePng = savePng('noise.png', noise);
const deep = { width: 4, height: 4, data: new Uint16Array(64).fill(100.5 * 257) };
const deepPng = savePng('deep.png', deep);
const cubes = fillTexture(
  { width: 4, dimension: 'cube', layers: 2, levels: 'all', srgb: true },
  (_, __, ___, { level, layer, face }) => [level / 255, layer / 255, face / 255],
);
const cubesDds = save('cubes.dds', encodeDds(cubes));
const volumeDds = save('volume.dds', encodeDds(fillTexture({ width: 2, depth: 2 }, (p) => p)));

describe('mortise texture', () => {
  it.each([
    ['--help', /mortise COMMAND[^]*\n {2}texture /],
    ['texture --help', /mortise texture COMMAND[^]*convert[^]*mips[^]*normal-map[^]*fill[^]*pad/],
    ['texture normal-map a -h', /mortise texture normal-map IN -o OUT[^]*--amplitude/],
  ])('helps for %s', async (line, help) => {
    const out = expect.stringMatching(help);
    expect(await mortise(...line.split(' '))).toEqual({ code: 0, out, error: '' });
  });

  it.each([
    ['', /Name a command[^]*mortise texture COMMAND/],
    ['blur', /no command "texture blur"[^]*mortise texture COMMAND/],
    ['mips a', /--output is missing[^]*mortise texture mips IN/],
    ['convert a -o a.jpg', /ends in .png or .dds/],
    ['convert a -o a.png --format rgba32float', /rgba8unorm or rgba16unorm for a PNG/],
    ['convert a -o a.png --size 0x4', /--size must be/],
    ['convert a -o a.png --face top', /--face must be/],
    ['convert a -o a.png --level -1', /--level must be/],
    ['convert a -o a.png --filter box', /--filter needs --size/],
    ['mips a -o a.dds --filter best', /triangle or box, not "best"/],
    ['mips a -o a.dds --srgb --linear', /cannot be used together/],
    ['mips a -o a.dds --alpha-cutoff 128', /--alpha-cutoff must be/],
    ['normal-map a -o a.png --channel grey', /--channel must be/],
    ['fill a -o a.dds --dimension cube --size 4x2', /cube must be square/],
    ['fill a -o a.dds --size 4 --levels 4', /--levels must be from 1 to 3/],
    ['fill a -o a.dds --size 4096x4096x4096', /at most 268435456 texels/],
    ['fill a -o a.dds --parameters {time:1}', /--parameters must be/],
    ['pad a -o a.png --uv 1', /--uv needs --mesh/],
    ['pad a -o a.png --gutter 0', /--gutter must be/],
  ])('exits with 2 for "%s"', async (line, message) => {
    const result = await mortise('texture', ...line.split(' ').filter(Boolean));
    expect(result).toEqual({ code: 2, out: '', error: expect.stringMatching(message) });
  });

  it.each([
    ['was not found', ['convert', join(folder, 'gone.png')]],
    ['It is empty', ['mips', save('nothing', '')]],
    ['notes.txt": This is not a PNG', ['normal-map', save('notes.txt', 'hello')]],
    ['cut short', ['convert', save('cut.dds', encodeDds(cubes).subarray(0, -1))]],
    ['--level must be from 0 to 2, not 3', ['convert', cubesDds, '--level', '3']],
    ['--face must be 0, not 1', ['convert', checksPng, '--face', '-x']],
    ['--levels must be from 1 to 3, not 9', ['mips', checksPng, '--levels', '9']],
    ['--source-level must be 0, not 1', ['mips', checksPng, '--source-level', '1']],
    ['must end in .wgsl, .hlsl, .fx, .js', ['fill', checksPng]],
    ['default export must be a function', ['fill', save('none.mjs', 'export const a = 1;')]],
    ['throws.mjs": oh', ['fill', save('throws.mjs', 'export default () => { throw "oh"; };')]],
    ['gone.glb" was not found', ['pad', checksPng, '--mesh', join(folder, 'gone.glb')]],
    ['In the model', ['pad', checksPng, '--mesh', checksPng]],
  ])('exits with 1 and one line, and changes no file: %s', async (message, words) => {
    const output = save('old.png', 'old');
    const files = readdirSync(folder);
    const result = await mortise('texture', ...words, '-o', output, '--json');
    expect(result).toEqual({ code: 1, out: '', error: expect.stringContaining(message) });
    expect(result.error).not.toContain('\n');
    expect([readFileSync(output, 'utf8'), readdirSync(folder)]).toEqual(['old', files]);
  });

  it('shows progress, clears it, and then warns', async () => {
    const said = [];
    const say = (text) => said.push(text);
    const path = join(folder, 'sheet.png');
    const terminal = { print: say, printError: say, showProgress: say };
    await runCli(['texture', 'mips', checksPng, '-o', path], terminal);
    expect(said).toEqual([
      'Filtering…',
      `Writing ${path}…`,
      '',
      expect.stringContaining('warning'),
    ]);
  });
});

describe('mortise texture convert', () => {
  it('changes no value on the way to DDS and back, whatever the case of the extension', async () => {
    const { path, report } = await texture('convert', noisePng, 'DDS');
    expect(report).toMatchObject({ container: 'dds', format: 'rgba8unorm', output: path });
    expect((await texture('convert', path, 'Png')).picture).toEqual(noise);
  });

  it('keeps every level, layer and face in a DDS file, and blocks as blocks', async () => {
    expect((await texture('convert', cubesDds, 'dds')).image).toEqual(cubes);
    const blocks = { ...toTextureData(checks), format: 'bc3-rgba-unorm' as const };
    blocks.levels = [noise.data.slice(0, 16)];
    const input = save('blocks.dds', encodeDds(blocks));
    expect((await texture('convert', input, 'dds')).image).toEqual(blocks);
  });

  it.each([
    [cubesDds, '', 4, [0, 0, 0, 255]],
    [cubesDds, '--level 1 --layer 1 --face -y', 2, [1, 1, 3, 255]],
    [cubesDds, '--face 5', 4, [0, 0, 5, 255]],
    [volumeDds, '--slice 1', 2, [64, 64, 191, 255]],
  ])('picks one picture (%#)', async (input, line, width, color) => {
    const { picture, warnings } = await texture('convert', input, 'png', line);
    expect([picture.width, pixelAt(picture, 0, 0), warnings]).toEqual([width, color, []]);
  });

  it('gives straight alpha', async () => {
    const dim = { ...toTextureData(paint(1, 1, () => grey(50, 102))), premultiplied: true };
    const { picture } = await texture('convert', save('dim.dds', encodeDds(dim)), 'png');
    expect(pixelAt(picture, 0, 0)).toEqual(grey(125, 102));
  });

  it('gives 8 bits unless asked for 16, and can dither', async () => {
    const values = async (line) =>
      new Set((await texture('convert', deepPng, 'png', line)).picture.data);
    expect(await values('')).toEqual(new Set([100]));
    expect(await values('--dither')).toEqual(new Set([100, 101]));
    expect(await values('--format rgba16unorm')).toEqual(new Set([deep.data[0]]));
  });

  it('warns of floats that it clamps, and keeps them as halves', async () => {
    const bright = { width: 1, height: 1, data: Float32Array.of(4, 0.5, 0, 1) };
    const input = save('bright.dds', encodeDds(bright));
    const { picture, warnings } = await texture('convert', input, 'png');
    expect([...picture.data, ...warnings]).toEqual([
      255,
      128,
      0,
      255,
      expect.stringMatching('clamped'),
    ]);
    const halves = await texture('convert', input, 'dds', '--format rgba16float');
    expect([halves.report.format, halves.picture]).toEqual(['rgba16float', bright]);
  });

  it('resizes in linear light, and makes new mips for a texture that had some', async () => {
    const { picture } = await texture('convert', checksPng, 'png', '--size 2');
    expect(everyPixel(picture)).toEqual(Array(4).fill(grey(188)));
    const { report } = await texture('convert', cubesDds, 'dds', '--size 8x8');
    expect(report).toMatchObject({ width: 8, height: 8, faces: 6, layers: 2, levels: 4 });
  });

  it('enlarges smoothly, without wrapping', async () => {
    const input = savePng(
      'step.png',
      paint(2, 1, (x) => grey(x * 200)),
    );
    const { picture } = await texture('convert', input, 'png', '--size 4x1 --linear');
    expect(everyPixel(picture).map(([red]) => red)).toEqual([0, 50, 150, 200]);
  });
});

describe('mortise texture mips', () => {
  it.each([
    [checksPng, '', 188, true],
    [checksPng, '--linear', 128, false],
    [checksPng, '--data', 128, false],
    [save('unmarked.dds', encodeDds(checks)), '', 128, false],
    [join(folder, 'unmarked.dds'), '--srgb', 188, true],
  ])(
    'filters colour as sRGB by the kind of file, or as told (%#)',
    async (input, line, mean, srgb) => {
      const { image } = await texture('mips', input, 'dds', line);
      expect(image).toMatchObject({ srgb, levels: [checks.data, { length: 16 }, { length: 4 }] });
      expect([...image.levels[2]]).toEqual(grey(mean));
    },
  );

  it.each([
    ['--filter triangle --edge-u mirror', { filter: 'triangle', edgeU: 'mirror' }],
    ['--filter triangle --edge mirror --edge-u wrap', { filter: 'triangle', edgeV: 'mirror' }],
    ['--alpha-cutoff 0.75 --dither --levels 3', { alphaCutoff: 0.75, dither: true, levels: 3 }],
    ['--data --srgb', { data: true }],
  ] as const)('passes on %s', async (line, options) => {
    const { image } = await texture('mips', noisePng, 'dds', line);
    expect(image).toEqual(generateMips(noise, { srgb: true, ...options }));
  });

  it('keeps the levels down to the source level', async () => {
    const { image } = await texture('mips', cubesDds, 'dds', '--source-level 1');
    expect(image.levels.map((level) => level[0])).toEqual([0, 1, 1]);
  });

  it('lays the levels side by side in a PNG, or writes the one that is asked for', async () => {
    const { picture, warnings } = await texture('mips', checksPng, 'png');
    const mean = (x, y) => (y < 2 || (x === 4 && y === 2) ? grey(188) : grey(0, 0));
    expect(picture).toEqual(paint(6, 4, (x, y) => (x < 4 ? pixelAt(checks, x, y) : mean(x, y))));
    expect(warnings).toEqual([expect.stringContaining('the 3 are laid side by side')]);
    const one = await texture('mips', deepPng, 'png', '--level 1');
    expect([one.picture, one.warnings]).toEqual([
      { width: 2, height: 2, data: deep.data.slice(0, 16) },
      [],
    ]);
    expect((await texture('mips', cubesDds, 'png')).warnings[0]).toContain('first of 12');
  });
});

describe('mortise texture normal-map', () => {
  it('tilts normals down a slope', async () => {
    const input = savePng(
      'ramp.png',
      paint(4, 4, (x) => grey(x * 51)),
    );
    const { picture } = await texture('normal-map', input, 'png', '--amplitude 5');
    expectColor(pixelAt(picture, 1, 1), [37, 128, 218, 255]);
  });

  it.each([
    ['', {}],
    [
      '--channel luminance --amplitude -3 --mirror',
      { channel: 'luminance', amplitude: -3, mirror: true },
    ],
    ['--mirror-u --green down --occlusion', { mirrorU: true, green: 'down', occlusion: true }],
    ['--mirror-v --invert-sign', { mirrorV: true, invertSign: true }],
    ['--format rgba8snorm', { format: 'rgba8snorm' }],
  ] as const)('passes on "%s"', async (line, options) => {
    const { image } = await texture('normal-map', noisePng, 'dds', line);
    expect(image).toEqual(normalMap(noise, options));
  });

  it('makes mips as data', async () => {
    const { image } = await texture('normal-map', noisePng, 'dds', '--mips --occlusion');
    expect(image).toEqual(generateMips(normalMap(noise, { occlusion: true }), { data: true }));
  });
});

describe('mortise texture fill', () => {
  const script = save('place.mjs', 'export default ([x, y, z]) => [x, y, z, 0.4];');
  const shader = save('place.wgsl', 'fn fill(p: vec3f) -> vec4f { return vec4f(p, 0.4); }');

  it.each([script, shader])('needs no option, and leaves alpha straight (%#)', async (input) => {
    const { picture } = await texture('fill', input, 'png');
    keepPicture('cli-fill', picture);
    const center = (at) => Math.round(((at + 0.5) / 256) * 255);
    expectColor(
      [...picture.data],
      [...paint(256, 256, (x, y) => [center(x), center(y), 0, 102]).data],
    );
  });

  it.each([
    ['--size 3x300', { width: 3, height: 300, format: 'rgba8unorm' }, 1],
    [
      '--size 4 --dimension cube --layers 2 --levels all --format rgba32float',
      { faces: 6, layers: 2, levels: 3 },
      1e-5,
    ],
    ['--size 4 --dimension 3d --levels 2 --format rgba16unorm', { depth: 4, levels: 2 }, 1],
    ['--size 4x2x3 --srgb', { depth: 3, format: 'rgba8unorm-srgb' }, 1],
  ])('gives the same from WGSL and JavaScript for %s', async (line, facts, tolerance) => {
    const cpu = await texture('fill', script, 'dds', line);
    const gpu = await texture('fill', shader, 'dds', line);
    expect(gpu.report).toMatchObject({ ...cpu.report, ...facts });
    const values = ({ image }) => image.levels.flatMap((level) => [...level]);
    expectColor(values(gpu), values(cpu), tolerance);
  });

  it('takes the name of the function, and parameters', async () => {
    const tint = save('tint.wgsl', 'fn tint() -> vec3f { return parameters.color; }');
    const line = '--size 1 --entry tint --parameters {"color":[1,0.2,0]}';
    expect([...(await texture('fill', tint, 'png', line)).picture.data]).toEqual([255, 51, 0, 255]);
    const named = save('named.mjs', 'export const blue = () => [0, 0, 1];');
    const { picture } = await texture('fill', named, 'png', '--size 1 --entry blue');
    expect([...picture.data]).toEqual([0, 0, 255, 255]);
  });

  it("points at a shader's fault", async () => {
    const input = save('wrong.wgsl', 'fn fill() -> vec4f {\n  return nothing;\n}');
    const result = await mortise('texture', 'fill', input, '-o', join(folder, 'wrong.png'));
    expect(result).toEqual({ code: 1, out: '', error: expect.stringContaining('wrong.wgsl:2:10') });
  });
});
