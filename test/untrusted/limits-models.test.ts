import { Assets, bind, Effects, FileLimits, ImageAsset, Models, type Engine } from 'mortise';
import { gltf } from 'mortise/gltf';
import { hlsl } from 'mortise/hlsl';
import { encodePng } from 'mortise/imaging';
import { importers } from 'mortise/importers';
import { wgsl } from 'mortise/wgsl';
import { describe, expect, it, vi } from 'vitest';
import { encodeGlb } from '../../src/formats/gltf-writer/encode-glb.js';
import { collada, SAMPLER as COLLADA } from '../formats/collada/build-collada.js';
import { GltfBuilder } from '../formats/gltf/build-gltf.js';
import { compressedSquare } from '../formats/gltf/compressed.js';
import { modelOf, partWith } from '../formats/gltf/transfer-files.js';
import { buildX, SAMPLER as X } from '../formats/x/build-x.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';
import { decodeModel, gltfSampler, OBJ_SAMPLER } from './model-samples.js';

async function within(limits: FileLimits, files = {}): Promise<Engine> {
  const overrides = [bind(FileLimits).toValue(limits)];
  return (await onMock({ modules: [gltf, importers, hlsl, wgsl], overrides }, { files })).engine;
}

const zeros = (count: number) =>
  new GltfBuilder().set('accessors.0', { componentType: 5126, type: 'VEC3', count });

/** Small in the file, where an unused texel is one bit. */
function sparseTransfer() {
  const used = new Uint8Array(128 * 128).fill(1, 0, 1);
  const texels = { width: 128, height: 128, uvSet: 0 as const, used };
  return encodeGlb(modelOf([partWith({ texels, components: 8 })]));
}

const chain = Array.from({ length: 400 }, (_, at) => ({ children: at ? [at - 1] : [] }));
const DEEP = {
  'a.gltf': new GltfBuilder().set('nodes', chain).set('scenes', undefined).text(),
  'a.dae': collada({ scene: '<node>'.repeat(400) + '</node>'.repeat(400) }),
  'a.x': `xof 0303txt 0032 ${'Frame {'.repeat(400)}${'}'.repeat(400)}`,
};

describe("a model's limits", () => {
  it.each<[keyof FileLimits, string, string, () => unknown, number, number]>([
    ['bytes', 'accessors', 'a.gltf', () => zeros(3000).text(), 35_999, 48_000],
    ['bytes', 'decoded data', 'a.glb', sparseTransfer, 100_000, 1e6],
    ['bytes', 'decoded data', 'a.x', () => buildX(X, 'tzip0032'), 2000, 1e5],
    ['bytes', 'keys', 'a.dae', () => COLLADA.replace('>0 90<', '>0 18000<'), 150_000, 2e6],
    [
      'sideFiles',
      'files that it looks for',
      'a.obj',
      () => 'mtllib m.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n',
      2,
      10,
    ],
    ['elements', 'vertices', 'a.gltf', () => zeros(3000).text(), 2999, 3000],
    ['elements', 'corners', 'a.glb', () => compressedSquare('meshopt'), 5, 6],
    ['elements', 'corners', 'a.glb', () => compressedSquare('draco'), 5, 6],
    ['elements', 'keys', 'a.gltf', () => gltfSampler().text(), 4, 5],
    ['elements', 'corners', 'a.dae', () => collada(), 2, 3],
    ['elements', 'vertices', 'a.x', () => buildX(X), 3, 7],
    ['elements', 'corners', 'a.obj', () => OBJ_SAMPLER, 10, 11],
    ['objects', 'nodes', 'a.gltf', () => gltfSampler().text(), 3, 4],
    ['objects', 'nodes', 'a.dae', () => collada({ scene: '<node/>'.repeat(9) }), 8, 9],
    ['objects', 'objects', 'a.x', () => buildX(X), 10, 40],
    ['objects', 'parts', 'a.obj', () => OBJ_SAMPLER, 3, 4],
    ['nesting', 'nodes', 'a.obj', () => OBJ_SAMPLER, 1, 2],
  ])('hold %s of %s in %s (%#)', async (limit, what, path, make, tooLow, enough) => {
    const bytes = (await make()) as Uint8Array;
    await expect(decodeModel(await within({ [limit]: tooLow }), path, bytes)).rejects.toEqual(
      failure('limit-exceeded', new RegExp(`${path}.*${what}.*limits.${limit}`)),
    );
    const { nodes } = await decodeModel(await within({ [limit]: enough }), path, bytes);
    expect(nodes).not.toEqual([]);
  });

  it.each(Object.entries(DEEP))('can be raised for a deep %s', async (path, text) => {
    await expect(decodeModel(await within({}), path, text)).rejects.toEqual(
      failure('limit-exceeded', 'limits.nesting'),
    );
    expect((await decodeModel(await within({ nesting: 410 }), path, text)).nodes).toHaveLength(400);
  });

  it('add up its pictures, and stop decoding once they are past', async () => {
    const png = encodePng({ width: 64, height: 64, data: new Uint8Array(64 * 64 * 4) });
    const names = Array.from({ length: 20 }, (_, at) => `m${at}`);
    const files = {
      'a.obj': `mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\n${names.map((name) => `usemtl ${name}\nf 1/1 2/1 3/1\n`).join('')}`,
      'a.mtl': names.map((name) => `newmtl ${name}\nmap_Kd ${name}.png\n`).join(''),
      ...Object.fromEntries(names.map((name) => [`${name}.png`, png])),
    };
    const load = async (bytes: number) => {
      const engine = await within({ bytes }, files);
      const decode = vi.spyOn(engine.get(Assets), 'decode');
      const { warnings } = await engine.get(Models).load('a.obj');
      return {
        warnings,
        decoded: decode.mock.calls.filter(([type]) => type === ImageAsset).length,
      };
    };
    expect(await load(20 * 16_384)).toEqual({ warnings: [], decoded: 20 });
    const { warnings, decoded } = await load(5 * 16_384);
    expect(warnings[0]).toMatch(/its pictures is \d+, past the limit .* limits\.bytes/);
    expect(decoded).toBeLessThanOrEqual(5 + 6);
  });

  it('add up its side files', async () => {
    const text = new GltfBuilder().set('images', Array(3).fill({ uri: 'a.png' })).text();
    const beside = { 'a.png': new Uint8Array(1000) };
    await expect(
      decodeModel(await within({ bytes: 2999 }), 'a.gltf', text, beside),
    ).rejects.toEqual(failure('limit-exceeded', 'side files'));
    const { images } = await decodeModel(await within({ bytes: 3000 }), 'a.gltf', text, beside);
    expect(images).toHaveLength(3);
  });
});

describe("a loaded effect's limits", () => {
  const brackets = (count: number) => `${'('.repeat(count)}1${')'.repeat(count)}`;
  const fx = (value: string) =>
    `float4 P() : COLOR { return ${value}; } technique { pass { PixelShader = compile ps_3_0 P(); } }`;
  const shader = (value: string) =>
    `@fragment fn f() -> @location(0) vec4f { return vec4f(${value}); }`;
  const files = {
    'deep.fx': fx(brackets(310)),
    'macro.fx': `#define ONE ${brackets(9)}\n${fx('ONE')}`,
    'include.fx': '#include "macro.fx"',
    'deep.wgsl': shader(brackets(310)),
    'alias.wgsl': `alias A = array<f32, 2>; alias B = array<A, 2>; ${shader('1')}`,
  };

  it.each<[string, keyof FileLimits, number | undefined, number]>([
    ['deep.fx', 'nesting', undefined, 400],
    ['macro.fx', 'macroTokens', 10, 30],
    ['include.fx', 'includedCharacters', 999, 1000],
    ['deep.wgsl', 'nesting', undefined, 400],
    ['alias.wgsl', 'macroTokens', 5, 30],
  ])('hold %s to its %s', async (path, limit, tooLow, enough) => {
    const load = async (value: number | undefined) =>
      (await within({ [limit]: value }, files)).get(Effects).load(path);
    await expect(load(tooLow)).rejects.toEqual(
      failure('shader-invalid', new RegExp(`${path}:\\d+:[^]*limits.${limit}`)),
    );
    expect((await load(enough)).techniques).toHaveLength(1);
  });

  it.each([
    ['alias A = array<B, 2>; alias B = A;', '"A" holds itself'],
    ['struct A { a: A } var<uniform> u: A;', '"A" holds itself'],
    ['struct A {} var<uniform> u: array<A, 2000000000>;', 'no members'],
    ['struct A { @size(4) a: array<vec4f, 2000000000> } var<uniform> u: A;', 'does not fit'],
  ])('refuse the endless type in %s', async (types, message) => {
    const engine = await within({}, { 'a.wgsl': types + shader('1') });
    await expect(engine.get(Effects).load('a.wgsl')).rejects.toEqual(
      failure('shader-invalid', message),
    );
  });
});
