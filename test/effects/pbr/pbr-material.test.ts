import { CubeTextures, DirectionalLight, PbrEffect, uvTransform } from 'mortise';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { everyPixel, paint, solid } from '../../support/pictures.js';
import { toLinear, toSrgb } from '../../support/srgb.js';
import { quad } from '../../support/stage.js';
import { add, mul, scale, shade, unit } from './reference.js';
import { darkRoom, onPlane } from './rig.js';

const BLACK = [0, 0, 0];
const FLAT = { projection: 'orthographic', height: 2 };
const texelAt = (x, y) => [40 + x * 60, 250 - y * 55, 30 + ((x + 2 * y) % 4) * 70, 255];
const chart = paint(4, 4, texelAt);
const wrap = (value) => Math.floor((value - Math.floor(value)) * 4);
const chartAt = ([u, v]) => texelAt(wrap(u), wrap(v)).slice(0, 3);
const repeated = (values) => Float32Array.from([values, values, values, values].flat());
const nearest = { addressModeU: 'repeat', addressModeV: 'repeat' };

/** One square fills the view, under one light. */
async function square() {
  const room = await darkRoom(16);
  const lights = [room.light(new DirectionalLight({ intensity: 2.5 }), [1, 0.7, 1.5])];
  room.look(FLAT);
  let shown;
  return {
    ...room,
    only(mesh, options, instance?) {
      shown?.destroy();
      return (shown = room.show(mesh, new PbrEffect(options), [0, 0, 0], instance));
    },
    lit: (material, ray, normal = [0, 0, 1]) =>
      shade(material, { ...onPlane(ray, [0, 0, 1]), normal }, lights),
    map: (name, texture) => ({ [name]: texture, [`${name}Sampler`]: nearest }),
    uvAt: ({ origin }) => [(origin[0] + 1) / 2, (1 - origin[1]) / 2],
  };
}

describe("PbrEffect's colours and maps", () => {
  it('multiplies each map by its factor, decoding only colours from sRGB', async () => {
    const { only, lit, map, uvAt, textures, expectLight, environment, engine } = await square();
    const baseColor = [0.9, 0.6, 0.8];
    const colorAt = (ray) => chartAt(uvAt(ray)).map(toLinear);
    for (const srgb of [false, true]) {
      const texture = textures.create(chart, { srgb });
      only(quad(), { baseColor, ...map('baseColorMap', texture) });
      await expectLight('base', (ray) => lit({ baseColor: mul(baseColor, colorAt(ray)) }, ray));
      const glow = { emissive: [0.1, 0.2, 0.05], emissiveStrength: 3 };
      only(quad(), { baseColor: BLACK, ...glow, ...map('emissiveMap', texture) });
      await expectLight('emissive', (ray) =>
        add(lit({ baseColor: BLACK }, ray), mul([0.3, 0.6, 0.15], colorAt(ray))),
      );
    }

    const data = textures.create(chart, { data: true });
    only(quad(), {
      baseColor,
      metallic: 0.8,
      roughness: 0.9,
      ...map('metallicRoughnessMap', data),
    });
    await expectLight('metallic and roughness', (ray) => {
      const [, green, blue] = scale(chartAt(uvAt(ray)), 1 / 255);
      return lit({ baseColor, metallic: 0.8 * blue, roughness: 0.9 * green }, ray);
    });

    only(quad(), { occlusionStrength: 0.7, ...map('occlusionMap', data) });
    await expectLight('occlusion spares lights', (ray) => lit({}, ray));
    environment.intensity = 0.2;
    environment.map = engine.get(CubeTextures).fromPanorama(solid([255, 255, 255, 255]));
    await expectLight('occlusion dims the environment', (ray) => {
      const open = 1 + 0.7 * (chartAt(uvAt(ray))[0] / 255 - 1);
      return lit({}, ray).map((direct) => direct + 0.2 * open);
    });
  });

  it('gives each map its own UV set and transform', async () => {
    const { only, lit, map, uvAt, textures, expectLight } = await square();
    const texture = textures.create(chart);
    const [offset, rotation, size] = [[0.13, 0.31], 0.4, [1.7, 0.8]];
    // As KHR_texture_transform's sample models have it.
    const moved = ([u, v]) => [
      offset[0] + Math.cos(rotation) * size[0] * u + Math.sin(rotation) * size[1] * v,
      offset[1] - Math.sin(rotation) * size[0] * u + Math.cos(rotation) * size[1] * v,
    ];
    const swapped = quad(2, { uv1: Float32Array.of(0, 0, 1, 0, 1, 1, 0, 1) });
    for (const set of [0, 1]) {
      only(swapped, {
        ...map('baseColorMap', texture),
        ...map('emissiveMap', texture),
        baseColorMapUvSet: set,
        baseColorMapTransform: uvTransform({ offset, rotation, scale: size }),
        emissiveMapUvSet: 1 - set,
        emissive: [0.2, 0.2, 0.2],
      });
      await expectLight(`set ${set}`, (ray) => {
        const uvs = [uvAt(ray), uvAt(ray).reverse()];
        const baseColor = chartAt(moved(uvs[set])).map(toLinear);
        return add(lit({ baseColor }, ray), scale(chartAt(uvs[1 - set]).map(toLinear), 0.2));
      });
    }
  });

  it('multiplies in vertex colour and tint, lit or unlit', async () => {
    const { only, lit, look, expectLight } = await square();
    const mesh = quad(2, { color: repeated([0.5, 1, 0.25, 1]) });
    const baseColor = [0.9, 0.6, 0.8];
    const product = mul(mul(baseColor, [0.5, 1, 0.25]), [0xff, 0x80, 0xc0].map(toLinear));
    only(mesh, { baseColor }, { tint: 0xff80c0 });
    await expectLight('lit', (ray) => lit({ baseColor: product }, ray));
    only(mesh, { baseColor, unlit: true, emissive: [1, 1, 1] }, { tint: 0xff80c0 });
    look({ ...FLAT, exposure: 3, toneMapping: 'aces' });
    await expectLight('unlit', () => product);
  });

  it('ignores, tests or blends alpha', async () => {
    const { only, lit, map, uvAt, textures, expectLight, surface } = await square();
    surface.background = { color: 0x0000ff };
    const alphas = [0, 100, 180, 255];
    const ramp = paint(4, 1, (x) => [255, 160, 60, alphas[x]]);
    const baseColor = [255, 160, 60].map(toLinear);
    const alphaAt = (ray) => (alphas[wrap(uvAt(ray)[0])] / 255) * 0.9 * 0.8;
    const mesh = quad(2, { color: repeated([1, 1, 1, 0.8]) });
    const show = (alphaMode, options) => {
      const maps = map('baseColorMap', textures.create(ramp, options));
      only(mesh, { alphaMode, alpha: 0.9, alphaCutoff: 0.55, ...maps });
    };
    for (const srgb of [false, true]) {
      show('opaque', { srgb, data: true });
      await expectLight('opaque', (ray) => lit({ baseColor }, ray));
      show('mask', { srgb });
      await expectLight('mask', (ray) =>
        alphaAt(ray) < 0.55 ? [0, 0, 1] : lit({ baseColor }, ray),
      );
      show('blend', { srgb });
      // The surface holds sRGB values, and blends them as they are.
      const over = (ray) => (light, at) =>
        toLinear(toSrgb(light) * alphaAt(ray) + [0, 0, 255][at] * (1 - alphaAt(ray)));
      await expectLight('blend', (ray) => lit({ baseColor }, ray).map(over(ray)), 1.5);
    }
    expect(() => new PbrEffect({ alphaMode: 'BLEND' })).toThrow(
      failure('invalid-argument', 'mask'),
    );
  });
});

describe("PbrEffect's normals", () => {
  const bytes = [190, 90, 220];
  const [right, up, out] = bytes.map((byte) => (byte / 255) * 2 - 1);
  const MIRRORED_UVS = Float32Array.of(1, 0, 1, 1, 0, 1, 0, 0);
  const TURNED_UVS = Float32Array.of(0, 1, 1, 1, 1, 0, 0, 0);

  it('bends them by the map, however the tangents, UVs and transform lie', async () => {
    const { only, lit, look, textures, expectLight } = await square();
    const normalMap = textures.create(solid([...bytes, 255]), { data: true });
    // The UVs and tangents of a mesh, and where they take the map's right and up.
    const layouts = {
      plain: [quad().attributes.uv0, [1, 0, 0, 1], [right, up]],
      mirrored: [MIRRORED_UVS, [-1, 0, 0, -1], [-right, up]],
      turned: [TURNED_UVS, [0, -1, 0, 1], [up, -right]],
    };
    // prettier-ignore
    const sizes = [[1, 1, 1], [-1, 1, 1], [3, -1.5, 0.2], [1, 1, -1]];
    for (const [name, [uv0, tangent, [x, y]]] of Object.entries(layouts)) {
      for (const given of [{ tangent: repeated(tangent) }, {}, { normal: undefined }]) {
        for (const size of sizes) {
          const options = { normalMap, normalScale: 0.7, doubleSided: true };
          only(quad(2, { uv0, ...given }), options).scale.set(...size);
          // The last size shows the back, whose normal is the front's reversed.
          const flip = scale(size.map(Math.sign), Math.sign(size[2]));
          const normal = unit(mul([x * 0.7, y * 0.7, out], flip));
          const label = `${name} UVs, [${Object.keys(given)}], scale ${size}`;
          await expectLight(label, (ray) => lit({}, ray, normal));
        }
      }
    }

    only(quad(2, { tangent: repeated([0, 1, 0, 1]) }), { normalMap, doubleSided: true });
    await expectLight('tangents win over UVs', (ray) => lit({}, ray, unit([-up, right, out])));
    only(quad(2, { uv0: repeated([0.5, 0.5]) }), { normalMap, doubleSided: true });
    await expectLight('UVs with no extent', (ray) => lit({}, ray));
    only(quad(4), { normalMap, doubleSided: true });
    look({ handedness: 'left' }, [0.2, 0.1, 2]);
    await expectLight('a mirrored picture', (ray) => lit({}, ray, unit([right, up, out])));
  });

  it('keeps them square to a stretched surface, makes flat ones, and turns them on a back', async () => {
    const { only, lit, look, expectLight } = await square();
    only(quad(2, { normal: repeated(unit([1, 1, 1])) }), {}).scale.set(4, 2, 1);
    await expectLight('stretched', (ray) => lit({}, ray, unit([1 / 4, 1 / 2, 1])));

    look({}, [0.5, 0.5, 2]);
    only(quad(4, { normal: undefined }), {});
    await expectLight('no normals', (ray) => lit({}, ray));
    for (const more of [{}, { normal: undefined }]) {
      only(quad(4, more), { doubleSided: true }).rotation.set(0, 1, 0, 0);
      await expectLight('back', (ray) => lit({}, ray));
    }
    only(quad(4), { emissive: [1, 1, 1] }).rotation.set(0, 1, 0, 0);
    await expectLight('one-sided', () => BLACK);
  });

  it('lights points and lines only if they have normals', async () => {
    const { only, lit, rayAt, picture, textures } = await square();
    const normalMap = textures.create(solid([...bytes, 255]), { data: true });
    const look = { baseColor: [0.5, 0.2, 0.1], emissive: [0, 0, 0.3] };
    const expectDrawn = async (topology, more, options, light) => {
      const mesh = { ...quad(1.1, more), indices: Uint16Array.of(0, 2, 1, 3), topology };
      only(mesh, { ...look, ...options });
      const drawn = everyPixel(await picture()).filter(([red]) => red > 0);
      const wanted = add(light, look.emissive).map((value) => expect.closeTo(toSrgb(value), -0.3));
      expect(drawn.length).toBeGreaterThanOrEqual(4);
      for (const pixel of drawn) expect(pixel).toEqual([...wanted, 255]);
    };
    await expectDrawn('points', { normal: undefined }, {}, look.baseColor);
    await expectDrawn('lines', { normal: undefined }, {}, look.baseColor);
    await expectDrawn('points', {}, {}, lit(look, rayAt(0, 0)));
    // Without tangents, glTF has them ignore the map.
    await expectDrawn('lines', {}, { normalMap }, lit(look, rayAt(0, 0)));
    const bent = lit(look, rayAt(0, 0), unit([right, up, out]));
    await expectDrawn('lines', { tangent: repeated([1, 0, 0, 1]) }, { normalMap }, bent);
  });
});
