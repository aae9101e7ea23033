import {
  BasicEffect,
  bind,
  BufferUsage,
  Device,
  GpuSource,
  Mesh,
  MeshRenderer,
  Particles,
  particles,
  ShaderMaterial,
  spriteEffects,
  Streams,
  streams,
  type Module,
} from 'mortise';
import { createBox } from 'mortise/geometry';
import { inspect, inspection } from 'mortise/inspector';
import { MockGpu } from 'mortise/testing';
import { textureFormats, TextureTools, textureTools } from 'mortise/textures';
import { wgslEffect } from 'mortise/wgsl';
import { describe, expect, it } from 'vitest';
import { counter, range, sieve } from '../renderers/streams/support.js';
import { spritesOnMock } from '../support/drawing.js';
import { failure } from '../support/errors.js';
import { solid } from '../support/pictures.js';
import { quad, stageOnMock } from '../support/stage.js';
import { usePlainDevice } from './real-device.js';

// The examples are drawn on such a device in loss-pictures.test.ts.
const plain = usePlainDevice('null');
const MIB = 2 ** 20;

/** The test host, for its log, on Dawn's validation. */
function onPlain(modules: Module[]) {
  const { device } = plain;
  const open = async () => ({ device, adapter: device.adapterInfo, owned: false });
  const game = { modules, overrides: [bind(GpuSource).toValue({ open })] };
  return [{ width: 8, height: 8, quiet: true }, game] as const;
}
const withSprites = (...modules: Module[]) => spritesOnMock(...onPlain(modules));
const withMeshes = (...modules: Module[]) => stageOnMock(...onPlain(modules));

/** Runs a frame, and gives what it logged. An error of Dawn's own would be among them. */
async function errorsOfFrame({ engine, host }) {
  engine.step();
  await plain.device.queue.onSubmittedWorkDone();
  return host.log.errors.map(({ error }) => error.cause ?? error);
}

it("the mock has the limits and the features of Dawn's plainest device", async () => {
  const mock = await (await new MockGpu().requestAdapter()).requestDevice();
  const names = Object.keys(mock.limits).filter((name) => name in plain.device.limits);
  const limitsOf = ({ limits }) => names.map((name) => [name, limits[name]]);
  expect(names.length).toBeGreaterThan(30);
  expect(limitsOf(mock)).toEqual(limitsOf(plain.device));
  expect([...mock.features]).toEqual([...plain.device.features]);
});

describe('with no optional feature', () => {
  const blocks = (format, bytes) => ({
    ...({ dimension: '2d', width: 4, height: 4, depth: 1, layers: 1 } as const),
    ...{ format, srgb: false, premultiplied: true, levels: [new Uint8Array(bytes)] },
  });

  it('BC textures are decoded, and ETC2 and ASTC name their features', async () => {
    const game = await withSprites(textureFormats);
    const { textures } = game;
    const decoded = [blocks('bc1-rgba-unorm', 8), blocks('bc7-rgba-unorm', 16)];
    game.batchOf(decoded.map((one) => [textures.create(one)]));
    expect(() => textures.create(blocks('etc2-rgb8unorm', 8))).toThrow(
      failure('format-unsupported', 'texture-compression-etc2'),
    );
    expect(() => textures.create(blocks('astc-4x4-unorm', 16))).toThrow(
      failure('format-unsupported', 'texture-compression-astc'),
    );
    expect(await errorsOfFrame(game)).toEqual([]);
  });

  it('loaded 32-bit floats are narrowed, with a warning', async () => {
    const game = await withSprites(textureFormats);
    const floats = { width: 1, height: 1, data: new Float32Array(4) };
    game.batchOf([[game.textures.create(floats, { data: true })]]);
    expect(await errorsOfFrame(game)).toEqual([]);
    expect(game.host.log.warnings[0].message).toContain('float32-filterable');
  });

  it('filled 32-bit floats serve as heights, but not on a sprite or a mesh', async () => {
    const fill = ({ engine }) =>
      engine
        .get(TextureTools)
        .fill(
          { width: 2, format: 'rgba32float' },
          'fn fill(uv: vec2f) -> vec4f { return uv.xyxy; }',
        );
    const refusal = [failure('format-unsupported', 'float32-filterable')];
    const flat = await withSprites(textureTools);
    const heights = await fill(flat);
    flat.batchOf([[flat.engine.get(TextureTools).normalMap(heights)]]);
    expect(await errorsOfFrame(flat)).toEqual([]);
    flat.batchOf([[heights]]);
    expect(await errorsOfFrame(flat)).toEqual(refusal);

    const deep = await withMeshes(textureTools);
    deep.camera();
    deep.show(quad(), new BasicEffect({ texture: await fill(deep) }));
    expect(await errorsOfFrame(deep)).toEqual(refusal);
  });

  it.each([
    ['rgba32float', ['float32-filterable', 'float32-blendable']],
    ['rg11b10ufloat', ['rg11b10ufloat-renderable']],
    ['rgba16unorm', ['texture-formats-tier1']],
    ['rgba8snorm', ['texture-formats-tier1']],
  ] as const)(
    'a render target of %s names %s, and is drawn to with that',
    async (format, features) => {
      const lacking = await withSprites();
      expect(() => lacking.targets.create({ format })).toThrow(
        failure('format-unsupported', features.join(' and ')),
      );
      const able = await spritesOnMock({
        gpu: new MockGpu({ features }),
        requiredFeatures: features,
      });
      able.batchOf([[able.textures.create(solid([1, 2, 3, 4]))]], {
        target: able.targets.create({ format }),
      });
      expect(able.host.gpu.lastFrame.draws[0].pass.color[0].format).toBe(format);
    },
  );

  it('the inspector counts frames, and has no timings', async () => {
    const game = await withSprites(inspection);
    const inspector = inspect(game.engine, { open: true });
    game.batchOf([[game.textures.create(solid([1, 2, 3, 4]))]]);
    expect(await errorsOfFrame(game)).toEqual([]);
    expect([inspector.frames().at(-1).draws, inspector.timings()]).toEqual([1, undefined]);
  });
});

describe('with the default limits', () => {
  it('textures and targets stop at 8192, and a larger surface is scaled down', async () => {
    const game = await withSprites(textureFormats);
    const { textures, targets, surface } = game;
    const refusal = failure('limit-exceeded', 'maxTextureDimension2D');
    expect(() => textures.create(solid([0, 0, 0, 0], 8193, 1))).toThrow(refusal);
    expect(() => targets.create({ width: 1, height: 8193 })).toThrow(refusal);
    game.host.window.resize(16_384, 4);
    game.batchOf([[textures.create(solid([0, 0, 0, 0], 8192, 1), { mips: true })]]);
    expect([surface.width, surface.height]).toEqual([8192, 2]);
    expect(await errorsOfFrame(game)).toEqual([]);
  });

  it('a million sprites are drawn, and more than fit name the limit', async () => {
    const game = await withSprites();
    const { batch } = game;
    const texture = game.textures.create(solid([1, 2, 3, 4]));
    const place = { x: 1, y: 1 };
    const drawOnce = (count: number) => {
      game.frame(() => {
        batch.begin();
        for (let sprite = 0; sprite < count; sprite++) batch.draw(texture, place);
        batch.end();
      });
      game.frame(() => undefined);
      return errorsOfFrame(game);
    };
    expect(await drawOnce(1_000_000)).toEqual([]);
    expect(await drawOnce(10_000_000)).toEqual([
      failure('limit-exceeded', 'maxStorageBufferBindingSize'),
    ]);
  });

  it('120,000 meshes are drawn', async () => {
    const game = await withMeshes();
    const [box, material] = [new Mesh(createBox()), new BasicEffect()];
    game.camera();
    for (let count = 0; count < 120_000; count++) game.show(box, material);
    expect(await errorsOfFrame(game)).toEqual([]);
    expect(game.engine.get(MeshRenderer).stats).toMatchObject({ draws: 1, objects: 120_000 });
  });

  it('a million particles run, and four million name the limit', async () => {
    const game = await withMeshes(particles);
    const service = game.engine.get(Particles);
    game.camera();
    service.burst({ capacity: 1_000_000 }, 1_000_000);
    expect(await errorsOfFrame(game)).toEqual([]);
    expect(() => service.pool({ capacity: 4_000_000 })).toThrow(
      failure('limit-exceeded', 'maxStorageBufferBindingSize'),
    );
  });

  it('a stream runs past 65,535 workgroups, and one over 128 MiB names the limit', async () => {
    const game = await withSprites(streams);
    const service = game.engine.get(Streams);
    const items = (capacity) => service.createBuffer({ capacity, attributes: { id: 'u32' } });
    const count = 65_536 * 64 + 1;
    const all = items(count);
    service.run(counter(), count, all);
    service.run(sieve(2), all, items(1));
    expect(await errorsOfFrame(game)).toEqual([]);
    expect(() => items(32 * MIB + 1)).toThrow(
      failure('limit-exceeded', 'maxStorageBufferBindingSize'),
    );
  });

  describe("a game's own effect", () => {
    const effectOf = (declarations: string[], terms: string[]) =>
      wgslEffect({
        name: 'greedy',
        wgsl: `${declarations.join('\n')}
          @fragment fn main(in: Varyings) -> @location(0) vec4f { return ${terms.join(' + ')}; }`,
      });
    const many = (count: number, declare: string, use: string, shared = '') => {
      const each = (text: string) => range(count).map((at) => text.replaceAll('#', at));
      return effectOf([shared, ...each(declare)], each(use));
    };
    const textures = (count) =>
      many(count, 'var t#: texture_2d<f32>;', 'textureLoad(t#, vec2i(), 0)');
    const samplers = (count) =>
      many(count, 'var s#: sampler;', 'textureSample(t, s#, in.uv)', 'var t: texture_2d<f32>;');
    const buffers = (count) => many(count, 'var<storage> b#: array<vec4f>;', 'b#[0]');
    const vectors = (count) => effectOf([`var<uniform> u: array<vec4f, ${count}>;`], ['u[0]']);

    async function drawWith(effect, bytes = 16) {
      const game = await withMeshes();
      const buffer = game.engine
        .get(Device)
        .create('table', (gpu) => gpu.createBuffer({ size: bytes, usage: BufferUsage.STORAGE }));
      const material = new ShaderMaterial(effect);
      for (const { name, layout } of effect.resources) {
        if (layout.buffer) material.set(name, buffer);
      }
      game.camera();
      game.show(quad(), material);
      return errorsOfFrame(game);
    }

    it.each([
      ['maxSampledTexturesPerShaderStage', textures, 16],
      ['maxSamplersPerShaderStage', samplers, 16],
      ['maxStorageBuffersPerShaderStage', buffers, 6],
    ])('is drawn up to %s, and past it names it', async (limit, effectWith, most) => {
      expect(await drawWith(effectWith(most))).toEqual([]);
      expect(await drawWith(effectWith(most + 1))).toEqual([failure('limit-exceeded', limit)]);
    });

    it('has uniforms of up to 64 KiB', async () => {
      expect(await drawWith(vectors(4096))).toEqual([]);
      expect(() => vectors(4097)).toThrow(failure('shader-invalid', 'over 65536 bytes'));
    });

    it('has less room on sprites, whose textures count too', async () => {
      const game = await withSprites(spriteEffects);
      const effect = new ShaderMaterial(textures(16));
      game.batchOf([[game.textures.create(solid([1, 2, 3, 4]))]], { effect });
      expect(await errorsOfFrame(game)).toEqual([
        failure('limit-exceeded', 'maxSampledTexturesPerShaderStage'),
      ]);
    });

    it('names the limit when it is given a buffer over 128 MiB', async () => {
      expect(await drawWith(buffers(1), 128 * MIB + 16)).toEqual([
        failure('limit-exceeded', /"table".*maxStorageBufferBindingSize/),
      ]);
    });
  });
});
