import { describe, expect, it } from 'vitest';
import { GltfBuilder } from '../formats/gltf/build-gltf.js';
import { puppet } from '../formats/gltf/rigs.js';
import { colored, square, UNLIT, withCamera, withLight } from '../scene/models/squares.js';
import { failure } from '../support/errors.js';
import { difference, everyPixel, expectColor, pixelAt } from '../support/pictures.js';
import { toSrgb } from '../support/srgb.js';
import { covered, FRONT, useStudio } from './studio.js';

const studio = useStudio();
const draw = async (file, options?, panorama?) => studio(await file.read(), options, panorama);
const middle = (picture) => pixelAt(picture, picture.width >> 1, picture.height >> 1);
const DEFAULT_BACKGROUND = { background: undefined };

describe('the framing of a picture', () => {
  it.each([
    ['100x100', {}],
    ['300x40', {}],
    ['40x300', { yaw: '-50', pitch: '-35' }],
    ['120x80', { orthographic: true }],
  ])('centres the vertices, and fills nine tenths of %s: %j', async (size, view) => {
    // Turned, so that its bounding box would be a loose fit.
    const file = square().set('nodes.0.rotation', [0, 0, Math.sin(0.3), Math.cos(0.3)]);
    const picture = await draw(file, { size, ...view });
    const { width, height } = picture;
    const { left, right, top, bottom } = covered(picture);
    expect(`${width}x${height}`).toBe(size);
    expect(difference([left, top], [width - right, height - bottom])).toBeLessThanOrEqual(1);
    expect(Math.max((right - left) / width, (bottom - top) / height)).toBeCloseTo(0.9, 1);
  });

  it.each([
    [1e-5, 0],
    [1e6, 0],
    [1, 6_378_137.3],
    [1e-3, 10_000.1],
  ])('is the same at a size of %s m, %s m from the origin', async (scale, away) => {
    const file = colored([0.8, 0.3, 0.1, 1]);
    const usual = await draw(file);
    file
      .set('nodes.0.scale', [scale, scale, scale])
      .set('nodes.0.translation', [away, -away, away]);
    const picture = await draw(file);
    expect(covered(picture)).toEqual(covered(usual));
    expectColor(middle(picture), middle(usual), 2);
  });

  it('is the same for a skin whose joints are far away', async () => {
    const placedAt = (away) =>
      puppet()
        .set('nodes.2.translation', [1, 1, 0])
        .set('nodes.3', { translation: [away, -away, away], children: [1, 2] })
        .set('scenes.0.nodes', [0, 3]);
    expect(covered(await draw(placedAt(100_000.3)))).toEqual(covered(await draw(placedAt(0))));
  });

  it('is the same for far instances under a turned, scaled and distant group', async () => {
    const placedAt = (away) => {
      const file = square().set('nodes', [
        {
          translation: [0, away / 3, 0],
          rotation: [0, 0, 0.6, 0.8],
          scale: [1, 2, 3],
          children: [1],
        },
        { translation: [away, 0, away], mesh: 0 },
      ]);
      const TRANSLATION = file.accessor(Float32Array.of(-3, 0, 0, 1, 0.5, 0), 'VEC3');
      return file.set('nodes.1.extensions.EXT_mesh_gpu_instancing.attributes', { TRANSLATION });
    };
    expect(covered(await draw(placedAt(1e8 + 0.3)))).toEqual(covered(await draw(placedAt(0))));
  });

  it.each([
    ['+X', { yaw: '90', pitch: '0' }, [0, Math.SQRT1_2, 0, Math.SQRT1_2]],
    ['−Z', { yaw: '180', pitch: '0' }, [0, 1, 0, 0]],
    ['+Y', { pitch: '90' }, [-Math.SQRT1_2, 0, 0, Math.SQRT1_2]],
  ])('can look from %s', async (_, view, rotation) => {
    expect(middle(await draw(square().set('nodes.0.rotation', rotation), view))[3]).toBe(255);
  });

  it.each([
    ['black', colored([0, 0, 0, 1])],
    ['grey', colored([0.2, 0.2, 0.2, 1])],
    ['white', colored([1, 1, 1, 1])],
    ['lines', new GltfBuilder().set('meshes.0.primitives.0.mode', 2)],
    ['points', new GltfBuilder().set('meshes.0.primitives.0.mode', 0)],
    ['one point', new GltfBuilder([5, 6, 7]).set('meshes.0.primitives.0.mode', 0)],
  ])('sets a model off from the default background: %s', async (_, file) => {
    const pixels = everyPixel(await draw(file, DEFAULT_BACKGROUND));
    expect(pixels.every((pixel) => pixel[3] === 255)).toBe(true);
    expect(Math.max(...pixels.map((pixel) => difference(pixel, pixels[0])))).toBeGreaterThan(25);
  });
});

describe("a model's own camera", () => {
  const node = { name: 'rig', translation: [101, 0, 4] };
  const perspective = { yfov: Math.PI / 2, znear: 0.1, aspectRatio: 1 };
  const orthographic = { xmag: 4, ymag: 4, znear: 0, zfar: 9 };
  const file = (type) =>
    withCamera(
      square().set('nodes.0.translation', [100, 0, 0]),
      { name: 'main', type, perspective, orthographic },
      node,
    );

  it.each([
    ['perspective', '0', '64x64', { left: 16, right: 32, top: 24, bottom: 40 }],
    ['perspective', 'main', '128x64', { left: 48, right: 64, top: 24, bottom: 40 }],
    ['perspective', 'rig', '64x128', { left: 16, right: 32, top: 56, bottom: 72 }],
    ['orthographic', '0', '64x128', { left: 16, right: 32, top: 56, bottom: 72 }],
  ])('is neither cropped nor stretched: %s "%s" at %s', async (type, camera, size, box) => {
    expect(covered(await draw(file(type), { camera, size }))).toEqual(box);
  });

  it('must exist', async () => {
    await expect(draw(file('perspective'), { camera: '1' })).rejects.toEqual(
      failure('unknown-name', 'Known: 0, main, rig'),
    );
  });
});

describe('the colours of a picture', () => {
  it('are anti-aliased, with straight alpha', async () => {
    const pixels = everyPixel(await draw(colored([1, 0.2, 0, 1], UNLIT)));
    const edge = pixels.filter(([, , , alpha]) => alpha > 0 && alpha < 255);
    expect(new Set(edge.map((pixel) => Math.round(pixel[3] / 64)))).toEqual(new Set([1, 2, 3]));
    for (const pixel of edge) expectColor(pixel.slice(0, 3), [255, toSrgb(0.2), 0], 3);
  });

  it('are blended in linear light', async () => {
    const file = colored([1, 0, 0, 0.5], { ...UNLIT, alphaMode: 'BLEND' });
    expectColor(middle(await draw(file)), [255, 0, 0, 128], 2);
    const overBlue = await draw(file, { background: '#0000FF' });
    expectColor(middle(overBlue), [toSrgb(0.5), 0, toSrgb(0.5), 255]);
  });

  it("follow the exposure and the model's lights", async () => {
    const plain = () => colored([0.1, 0.1, 0.1, 1]);
    const lit = withLight(
      plain(),
      { type: 'point', color: [1, 0, 0], intensity: 10 },
      { translation: [0, 0, 1] },
    );
    const usual = middle(await draw(plain()));
    const [red, green] = middle(await draw(lit));
    expect([red > usual[0] + 40, Math.abs(green - usual[1]) < 4]).toEqual([true, true]);
    expect(middle(await draw(lit, { 'no-lights': true }))).toEqual(usual);
    expect(middle(await draw(plain(), { ...FRONT, exposure: '3' }))[0]).toBeGreaterThan(
      usual[0] + 40,
    );
  });
});
