import { Device, TextureCache } from 'mortise';
import { TextureTools, textureTools } from 'mortise/textures';
import { describe, expect, it, vi } from 'vitest';
import { settle } from '../../support/async.js';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';

const WGSL = 'fn fill(p: vec3f) -> vec4f { return vec4f(p, parameters.time); }';
const parameters = { time: 0 };

async function start() {
  const { engine, host } = await onMock({ modules: [textureTools] });
  const heights = engine.get(TextureCache).create(solid([0, 0, 0, 255], 8), { label: 'hills' });
  const [tools, device] = [engine.get(TextureTools), engine.get(Device)];
  return { engine, gpu: host.gpu, device, tools, heights };
}

describe('the texture tools, on the mock', () => {
  it('redraw with no new GPU objects', async () => {
    const { gpu, device, tools, heights } = await start();
    const volume = await tools.fill({ width: 4, depth: 4, levels: 'all' }, WGSL, { parameters });
    const normals = tools.normalMap(heights, { mips: true });
    const kinds = ['Buffer', 'Texture', 'BindGroup', 'ShaderModule', 'RenderPipeline'];
    const spies = [
      ...kinds.map((kind) => vi.spyOn(device.gpu, `create${kind}` as 'createBuffer')),
      ...[volume, normals].map(({ resource }) => vi.spyOn(resource.current, 'createView')),
    ];
    gpu.beginFrame();
    volume.redraw({ time: 0.5 });
    normals.redraw({ amplitude: 3, channel: 'luminance', mirror: true, occlusion: true });
    gpu.endFrame();
    expect(gpu.lastFrame.draws).toHaveLength(4 + 2 + 1 + 4);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });

  it('free all that is theirs', async () => {
    const { gpu, device, tools, heights } = await start();
    tools.normalMap(heights).dispose();
    const before = [gpu.live, device.resources()];
    const cube = await tools.fill({ width: 4, dimension: 'cube' }, WGSL, { parameters });
    for (const texture of [cube, tools.normalMap(heights)]) {
      texture.dispose();
      expect(() => texture.redraw()).toThrow(failure('disposed'));
    }
    expect([gpu.live, device.resources()]).toEqual(before);
  });

  it('keep what changes while the device is away, and finish a fill begun before', async () => {
    const { gpu, device, tools } = await start();
    const texture = await tools.fill({ width: 2 }, WGSL, { parameters });
    const release = gpu.holdRequests();
    const begun = tools.fill({ width: 3 }, WGSL, { parameters });
    gpu.loseDevice();
    await settle();
    texture.redraw({ time: 7 });
    release();
    await device.recover();
    expect((await begun).resource.current.width).toBe(3);

    gpu.beginFrame();
    texture.view.prepare();
    gpu.endFrame();
    const [buffer] = gpu.lastFrame.draws[0].buffers;
    expect(new Float32Array(gpu.bufferBytes(buffer).slice().buffer)[0]).toBe(7);
  });

  it('name the heights if they have gone', async () => {
    const { engine, gpu, tools, heights } = await start();
    const normals = tools.normalMap(heights);
    engine.get(TextureCache).release(heights);
    expect(() => normals.redraw()).toThrow(failure('disposed', '"hills"'));
    normals.dispose();
    const before = gpu.live;
    expect(() => tools.normalMap(heights)).toThrow(failure('disposed', '"hills"'));
    expect(gpu.live).toEqual(before);
  });

  it('refuse bad heights and options', async () => {
    const { tools, heights } = await start();
    const cube = await tools.fill({ width: 4, dimension: 'cube' }, WGSL, { parameters });
    const normals = tools.normalMap(heights);
    for (const [call, error] of [
      [() => tools.normalMap(solid([0]) as never), failure('invalid-argument', 'a Texture')],
      [() => tools.normalMap(cube), failure('invalid-argument', 'not cube')],
      [() => tools.normalMap({ ...heights, format: 'r32uint' }), failure('invalid-argument')],
      [() => tools.normalMap(heights, { format: 'rgba8snorm' as never }), failure('unknown-name')],
      [() => normals.redraw({ mips: true } as never), failure('unknown-name', 'amplitude')],
      [() => cube.redraw({ tine: 1 }), failure('unknown-name', 'Known: time')],
      [() => cube.redraw({ time: NaN }), failure('invalid-argument', '"time"')],
    ] as const) {
      expect(call).toThrow(error);
    }
  });

  it.each([
    [{ width: 9000 }, {}, failure('limit-exceeded', '8192')],
    [{ width: 4, depth: 4096 }, {}, failure('limit-exceeded', 'maxTextureDimension3D')],
    [{ width: 4, dimension: 'cube', layers: 50 }, {}, failure('limit-exceeded', 'Layers of 300')],
    [{ width: 4, format: 'rgba16float', srgb: true }, {}, failure('invalid-argument', 'sRGB')],
    [{ width: 4 }, { parameters: { 'a b': 1 } }, failure('invalid-argument', 'WGSL name')],
    [{ width: 4 }, { parameters: { a: [1, 2, 3, 4, 5] } }, failure('invalid-argument', '"a"')],
    [{ width: 4 }, { time: 1 }, failure('unknown-name', 'parameters')],
  ])('refuse a fill of %o with %o', async (shape, options, error) => {
    const { tools } = await start();
    await expect(tools.fill(shape as never, WGSL, options as never)).rejects.toEqual(error);
  });
});
