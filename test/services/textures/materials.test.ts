import { DirectionalLight, NormalMapEffect, PbrEffect } from 'mortise';
import { textureFormats, TextureTools, textureTools } from 'mortise/textures';
import { expect, it } from 'vitest';
import { expectColor, pixelAt, solid } from '../../support/pictures.js';
import { quad, stageOnDawn } from '../../support/stage.js';
import { bc1 } from './support.js';

const start = () =>
  stageOnDawn({ width: 8, height: 8 }, { modules: [textureFormats, textureTools] });

it.each([PbrEffect, NormalMapEffect])(
  '$name lights BC5 and signed normal maps as it does RGB ones',
  async (Effect) => {
    const { camera, place, show, textures, picture, environment } = await start();
    environment.intensity = 0;
    camera({}, [0, 0, 1]);
    place(new DirectionalLight(), [1, 0, 2], [0, 0, 0]);
    const bc5 = (format, x, y) => ({
      ...bc1(4, 4, 1, () => 0),
      format,
      levels: [Uint8Array.of(x, x, 0, 0, 0, 0, 0, 0, y, y, 0, 0, 0, 0, 0, 0)],
    });
    const lit = async (image) => {
      const material = new Effect({ normalMap: textures.create(image, { data: true }) });
      material.enableDefaultLighting?.();
      const entity = show(quad(), material);
      const color = pixelAt(await picture(), 4, 4);
      entity.destroy();
      return color;
    };
    const tilted = await lit(solid([51, 128, 229, 255]));
    expect(Math.abs(tilted[0] - (await lit(solid([128, 128, 255, 255])))[0])).toBeGreaterThan(10);
    expectColor(await lit(bc5('bc5-rg-unorm', 51, 128)), tilted, 2);
    expectColor(await lit(bc5('bc5-rg-snorm', -76, 0)), tilted, 2);
    expectColor(
      await lit({ width: 1, height: 1, data: Int8Array.of(-76, 0, 102, 127) }),
      tilted,
      2,
    );
  },
);

it('an environment that is redrawn lights the scene anew', async () => {
  const { engine, camera, show, picture, environment } = await start();
  camera({ toneMapping: 'none' }, [0, 0, 1]);
  show(quad(), new PbrEffect({ metallic: 1, roughness: 0 }));
  const wgsl = 'fn fill(p: vec3f) -> vec3f { return parameters.color; }';
  const options = { parameters: { color: [1, 0, 0] } };
  const sky = await engine.get(TextureTools).fill({ width: 16, dimension: 'cube' }, wgsl, options);
  environment.map = sky;
  expectColor(pixelAt(await picture(), 4, 4), [255, 0, 0, 255], 4);
  sky.redraw({ color: [0, 1, 0] });
  expectColor(pixelAt(await picture(), 4, 4), [0, 255, 0, 255], 4);
});
