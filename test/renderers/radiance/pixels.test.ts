import {
  Camera,
  contribute,
  CubeTextures,
  Device,
  DirectionalLight,
  Mesh,
  MeshInstance,
  PbrEffect,
  PointLight,
  PostEffects,
  RadianceEffect,
  radianceTransfer,
  ShaderMaterial,
  SpotLight,
} from 'mortise';
import { createSphere } from 'mortise/geometry';
import { groupClusters, shEvaluate } from 'mortise/radiance';
import { wgslEffect } from 'mortise/wgsl';
import { expect, it } from 'vitest';
import { mat4, quat } from 'wgpu-matrix';
import {
  difference,
  everyPixel,
  expectColor,
  keepPicture,
  paint,
  pixelAt,
  solid,
} from '../../support/pictures.js';
import { toLinear, toSrgb } from '../../support/srgb.js';
import { quad, stageOnDawn } from '../../support/stage.js';
import {
  exactTransfer,
  openTransfer,
  radianceOf,
  randomLight,
  randomTransfer,
} from './transfers.js';

const SIDE = 32;

/** `quad()` fills the view. */
async function start(options = {}, bindings = undefined) {
  const stage = await stageOnDawn(options, { modules: [radianceTransfer], bindings });
  const eye = stage.camera({ projection: 'orthographic', height: 2, toneMapping: 'none' });
  return { ...stage, eye, lens: eye.get(Camera) };
}

const mix = (colors, shares) =>
  [0, 1, 2].map((at) => colors.reduce((sum, color, one) => sum + color[at] * shares[one], 0));
const shown = (light) => [...light.map((one) => toSrgb(Math.min(Math.max(one, 0), 1))), 255];

/** @param lightAt Is given each pixel's centre, from 0 to 1. */
function expectPicture(picture, lightAt: (u: number, v: number) => number[]) {
  const expected = everyPixel(picture).flatMap((_, at) =>
    shown(lightAt(((at % SIDE) + 0.5) / SIDE, (Math.floor(at / SIDE) + 0.5) / SIDE)),
  );
  expect(difference(picture.data, expected)).toBeLessThan(1.5);
}

/** The light across `quad()`. */
function acrossQuad(transfer, light) {
  const corners = [0, 1, 2, 3].map((vertex) => radianceOf(transfer, vertex, light));
  return (u, v) => mix(corners, v > u ? [1 - v, v - u, u, 0] : [1 - u, 0, v, u - v]);
}

function texelsOf(width, height, uvSet = 0) {
  const used = new Uint8Array(width * height).fill(1);
  return { samples: width * height, texels: { width, height, uvSet, used } };
}

it('shows dot(T, L) between vertices, at each order and with a light of another', async () => {
  const { show, picture } = await start();
  // It shares a buffer with the quad, whose vertices then do not start at 0.
  show(createSphere(), new PbrEffect(), [50, 0, 0]);
  const material = new RadianceEffect({ transfer: randomTransfer({}) });
  show(quad(), material);
  for (const [order, channels, components, lightOrder] of [
    [2, 1, 0, 2],
    [3, 3, 1, 6],
    [4, 1, 4, 4],
    [5, 3, 7, 3],
    [6, 3, 24, 6],
  ] as const) {
    material.transfer = randomTransfer({ order, channels, components });
    material.light = randomLight(lightOrder);
    expectPicture(await picture(), acrossQuad(material.transfer, material.light));
  }
  material.light[0] = 0.4;
  expectPicture(await picture(), acrossQuad(material.transfer, material.light));
});

it('blends the light of texels, whatever their clusters, and leaves out unused ones', async () => {
  const { show, picture } = await start();
  const [width, height] = [5, 3];
  const transfer = randomTransfer(texelsOf(width, height, 1));
  transfer.texels.used[7] = 0;
  const light = randomLight(4);
  const uv1 = Float32Array.of(1, 0, 1, 1, 0, 1, 0, 0);
  show(quad(2, { uv1 }), new RadianceEffect({ transfer, light }));
  expectPicture(await picture(), (u, v) => {
    const x = Math.min(Math.max((1 - u) * width - 0.5, 0), width - 1);
    const y = Math.min(Math.max(v * height - 0.5, 0), height - 1);
    const tent = (distance) => Math.max(1 - Math.abs(distance), 0);
    const shares = Array.from(
      transfer.texels.used,
      (used, at) => used * tent(x - (at % width)) * tent(y - Math.floor(at / width)),
    );
    const total = shares.reduce((sum, share) => sum + share);
    const lights = shares.map((_, at) => radianceOf(transfer, at, light));
    return mix(lights, shares).map((value) => value / total);
  });
});

it('multiplies by each albedo, adds emission, and is exposed, tone mapped and post-processed', async () => {
  const wgsl =
    '@fragment fn main(in: Varyings) -> @location(0) vec4f { return sourceColor(in).bgra; }';
  const swap = { material: new ShaderMaterial(wgslEffect({ name: 'swap', wgsl })), enabled: false };
  const { show, picture, textures, lens, environment } = await start({}, [
    contribute(PostEffects).toValue(swap),
  ]);
  const [transfer, light] = [randomTransfer({}), randomLight(4)];
  const [baseColor, emissive, texel] = [
    [0.9, 0.5, 1],
    [0.1, 0, 0.05],
    [200, 255, 120],
  ] as const;
  const baseColorMap = textures.create(solid([...texel, 255]), { srgb: true });
  const color = Float32Array.from({ length: 16 }, (_, at) => [1, 0.8, 0.7, 1][at % 4]);
  const material = new RadianceEffect({ transfer, light, baseColor, baseColorMap, emissive });
  const entity = show(quad(2, { color }), material, [0, 0, 0], { tint: 0xc0ffff });
  lens.exposure = 1.5;
  const lit = (u, v) =>
    acrossQuad(transfer, light)(u, v).map((value, at) => {
      const albedo = baseColor[at] * toLinear(texel[at]) * color[at] * (at ? 1 : toLinear(0xc0));
      return (Math.max(value, 0) * albedo + emissive[at]) * 1.5;
    });
  expectPicture(await picture(), lit);
  swap.enabled = true;
  expectPicture(await picture(), (u, v) => lit(u, v).reverse());

  swap.enabled = false;
  lens.toneMapping = 'aces';
  const mapped = pixelAt(await picture(), 9, 20);
  const glow = lit(9.5 / SIDE, 20.5 / SIDE).map((value) => value / 1.5);
  entity.get(MeshInstance).material = new PbrEffect({ baseColor: [0, 0, 0], emissive: glow });
  environment.intensity = 0;
  expectColor(mapped, pixelAt(await picture(), 9, 20));
});

it('lights each copy by its own rotation, scale and mirroring, in one call', async () => {
  const { show, picture, renderer } = await start();
  // This transfer sees just one direction, so it shows the light from wherever that is turned to.
  const sight = [2 / 7, 3 / 7, -6 / 7];
  const row = shEvaluate(6, sight).map((value) => value / 4);
  const light = randomLight(6).map((value, at) => (at % 36 ? value * 0.6 : 5));
  const material = new RadianceEffect({
    transfer: exactTransfer(6, [row, row, row, row]),
    light,
    doubleSided: true,
  });
  const mesh = new Mesh(quad(0.4));
  const scales = [
    [1, 1, 1],
    [1.5, 0.7, 3],
    [1, 1, 1],
    [-1, 1, 1],
  ];
  const copies = scales.map((_, at) => show(mesh, material, [at * 0.5 - 0.75, 0, 0]));
  for (const frame of [0, 1]) {
    const turns = copies.map((copy, at) => {
      const turn = quat.fromEuler(0.5 - at * 0.3, frame * 3 + at * 0.2, at * 2 + frame, 'xyz');
      copy.rotation.set(turn[0], turn[1], turn[2], turn[3]);
      copy.scale.set(...(scales[at] as [number, number, number]));
      return mat4.fromQuat(turn);
    });
    const seen = await picture();
    turns.forEach((m, at) => {
      const [x, y, z] = [sight[0] * Math.sign(scales[at][0]), sight[1], sight[2]];
      const turned = [0, 1, 2].map((axis) => m[axis] * x + m[4 + axis] * y + m[8 + axis] * z);
      const expected = radianceOf(exactTransfer(6, [shEvaluate(6, turned)]), 0, light);
      expectColor(pixelAt(seen, 4 + at * 8, 16), shown(expected.map((value) => value / 4)));
    });
    expect(renderer.stats.draws).toBe(2);
  }
});

it('draws the same picture by supercluster, by vertex and by texel, with MSAA too', async () => {
  const { show, picture, renderer, surface, lens, place } = await start({ width: 96, height: 48 });
  surface.samples = 4;
  lens.toneMapping = 'neutral';
  place(new DirectionalLight({ intensity: 4 }), [1, 1, 1], [0, 0, 0]);
  const ball = new Mesh(createSphere({ radius: 0.9, segments: 12 }));
  const samples = ball.data.attributes.position.length / 3;
  const material = new RadianceEffect({ transfer: randomTransfer({ samples }) });
  show(ball, material, [-1, 0, 0]);
  show(ball, material, [1, 0, 0]).rotation.set(0.6, 0, 0, 0.8);
  for (const [name, shape, size] of [
    ['vertices', { samples, clusters: 12 }, 4],
    ['texels', { ...texelsOf(16, 16), clusters: 40 }, 8],
    // More than a uniform block holds, so a supercluster takes several draws.
    ['many', { ...texelsOf(32, 32), clusters: 300, components: 24 }, 300],
  ] as const) {
    material.transfer = randomTransfer(shape);
    material.clustersPerSupercluster = size;
    material.drawing = 'oneCall';
    const whole = await picture();
    expect(renderer.stats.draws).toBe(1);
    material.drawing = 'bySupercluster';
    const pieces = await picture();
    keepPicture(`radiance-${name}`, pieces);
    expect(renderer.stats.draws).toBeGreaterThanOrEqual(4);
    expect(new Set(everyPixel(whole).map(String)).size).toBeGreaterThan(500);
    expect(difference(whole.data, pieces.data)).toBe(0);
  }
});

it('gives each cluster, or each supercluster, a colour of its own', async () => {
  const { show, picture } = await start();
  const strips = [0, 1, 2, 3].flatMap((at) => [at - 2, 2, 0, at - 2, -2, 0, at - 1, 0, 0]);
  const mesh = new Mesh({
    attributes: { position: Float32Array.from(strips, (value) => value / 2) },
  });
  const clusterOf = Uint16Array.from({ length: 12 }, (_, at) => at / 3);
  const transfer = { ...randomTransfer({ samples: 12, clusters: 4 }), clusterOf };
  const material = new RadianceEffect({ transfer, view: 'clusters', clustersPerSupercluster: 2 });
  show(mesh, material);
  const firstAlike = (list) => list.map((one) => list.indexOf(one));
  const colors = async () => {
    const seen = await picture();
    return firstAlike([2, 10, 18, 26].map((x) => String(pixelAt(seen, x, 16))));
  };
  expect(await colors()).toEqual([0, 1, 2, 3]);
  material.view = 'superclusters';
  const { groupOf } = groupClusters(mesh.data, transfer, { maxClusters: 2 });
  expect(await colors()).toEqual(firstAlike([...groupOf]));
});

it('is lit from where the skybox shows the light, from the first frame and after a device loss', async () => {
  const { engine, show, picture, environment, eye } = await start();
  const cubes = engine.get(CubeTextures);
  // Smooth, so that a transfer that sees one direction shows just what the sky has there.
  const panorama = (gain) => {
    const data = Float32Array.from({ length: 128 * 64 * 4 }, (_, at) => {
      const around = ((((at >> 2) % 128) + 0.5) / 128 - 0.5) * 2 * Math.PI;
      const down = (((at >> 9) + 0.5) / 64) * Math.PI;
      const [x, y, z] = [
        Math.cos(around) * Math.sin(down),
        Math.cos(down),
        Math.sin(around) * Math.sin(down),
      ];
      return [0.5 + gain * x ** 5, 0.5 + gain * (y + x * z) * 0.7, 0.5 + gain * z ** 3, 1][at % 4];
    });
    return cubes.fromPanorama({ width: 128, height: 64, data });
  };
  Object.assign(environment, { map: panorama(0.45), skybox: true, intensity: 0.8 });
  const row = shEvaluate(6, [0, 0, -1]);
  const probe = show(
    quad(1),
    new RadianceEffect({ transfer: exactTransfer(6, [row, row, row, row]) }),
    [0, 0, -2],
  );
  probe.parent = eye;
  const skies = new Set();
  const compare = async () => {
    const seen = await picture();
    skies.add(String(pixelAt(seen, 1, 1)));
    expectColor(pixelAt(seen, 16, 16), pixelAt(seen, 1, 1), 2);
  };
  for (const turn of [0, 1, 2.5, 4]) {
    environment.rotation = turn * 1.7;
    const [x, y, z, w] = quat.fromEuler(Math.sin(turn) * 0.7, turn, 0.3, 'yxz');
    eye.rotation.set(x, y, z, w);
    await compare();
  }
  environment.map = panorama(-0.3);
  await compare();
  expect(skies.size).toBe(5);

  const device = engine.get(Device);
  device.gpu.destroy();
  await expect.poll(() => device.state).toBe('lost');
  await device.recover();
  await compare();
}, 30_000);

it('is as bright as a matt PbrEffect, under the studio, a cube of pictures and each kind of light', async () => {
  const { engine, show, picture, environment, place } = await start({ width: 33, height: 33 });
  const ball = createSphere({ radius: 0.9, segments: 32 });
  const baseColor = [0.7, 0.7, 0.7] as const;
  const matt = new PbrEffect({ baseColor, roughness: 1 });
  const relit = new RadianceEffect({
    baseColor,
    transfer: openTransfer(6, ball.attributes.normal),
  });
  const instance = show(ball, matt).get(MeshInstance);
  const compare = async (what, points = [[16, 16]]) => {
    instance.material = matt;
    const plain = await picture();
    instance.material = relit;
    const baked = await picture();
    for (const [x, y] of points) {
      for (const channel of [0, 1, 2]) {
        const [wanted, found] = [plain, baked].map((one) => toLinear(pixelAt(one, x, y)[channel]));
        expect(wanted, what).toBeGreaterThan(0.05);
        expect(Math.abs(found / wanted - 1), what).toBeLessThan(0.07);
      }
    }
  };
  const around = [
    [16, 16],
    [9, 16],
    [23, 16],
    [16, 9],
    [16, 23],
  ];
  await compare('studio', around);
  const faces = [0, 1, 2, 3, 4, 5].map((face) =>
    paint(4, 4, () => [90 + face * 30, 250 - face * 25, 160, 255]),
  );
  Object.assign(environment, { map: engine.get(CubeTextures).fromFaces(faces), rotation: 1 });
  await compare('faces', around);

  environment.intensity = 0;
  const color = [1, 0.7, 0.4] as const;
  for (const light of [
    new DirectionalLight({ color, intensity: 3 }),
    new PointLight({ color, intensity: 40_000, range: 160 }),
    new SpotLight({ color, intensity: 50_000, range: 500, innerAngle: 0.1, outerAngle: 0.5 }),
  ]) {
    place(light, [30, 20, 100], [-5, 0, 0]);
    await compare(light.constructor.name, [
      [16, 16],
      [20, 13],
    ]);
    light.enabled = false;
  }
}, 30_000);

it('is cut out, blended, and casts shadows on other meshes', async () => {
  const { show, picture, place, environment, textures } = await start();
  environment.intensity = 0;
  place(new DirectionalLight({ intensity: 3, castsShadows: true }), [0, 1, 1], [0, 0, 0]);
  show(quad(), new PbrEffect({ roughness: 1 }));
  const baseColorMap = textures.create(
    paint(2, 1, (x) => [255, 0, 0, x ? 0 : 255]),
    { srgb: true },
  );
  const transfer = openTransfer(4, quad().attributes.normal);
  const material = new RadianceEffect({
    transfer,
    baseColorMap,
    baseColorMapSampler: 'pointClamp',
    alphaMode: 'mask',
  });
  show(quad(0.8), material, [0, 0.5, 1]);
  const cut = await picture();
  const [red, floor] = [pixelAt(cut, 12, 8), pixelAt(cut, 2, 2)];
  expect([red[0] > 200, red[1]]).toEqual([true, 0]);
  expectColor(pixelAt(cut, 20, 8), floor);
  expectColor(pixelAt(cut, 12, 24), [0, 0, 0, 255]);
  expectColor(pixelAt(cut, 20, 24), floor);

  Object.assign(material, { alphaMode: 'blend', alpha: 0.5 });
  expectColor(pixelAt(await picture(), 12, 8), [...mix([red, floor], [0.5, 0.5]), 255], 2);
});
