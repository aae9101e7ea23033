import { CubeTextures, Device, PbrEffect } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { failure } from '../../support/errors.js';
import { expectColor, pixelAt, solid } from '../../support/pictures.js';
import { toSrgb } from '../../support/srgb.js';
import { quad, stageOnDawn, stageOnMock } from '../../support/stage.js';

const grey = solid([128, 128, 128, 255], 4);
const six = (face) => Array.from({ length: 6 }, () => face);
/** Two pixels of 4, 2 and 1. */
const hdr = Buffer.from(
  `#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 2\n${'\x80\x40\x20\x83'.repeat(2)}`,
  'latin1',
);

async function onMock(files = {}) {
  const stage = await stageOnMock({ files, quiet: true });
  stage.camera();
  stage.show(quad(), new PbrEffect());
  return { ...stage, cubes: stage.engine.get(CubeTextures) };
}

describe('CubeTextures', () => {
  it('loads a Radiance file, a PNG panorama and six faces', async () => {
    const root = mkdtempSync(join(tmpdir(), 'mortise-cubes-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const names = ['px', 'nx', 'py', 'ny', 'pz', 'nz'].map((name) => `${name}.png`);
    names.forEach((name, at) =>
      writeFileSync(join(root, name), encodePng(solid([at * 40, 9, 200, 255], 4))),
    );
    writeFileSync(join(root, 'sky.hdr'), hdr);
    const { engine, environment, camera, picture } = await stageOnDawn({ root });
    const seen = async (path, towards, exposure = 1) => {
      environment.skybox = await engine.get(CubeTextures).load(path);
      const entity = camera({ toneMapping: 'none', exposure }, [0, 0, 0], towards);
      const pixel = pixelAt(await picture(), 16, 16);
      entity.destroy();
      return pixel;
    };
    expectColor(await seen('sky.hdr', [1, 0, 0], 0.2), [0.8, 0.4, 0.2, 1].map(toSrgb));
    expectColor(await seen('py.png', [1, 0, 0]), [80, 9, 200, 255]);
    expectColor(await seen(names, [-1, 0, 0]), [40, 9, 200, 255]);
    expectColor(await seen(names, [0, 0, 1]), [160, 9, 200, 255]);
  });

  it('says what is wrong with bad input, and keeps nothing of it', async () => {
    const { cubes, engine } = await onMock({ 'cut.hdr': hdr.subarray(0, -3), 'text.png': 'hello' });
    const before = engine.get(Device).resources();
    const refused = (text) => failure('invalid-argument', text);
    await expect(cubes.load(['a.png'])).rejects.toThrow(refused('6'));
    for (const path of ['missing.hdr', 'cut.hdr', 'text.png']) {
      await expect(cubes.load(path)).rejects.toThrow(path);
    }
    expect(() => cubes.fromFaces([grey])).toThrow(refused('6'));
    expect(() => cubes.fromFaces(six(solid([0, 0, 0, 0], 4, 2)))).toThrow(refused('4×2'));
    expect(() => cubes.fromFaces([...six(grey).slice(1), solid([0, 0, 0, 0], 8)])).toThrow(
      refused('8×8'),
    );
    expect(() => cubes.fromPanorama({ ...grey, width: 0 })).toThrow(refused('0×4'));
    expect(() => cubes.fromPanorama({ ...grey, data: new Float32Array(48) })).toThrow(
      refused('64 values'),
    );
    expect(() => cubes.fromPanorama({ ...grey, width: 1e5 })).toThrow(failure('limit-exceeded'));
    expect(engine.get(Device).resources()).toEqual(before);
  });

  it('filters a map once, and frees all that with the map', async () => {
    const { cubes, engine, environment, host } = await onMock();
    Object.assign(environment, { skybox: true, skyboxBlur: 0.5 });
    engine.step(2);
    const before = host.gpu.live.textures;
    for (const map of [cubes.fromPanorama(grey), cubes.fromFaces(six(grey))]) {
      environment.map = map;
      engine.step(2);
      expect(host.gpu.lastFrame.passes).toHaveLength(1);
      environment.map = undefined;
      map.dispose();
    }
    engine.step();
    expect(host.gpu.live.textures).toBe(before);
    expect(host.log.errors).toEqual([]);
  });

  it.each([
    [
      'has been freed',
      ({ cubes }) => {
        const cube = cubes.fromPanorama(grey);
        cube.dispose();
        return cube;
      },
    ],
    ['a cube (CubeTextures', ({ textures }) => textures.create(grey)],
    ['a cube (CubeTextures', () => 'sky.hdr'],
  ])('reports a map that cannot be used: %s', async (text, make) => {
    const stage = await onMock();
    stage.environment.map = make(stage);
    stage.engine.step();
    expect(JSON.stringify(stage.host.log.errors)).toContain(text);
  });
});
