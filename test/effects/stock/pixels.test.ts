import {
  AlphaTestEffect,
  BasicEffect,
  Camera,
  CubeTextures,
  DualTextureEffect,
  EnvironmentMapEffect,
  FullScreen,
  Frame,
  Mesh,
  NormalMapEffect,
  RenderTargets,
  ShaderMaterial,
} from 'mortise';
import { readVertices } from 'mortise/geometry';
import { wgslEffect } from 'mortise/wgsl';
import { expect, it } from 'vitest';
import { paint, pixelAt, solid } from '../../support/pictures.js';
import { quad, stageOnDawn } from '../../support/stage.js';
import {
  add,
  cross,
  DEFAULT_RIG,
  DEFAULTS,
  fogFactor,
  fresnel,
  lerp,
  lightSums,
  litColor,
  reflected,
  sub,
  times,
  unit,
  unlitColor,
} from './equations.js';
import { ATTRIBUTES, CORNERS, EYE, triangleOnDawn } from './triangle.js';

const ONE = [1, 1, 1, 1];
const product = (...colors) => ONE.map((_, i) => colors.reduce((all, one) => all * one[i], 1));
const toEye = ({ position }) => unit(sub(EYE, position));
const sumsAt = (effect, place) => lightSums(effect, unit(place.normal), toEye(place));

const FOG = { fogEnabled: true, fogColor: [0.2, 0.6, 0.9], fogStart: 2.7, fogEnd: 4.5 };
const PAINT = { diffuseColor: [0.9, 0.6, 0.5], alpha: 0.75, vertexColorEnabled: true };
const GLOW = { emissiveColor: [0.1, 0, 0.2], ambientLightColor: [0.1, 0.15, 0.05] };
const SHINE = { specularColor: [0.5, 0.7, 0.3], specularPower: 5 };
const LIGHTS = [
  { direction: [-0.3, -0.4, -0.6], diffuseColor: [0.6, 0.1, 0.2], specularColor: [0.1, 0.5, 0.3] },
  // This one grazes the surface, where XNA's highlight is whole and DirectXTK's fades.
  { direction: [1, 0, -0.1], diffuseColor: [0.1, 0.7, 0.1], specularColor: [0.6, 0.4, 0.6] },
  { direction: [0, 0.8, -0.9], diffuseColor: [0.1, 0.2, 0.6], specularColor: [0.3, 0.3, 0] },
];

/** A 2×2 texture, and the colour that a clamped linear filter finds in it. */
function texture(stage, texels, options = {}) {
  const image = paint(2, 2, (x, y) => texels[y * 2 + x]);
  const stored = texels.map((t) =>
    t.map((v, i) => (v / 255) * (i < 3 && !options.data ? t[3] / 255 : 1)),
  );
  const at = (uv) => {
    const [u, v] = uv.map((one) => Math.min(Math.max(one * 2 - 0.5, 0), 1));
    const weights = [(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v];
    return ONE.map((_, i) => weights.reduce((sum, weight, k) => sum + weight * stored[k][i], 0));
  };
  return { made: stage.textures.create(image, options), at };
}
const TEXELS = [
  [255, 200, 90, 255],
  [60, 250, 180, 200],
  [200, 90, 255, 150],
  [240, 240, 240, 255],
];

/** Makes the material, and the same settings for the CPU. */
function both(Effect, { lights, rig, map, ...options }) {
  const textured = map && { texture: map.made, textureSampler: 'linearClamp' };
  const material = new Effect({ ...options, ...textured });
  if (rig) material.enableDefaultLighting();
  lights?.forEach((light, i) => Object.assign(material.lights[i], light, { enabled: true }));
  const effect = { ...DEFAULTS, ...options, ...(lights && { lights }), ...(rig && DEFAULT_RIG) };
  const colorAt = (point, tint = ONE) =>
    product(map?.at(point.uv0) ?? ONE, effect.vertexColorEnabled ? point.color : ONE, tint);
  const finish = (point, rgb, C) => {
    const a = C[3] * effect.alpha;
    const fog = point.blend(({ position }) => fogFactor(effect, EYE[2] - position[2]));
    return [...lerp(rgb, times(effect.fogColor, a), fog), a];
  };
  const sums = (point) =>
    effect.perPixelLighting
      ? sumsAt(effect, point)
      : {
          diffuse: point.blend((corner) => sumsAt(effect, corner).diffuse),
          specular: point.blend((corner) => sumsAt(effect, corner).specular),
        };
  return { material, effect, colorAt, finish, sums };
}

/** A highlight ends abruptly where its light does, so a pixel on that line may go either way. */
const atTerminator = ({ lights }, normal) =>
  lights.some(({ direction }) => Math.abs(times(direction, normal).reduce((a, b) => a + b)) < 0.02);

function expectBasic(stage, label, settings, options = {}) {
  const { material, effect, colorAt, finish, sums } = both(BasicEffect, settings);
  const lit = settings.lightingEnabled || settings.rig;
  const tint = options.tint && [...[16, 8, 0].map((by) => ((options.tint >> by) & 255) / 255), 1];
  const shade = (point) => {
    if (effect.perPixelLighting && atTerminator(effect, point.normal)) return undefined;
    const C = colorAt(point, tint);
    if (!lit) return finish(point, unlitColor(effect, C), C);
    if (effect.perPixelLighting) return finish(point, litColor(effect, C, sums(point)), C);
    // XNA multiplies a vertex's colour by its light before interpolating.
    const texel = settings.map?.at(point.uv0) ?? ONE;
    const diffuse = point.blend((corner) => {
      const own = product(texel, effect.vertexColorEnabled ? corner.color : ONE, tint ?? ONE);
      return litColor(effect, own, { ...sumsAt(effect, corner), specular: [0, 0, 0] });
    });
    const glint = litColor(effect, [0, 0, 0, C[3]], sums(point));
    return finish(
      point,
      diffuse.map((one, at) => one + glint[at]),
      C,
    );
  };
  return stage.expectShading(label, material, shade, options);
}

const LIT = { lightingEnabled: true, lights: LIGHTS, ...GLOW, ...SHINE };

it('draws BasicEffect unlit, with colours, a texture, a tint and fog', async () => {
  const stage = await triangleOnDawn();
  const map = texture(stage, TEXELS);
  await expectBasic(stage, 'defaults', {});
  await expectBasic(stage, 'colours', { diffuseColor: [0.2, 0.5, 0.7], ...GLOW });
  await expectBasic(stage, 'tint', { diffuseColor: [0.9, 0.5, 0.7] }, { tint: 0x40c0f0 });
  await expectBasic(
    stage,
    'everything',
    { ...PAINT, ...GLOW, ...FOG, map },
    { tint: 0xf0c080, tolerance: 2 },
  );
  await expectBasic(stage, 'fog', FOG);
  await expectBasic(stage, 'fog of no depth', { ...FOG, fogStart: 50, fogEnd: 50 });
  await expectBasic(stage, 'fog that is off', { ...FOG, fogEnabled: false });
  const flat = texture(stage, Array(4).fill([200, 120, 40, 255]), { srgb: true });
  await expectBasic(stage, 'an sRGB texture', { map: flat, diffuseColor: [0.5, 1, 0.8] });
  const faint = texture(stage, Array(4).fill([200, 120, 40, 128]), { srgb: true });
  await expectBasic(stage, 'a faint sRGB texture', { map: faint }, { tolerance: 2 });
});

it.each([false, true])('lights BasicEffect, with perPixelLighting %s', async (perPixelLighting) => {
  const stage = await triangleOnDawn();
  const map = texture(stage, TEXELS);
  const lit = { ...LIT, perPixelLighting };
  await expectBasic(stage, 'the first light', { lightingEnabled: true, perPixelLighting });
  await expectBasic(stage, 'the default rig', { rig: true, perPixelLighting });
  await expectBasic(stage, 'three lights', lit);
  await expectBasic(stage, 'everything', { ...lit, ...PAINT, ...FOG, map }, { tolerance: 2 });
  await expectBasic(stage, 'stretched', lit, { scale: [1.3, 0.7, 0.3], turn: 0.4 });
  await expectBasic(stage, 'mirrored', lit, { scale: [-1.2, 0.8, 0.5], turn: -0.3 });

  const bytes = CORNERS.map(({ normal }) => normal.map((n) => Math.round((n + 1) * 127.5)));
  const vertices = new DataView(new ArrayBuffer(48));
  CORNERS.forEach(({ position }, corner) => {
    position.forEach((value, i) => vertices.setFloat32(corner * 16 + i * 4, value, true));
    bytes[corner].forEach((byte, i) => vertices.setUint8(corner * 16 + 12 + i, byte));
  });
  const layout = {
    position: { offset: 0, format: 'float32x3' },
    normal: { offset: 12, format: 'unorm8x4' },
  };
  await expectBasic(
    stage,
    'biased normals',
    { ...lit, biasedNormals: true },
    {
      mesh: new Mesh({ attributes: readVertices(vertices, { stride: 16, attributes: layout }) }),
      corners: CORNERS.map((one, i) => ({
        ...one,
        normal: bytes[i].map((b) => (2 * b) / 255 - 1),
      })),
      scale: [1.3, 0.7, 0.3],
    },
  );
});

it.each(['rgba8unorm-srgb', 'rgba16float'])('looks the same in a %s target', async (format) => {
  const stage = await triangleOnDawn();
  const { engine, surface } = stage;
  const target = engine.get(RenderTargets).create({ format });
  const shown = engine.get(RenderTargets).create();
  stage.cameraEntity.get(Camera).target = target;
  const wgsl = '@fragment fn main(in: Varyings) -> @location(0) vec4f { return sourceColor(in); }';
  const copy = new ShaderMaterial(wgslEffect({ name: 'copy', wgsl }));
  const read = () => {
    engine.step();
    engine.get(FullScreen).draw(copy, target, shown);
    engine.get(Frame).submit();
    return surface.read(shown);
  };
  await expectBasic(stage, 'opaque', { ...LIT, ...FOG }, { read, tolerance: 2 });
  await expectBasic(stage, 'blended', { ...PAINT, ...FOG }, { read, tolerance: 2 });
});

it('blends a material whose alpha falls below 1, and stops when it comes back', async () => {
  const stage = await stageOnDawn();
  stage.surface.background = { color: 0x0000c8 };
  stage.camera();
  const material = new BasicEffect({ diffuseColor: [1, 0, 0] });
  stage.show(quad(), material);
  const seen = [];
  for (material.alpha of [1, 0.2, 1]) seen.push(pixelAt(await stage.picture(), 16, 16));
  expect(seen).toEqual([
    [255, 0, 0, 255],
    [51, 0, 160, 255],
    [255, 0, 0, 255],
  ]);
});

it('keeps the right pixels for each alpha comparison, on both sides of its boundary', async () => {
  const stage = await stageOnDawn({ width: 7, height: 7 });
  stage.surface.background = { color: 0x0000ff };
  stage.camera({ projection: 'orthographic', height: 2 });
  const alphas = [0, 1, 99, 100, 101, 254, 255];
  const material = new AlphaTestEffect({
    texture: stage.textures.create(paint(7, 1, (x) => [255, 0, 0, alphas[x]])),
    textureSampler: 'pointClamp',
  });
  stage.show(quad(), material);
  const kept = async () => {
    const picture = await stage.picture();
    return alphas.filter((_, x) => pixelAt(picture, x, 3)[2] === 0);
  };
  expect(await kept()).toEqual(alphas.slice(1));

  const t = 0.5;
  const rules = {
    less: (a, r) => a < r - t,
    'less-equal': (a, r) => a < r + t,
    greater: (a, r) => a >= r + t,
    'greater-equal': (a, r) => a >= r - t,
    equal: (a, r) => Math.abs(a - r) < t,
    'not-equal': (a, r) => !(Math.abs(a - r) < t),
    always: () => true,
    never: () => false,
  };
  for (const [name, keeps] of Object.entries(rules)) {
    material.alphaFunction = name;
    for (const r of [0, 100, 255]) {
      material.referenceAlpha = r;
      expect(await kept(), `${name} ${r}`).toEqual(alphas.filter((a) => keeps(a, r)));
    }
  }
});

it('draws AlphaTestEffect and DualTextureEffect', async () => {
  const stage = await triangleOnDawn();
  const map = texture(stage, TEXELS);
  const tested = both(AlphaTestEffect, { ...PAINT, ...FOG, map, referenceAlpha: 128 });
  const sides = new Set();
  await stage.expectShading(
    'alpha test',
    tested.material,
    (point) => {
      const C = tested.colorAt(point);
      const over = C[3] * PAINT.alpha * 255 - 128.5;
      if (Math.abs(over) < 1) return undefined;
      sides.add(over > 0);
      return over > 0 ? tested.finish(point, unlitColor(tested.effect, C), C) : [0, 0, 0, 0];
    },
    { tolerance: 2 },
  );
  expect(sides.size).toBe(2);

  const second = texture(stage, [
    [120, 60, 30, 255],
    [20, 130, 90, 255],
    [90, 90, 140, 220],
    [128, 128, 128, 255],
  ]);
  const overlay = { texture2: second.made, texture2Sampler: 'linearClamp', map };
  for (const settings of [overlay, { ...overlay, ...PAINT, ...FOG }]) {
    const { material, effect, colorAt, finish } = both(DualTextureEffect, settings);
    await stage.expectShading(
      'dual texture',
      material,
      (point) => {
        const C = product(colorAt(point), [2, 2, 2, 1], second.at(point.uv1));
        return finish(point, unlitColor(effect, C), C);
      },
      { tolerance: 2.5 },
    );
  }
});

it('draws EnvironmentMapEffect', async () => {
  const stage = await triangleOnDawn();
  const faces = [
    [250, 20, 20, 255],
    [20, 250, 250, 40],
    [20, 250, 20, 128],
    [250, 20, 250, 0],
    [20, 20, 250, 200],
    [250, 250, 20, 90],
  ];
  const environmentMap = stage.engine
    .get(CubeTextures)
    .fromFaces(faces.map((face) => solid(face, 4)));
  const environmentMapSampler = { lodMaxClamp: 0 };
  const tuned = {
    environmentMapAmount: 0.7,
    environmentMapSpecular: [0.2, 0.1, 0.3],
    fresnelFactor: 0.5,
  };
  const cases = {
    defaults: {},
    mirror: { fresnelFactor: 0 },
    everything: {
      ...tuned,
      ...PAINT,
      ...GLOW,
      ...FOG,
      lights: LIGHTS,
      map: texture(stage, TEXELS),
    },
    'per pixel': { ...tuned, rig: true, perPixelLighting: true },
  };
  const facesSeen = new Set();
  for (const [label, settings] of Object.entries(cases)) {
    const { material, effect, colorAt, finish, sums } = both(EnvironmentMapEffect, {
      ...settings,
      environmentMap,
      environmentMapSampler,
    });
    await stage.expectShading(
      label,
      material,
      (point) => {
        const mirrored = (place) => reflected(unit(place.normal), toEye(place));
        const R = effect.perPixelLighting ? mirrored(point) : point.blend(mirrored);
        const [axis, second] = [0, 1, 2].sort((a, b) => Math.abs(R[b]) - Math.abs(R[a]));
        if (Math.abs(R[axis]) - Math.abs(R[second]) < 0.02) return undefined;
        const face = axis * 2 + (R[axis] < 0 ? 1 : 0);
        facesSeen.add(face);
        const C = colorAt(point);
        const e = faces[face].map((byte) => (byte / 255) * C[3] * effect.alpha);
        const c = litColor(effect, C, { ...sums(point), specular: [0, 0, 0] });
        const k = point.blend((corner) => fresnel(effect, corner.normal, toEye(corner)));
        return finish(point, add(lerp(c, e, k), times(effect.environmentMapSpecular, e[3])), C);
      },
      { tolerance: 2 },
    );
  }
  expect(facesSeen.size).toBeGreaterThan(2);
});

it('draws NormalMapEffect with no tangents', async () => {
  const stage = await triangleOnDawn();
  const bumps = texture(
    stage,
    [
      [200, 128, 0, 255],
      [128, 50, 0, 255],
      [70, 190, 0, 255],
      [128, 128, 0, 255],
    ],
    { data: true },
  );
  const gloss = texture(stage, [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 255, 255],
    [90, 90, 90, 255],
  ]);
  const bumped = { normalMap: bumps.made, normalMapSampler: 'linearClamp' };
  const full = {
    ...{ ...bumped, ...PAINT, ...GLOW, ...SHINE, ...FOG, lights: LIGHTS },
    ...{ map: texture(stage, TEXELS), specularMap: gloss.made, specularMapSampler: 'linearClamp' },
  };
  const biased = new Mesh({
    attributes: { ...ATTRIBUTES, normal: ATTRIBUTES.normal.map((n) => (n + 1) / 2) },
  });
  const cases = [
    ['no map', { rig: true }],
    ['the default rig', { ...bumped, rig: true }],
    ['everything', full],
    ['mirrored', full, { scale: [-1.2, 0.8, 0.5], turn: -0.3 }],
    ['biased', { ...bumped, rig: true, biasedNormals: true }, { mesh: biased }],
  ];
  for (const [label, settings, options] of cases) {
    const { material, effect, colorAt, finish } = both(NormalMapEffect, settings);
    await stage.expectShading(
      label,
      material,
      (point) => {
        const [right, below] = point.next();
        const [p, q] = [sub(right.position, point.position), sub(below.position, point.position)];
        const c = cross(p, q);
        const [T, B] = [0, 1].map((i) =>
          unit(
            add(
              times(cross(q, c), right.uv0[i] - point.uv0[i]),
              times(cross(c, p), below.uv0[i] - point.uv0[i]),
            ),
          ),
        );
        const [x, y] = settings.normalMap ? bumps.at(point.uv0).map((v) => 2 * v - 1) : [0, 0];
        const z = Math.sqrt(1 - x * x - y * y);
        const normal = unit(add(add(times(T, x), times(B, y)), times(unit(point.normal), z)));
        if (atTerminator(effect, normal)) return undefined;
        const sums = sumsAt(effect, { ...point, normal });
        if (settings.specularMap) sums.specular = times(sums.specular, gloss.at(point.uv0));
        const C = colorAt(point);
        return finish(point, litColor(effect, C, sums), C);
      },
      { tolerance: 3, ...options },
    );
  }
});
