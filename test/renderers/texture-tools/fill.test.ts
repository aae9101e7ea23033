import { Device, GpuSource, wrap } from 'mortise';
import { fillTexture, normalMap, type FillShape } from 'mortise/imaging';
import { TextureTools, textureTools } from 'mortise/textures';
import { describe, expect, it } from 'vitest';
import { deferred, settle } from '../../support/async.js';
import { spritesOnDawn } from '../../support/drawing.js';
import { failure } from '../../support/errors.js';
import { difference, expectColor, keepPicture, pixelAt } from '../../support/pictures.js';
import { readLevel } from './support.js';

async function start(game = {}, size = 32) {
  const options = { width: size, height: size };
  const started = await spritesOnDawn(options, { ...game, modules: [textureTools] });
  const read = (texture, level = 0) => readLevel(started.engine, texture, level);
  return { ...started, tools: started.engine.get(TextureTools), read };
}

const FLAT = 'fn fill() -> vec4f { return parameters.color; }';

describe('a fill on the GPU', () => {
  it("has the CPU's position, texel size and place at every texel of every level", async () => {
    const { tools, read } = await start();
    const wgsl = `fn fill(position: vec3f, texelSize: vec3f, place: FillPlace) -> vec4f {
      let index = f32(place.level + place.layer * 10 + place.face * 100);
      return vec4f(mix(position, texelSize, parameters.sizes), index);
    }`;
    for (const [given, dimension] of [
      [{ width: 7, height: 3 }, '2d'],
      [{ width: 2, layers: 3 }, '2d-array'],
      [{ width: 5, dimension: 'cube' }, 'cube'],
      [{ width: 2, dimension: 'cube', layers: 2 }, 'cube-array'],
      [{ width: 3, height: 4, depth: 9 }, '3d'],
    ] as [FillShape, string][]) {
      const shape = { ...given, levels: 'all', format: 'rgba32float' } as const;
      const texture = await tools.fill(shape, wgsl, { data: true, parameters: { sizes: 0 } });
      for (const sizes of [0, 1]) {
        texture.redraw({ sizes });
        const { levels } = fillTexture(shape, (position, size, _, { level, layer, face }) => [
          ...(sizes ? size : position),
          level + layer * 10 + face * 100,
        ]);
        expect(texture).toMatchObject({ dimension, levels: levels.length });
        for (const [level, expected] of levels.entries()) {
          expect(difference(await read(texture, level), expected)).toBeLessThan(1e-6);
        }
      }
    }
  });

  it("stores colour as the cache stores the CPU's fill", async () => {
    const { tools, textures, read } = await start();
    const wgsl = 'fn fill(uv: vec2f) -> vec4f { return vec4f(uv.x * 2 - 0.5, uv.y, 0.2, uv.x); }';
    const [bytes] = fillTexture({ width: 16 }, ([u, v]) => [u * 2 - 0.5, v, 0.2, u]).levels;
    for (const srgb of [false, true]) {
      for (const data of [false, true]) {
        const texture = await tools.fill({ width: 16, srgb }, wgsl, { data });
        const loaded = textures.create({ width: 16, height: 16, data: bytes }, { srgb, data });
        expect(texture.format).toBe(loaded.format);
        expect(difference(await read(texture), await read(loaded))).toBeLessThanOrEqual(1);
      }
    }
  });

  it('lays out every kind of parameter, and holds halves to their range', async () => {
    const { tools, read } = await start();
    const wgsl = `fn toLinear(x: f32) -> f32 { return x * 2; }
      fn main() -> vec3f {
        let p = parameters;
        return vec3f(toLinear(p.a) + p.b.y + p.c.z, p.m[3].y + p.d.w, p.e);
      }`;
    const m = Float32Array.from({ length: 16 }, (_, at) => at);
    const parameters = { a: 1, b: [0, 10], c: [0, 0, 100], m, d: [0, 0, 0, 0.5], e: 1e9 };
    const shape = { width: 1, format: 'rgba16float' } as const;
    const texture = await tools.fill(shape, { wgsl, entry: 'main' }, { parameters });
    expect(await read(texture)).toEqual([112, 13.5, 65504, 1]);
    expect(() => texture.redraw({ a: 7, b: [1, 2, 3] })).toThrow('a list of 2');
    texture.redraw({ e: -3 });
    expect(await read(texture)).toEqual([112, 13.5, -3, 1]);
  });

  it('is drawn by sprites as it was at each draw of a frame', async () => {
    const { tools, batch, frame, surface } = await start();
    const texture = await tools.fill({ width: 8 }, FLAT, { parameters: { color: [1, 0, 0, 0.5] } });
    surface.background = { color: 0x0000ff };
    frame(() => {
      batch.begin({ sort: 'immediate' });
      batch.draw(texture);
      texture.redraw({ color: [0, 1, 0, 1] });
      batch.draw(texture, { x: 8 });
      batch.end();
    });
    const picture = await surface.read();
    expectColor(pixelAt(picture, 4, 4), [128, 0, 127, 255]);
    expectColor(pixelAt(picture, 12, 4), [0, 255, 0, 255]);
    expectColor(pixelAt(picture, 20, 4), [0, 0, 255, 255]);
  });

  it('points at the line of a fault, logs nothing, and leaves nothing', async () => {
    const { engine, tools, read } = await start();
    const before = engine.get(Device).resources();
    const head = '// One\r\nfn fill(p: vec3f) -> vec4f {\r\n';
    for (const [wgsl, text] of [
      [`${head}  return vec4f(q, 1);\r\n}`, /lava\.wgsl:3:16: .*'q'\n {2}return vec4f\(q, 1\);\n/],
      [`${head}  return vec4f(parameters.heat);\n}`, /lava\.wgsl:3:16: .*parameters/],
      [`${head}  return vec4f(p, 1);\n`, /lava\.wgsl:3:22: the code ends too soon/],
      ['\nfn fill(p: i32) -> f32 { return 1; }', /lava\.wgsl:2:4: .*A fill is fn fill\(position/],
      ['\noverride k: f32;\nfn fill() -> vec4f { return vec4f(k); }', /lava\.wgsl:3:4: .*k/],
      ['// fn fill() {}\nfn main() {}', /lava\.wgsl: there is no function "fill"/],
    ] as const) {
      const error = await tools.fill({ width: 4 }, wgsl, { label: 'lava' }).catch((why) => why);
      expect(error).toEqual(failure('shader-invalid', text));
      expect(error.message).not.toMatch(/mortise[A-Z]/);
    }
    expect(engine.get(Device).resources()).toEqual(before);
    const texture = await tools.fill({ width: 1 }, FLAT, { parameters: { color: [0, 1, 0, 1] } });
    expect(await read(texture)).toEqual([0, 255, 0, 255]);
  });

  it('comes back after a device loss, with a normal map made from it', async () => {
    let lose;
    const losable = wrap(GpuSource).withResult((source) => ({
      async open() {
        const opened = await source.open();
        const loss = deferred<object>();
        Object.defineProperty(opened.device, 'lost', { value: loss.promise });
        lose = () => (opened.device.destroy(), loss.resolve({ reason: 'unknown', message: '' }));
        return opened;
      },
    }));
    const { engine, tools, batchOf, surface, read } = await start({ overrides: [losable] }, 128);
    const wgsl = `fn fill(uv: vec2f) -> vec3f {
      return vec3f(0.5 + 0.5 * cos(distance(uv, vec2f(0.5)) * parameters.rings), uv);
    }`;
    const shape = { width: 64, format: 'rgba16float' } as const;
    const heights = await tools.fill(shape, wgsl, { parameters: { rings: 1 } });
    const normals = tools.normalMap(heights);
    heights.redraw({ rings: 30 });
    normals.redraw({ amplitude: 4 });
    batchOf([[heights], [normals, { x: 64, y: 64 }]]);
    const before = await surface.read();
    keepPicture('fill-and-normals', before);

    lose();
    await settle();
    await engine.get(Device).recover();
    engine.step();
    expect(difference((await surface.read()).data, before.data)).toBe(0);
    const floats = { width: 64, height: 64, data: Float32Array.from(await read(heights)) };
    const [expected] = normalMap(floats, { amplitude: 4 }).levels;
    expect(difference(await read(normals), expected)).toBeLessThanOrEqual(1);
  });
});
