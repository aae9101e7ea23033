import {
  AlphaTestEffect,
  AssetLoaders,
  BasicEffect,
  basicEffectFactory,
  bind,
  Camera,
  contribute,
  defineScene,
  Device,
  DirectionalLight,
  EffectFactory,
  ImageAsset,
  MeshInstance,
  ModelNodes,
  Models,
  PbrEffect,
  PointLight,
  Scenes,
  SpotLight,
  token,
  withServices,
  World,
  type Prefab,
} from 'mortise';
import { gltf } from 'mortise/gltf';
import { describe, expect, it } from 'vitest';
import { GltfBuilder } from '../../formats/gltf/build-gltf.js';
import { deferred, settle, survivors } from '../../support/async.js';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { stageOnMock } from '../../support/stage.js';
import {
  colored,
  square,
  textured,
  texturedWithWebp,
  UNLIT,
  withCamera,
  withImages,
  withLight,
} from './squares.js';

const RED = solid([255, 0, 0, 255], 4);
const GARBAGE = Uint8Array.of(1, 2, 3, 4);
const WEBP = Buffer.from('RIFF\0\0\0\0WEBPVP8L');

async function start(game = {}) {
  const stage = await stageOnMock({}, { ...game, modules: [gltf, ...(game.modules ?? [])] });
  const { engine, host } = stage;
  stage.camera({}, [0, 0, 50]);
  return {
    ...stage,
    load(file, options?) {
      host.files.write('a.glb', file.glb());
      return engine.get(Models).load('a.glb', options);
    },
    draws() {
      engine.step();
      // The others filter the environment.
      return host.gpu.lastFrame.draws.filter(({ indexed }) => indexed);
    },
  };
}

/** Loads images with `decode`, in place of the host's loader. */
const decodingWith = (decode) => ({
  bindings: [contribute(AssetLoaders).toValue({ type: ImageAsset, load: decode })],
});
const placeOf = (entity) => [...entity.getWorldMatrix(new Float32Array(16)).subarray(12, 15)];

describe('a spawned model', () => {
  it('has an entity for each node, under its parent', async () => {
    const { load, world } = await start();
    const prefab = await load(
      square().set('nodes', [
        {
          name: 'hull',
          translation: [1, 0, 0],
          scale: [2, 2, 2],
          rotation: [0, 1, 0, 0],
          children: [1],
        },
        { name: 'turret', translation: [3, 1, 0], mesh: 0 },
      ]),
    );
    const parent = world.create();
    parent.position.z = 7;
    const nodes = prefab.spawn(world, parent).get(ModelNodes);
    expect(nodes.all.map(({ name }) => name)).toEqual(['hull', 'turret']);
    expect(placeOf(nodes.named('turret'))).toEqual([-5, 2, 7]);
    expect(nodes.named('turret').get(MeshInstance).mesh).toBe(prefab.parts[0].mesh);
    expect(prefab.bounds).toEqual({ min: [-7, 0, 0], max: [-3, 4, 0] });
    expect(() => nodes.named('gun')).toThrow(failure('unknown-name', 'hull, turret'));
    expect(ModelNodes.around(nodes.named('turret'))?.root.parent).toBe(parent);
    expect(ModelNodes.around(parent)).toBeUndefined();
    expect(nodes.meshes).toEqual([nodes.named('turret').get(MeshInstance)]);

    nodes.named('hull').position.x = 0;
    expect(placeOf(prefab.spawn(world).get(ModelNodes).named('turret'))).toEqual([-5, 2, 0]);
  });

  it('draws each part once for all its copies, and leaves nothing when destroyed', async () => {
    const { load, world, draws } = await start();
    const file = square().set('materials.1', { doubleSided: true });
    const prefab = await load(
      file.set('meshes.0.primitives.1', { ...file.primitive, material: 1 }),
    );
    const before = world.size;
    const copies = Array.from({ length: 20 }, () => prefab.spawn(world));
    expect(prefab.materials).toHaveLength(2);
    expect(draws().map(({ instances }) => instances)).toEqual([20, 20]);
    for (const copy of copies) copy.destroy();
    expect(draws()).toEqual([]);
    expect(world.size).toBe(before);
  });

  it('draws the instances of a node at once, each in its place', async () => {
    const { load, world, draws } = await start();
    const file = square().set('nodes.0.translation', [0, 5, 0]);
    const TRANSLATION = file.accessor(Float32Array.of(1, 0, 0, 2, 0, 0, 3, 0, 0), 'VEC3');
    file.set('nodes.0.extensions.EXT_mesh_gpu_instancing.attributes', { TRANSLATION });
    (await load(file)).spawn(world);
    expect(draws().map(({ instances }) => instances)).toEqual([3]);
    const places = [...world.query(MeshInstance)].map(([entity]) => placeOf(entity));
    expect(places).toEqual([1, 2, 3].map((x) => [x, 5, 0]));
  });

  it('needs no pipeline in its first frame once its parts are prepared, mirrored or not', async () => {
    const { load, world, draws, renderer, host } = await start();
    const prefab = await load(colored([1, 0, 0, 1], UNLIT).set('nodes.0.scale', [-1, 1, 1]));
    await renderer.prepare(prefab.parts);
    prefab.spawn(world);
    expect(draws()).toHaveLength(1);
    expect(host.gpu.lastFrame.pipelinesCreated).toBe(0);
  });

  it.each([
    [
      { type: 'perspective', perspective: { yfov: 0.5, znear: 2, aspectRatio: 3 } },
      { projection: 'perspective', fovY: 0.5, near: 2, far: Infinity, aspect: 3 },
    ],
    [
      { type: 'orthographic', orthographic: { xmag: 4, ymag: 2, znear: 0, zfar: 9 } },
      { projection: 'orthographic', height: 4, near: 0, far: 9, aspect: 2 },
    ],
  ])('has its camera, turned off: %j', async (camera, expected) => {
    const { load, world } = await start();
    const root = (await load(withCamera(square(), camera))).spawn(world);
    expect(root.get(ModelNodes).all[1].get(Camera)).toMatchObject({ ...expected, enabled: false });
  });

  it.each([
    [{ type: 'directional', color: [1, 0, 0.5] }, DirectionalLight, { color: [1, 0, 0.5] }],
    [{ type: 'point', intensity: 7 }, PointLight, { intensity: 7, range: Infinity }],
    [
      { type: 'spot', range: 3, spot: { innerConeAngle: 0.1, outerConeAngle: Math.PI / 2 } },
      SpotLight,
      { range: 3, innerAngle: 0.1, outerAngle: Math.PI / 2 },
    ],
  ])('has its light: %j', async (light, type, expected) => {
    const { load, world } = await start();
    const root = (await load(withLight(square(), light))).spawn(world);
    expect(root.get(ModelNodes).all[1].get(type)).toMatchObject(expected);
  });

  it('goes without an impossible camera or light, and says so', async () => {
    const { load, world, draws } = await start();
    const file = withCamera(square(), { type: 'perspective', perspective: { yfov: 1, znear: 0 } });
    const prefab = await load(withLight(file, { type: 'point', range: 0 }));
    prefab.spawn(world);
    expect(prefab.warnings).toEqual([
      expect.stringMatching(/^Camera 0 is left out.*near plane/),
      expect.stringMatching(/^Light 0 is left out.*range/),
    ]);
    expect(draws()).toHaveLength(1);
  });

  it('needs a world', async () => {
    const { load, world } = await start();
    const prefab = await load(square());
    expect(() => prefab.spawn(world.create())).toThrow(failure('invalid-argument', 'World'));
  });
});

describe("a model's textures", () => {
  it('are decoded once, and stored once for each way that they are used', async () => {
    const decoded = [];
    const { load, textures } = await start(
      decodingWith(() => (decoded.push(new WeakRef({ ...RED })), decoded.at(-1).deref())),
    );
    const map = { index: 0 };
    const material = {
      pbrMetallicRoughness: { baseColorTexture: map },
      normalTexture: map,
      occlusionTexture: map,
    };
    const prefab = await load(withImages(square(material), RED));
    const [{ baseColorMap, normalMap, occlusionMap }] = prefab.materials;
    expect(baseColorMap).toMatchObject({ format: 'rgba8unorm-srgb', levels: 3 });
    expect(normalMap.format).toBe('rgba8unorm');
    expect(occlusionMap).toBe(normalMap);
    expect([decoded.length, textures.count]).toEqual([1, 2]);
    expect(await survivors(decoded)).toBe(0);
    prefab.dispose();
  });

  it.each([
    [undefined, { addressModeU: 'repeat', magFilter: 'linear', mipmapFilter: 'linear' }],
    [
      { wrapS: 33071, wrapT: 33648, magFilter: 9728, minFilter: 9729 },
      {
        addressModeU: 'clamp-to-edge',
        addressModeV: 'mirror-repeat',
        magFilter: 'nearest',
        lodMaxClamp: 0,
      },
    ],
  ])('are sampled as the file says: %j', async (sampler, expected) => {
    const { load, world, draws } = await start();
    const file = textured(RED);
    if (sampler) file.set('samplers', [sampler]).set('textures.0.sampler', 0);
    (await load(file)).spawn(world);
    expect(draws().at(-1).samplers).toContainEqual(expect.objectContaining(expected));
  });

  it.each([
    ['missing', textured(RED).set('images.0', { uri: 'gone.png' }), /missing.*gone\.png/],
    ['unknown', textured(GARBAGE), /"image 0".*placeholder/],
    ['WebP with no fallback', texturedWithWebp(WEBP), /only a browser decodes WebP.*placeholder/],
    ['WebP with a bad fallback', texturedWithWebp(WEBP, GARBAGE), /"image 1".*placeholder/],
    [
      'WebP with a fallback for only one use',
      texturedWithWebp(WEBP, RED)
        .set('textures.1.source', 0)
        .set('materials.0.emissiveTexture', { index: 1 }),
      /only a browser decodes WebP/,
    ],
    [
      'on a UV set that is not there',
      textured(RED).set('materials.0.occlusionTexture', { index: 0, texCoord: 1 }),
      /UV set 1/,
    ],
  ])('give one warning, and still draw: %s', async (_, file, warning) => {
    const { load, world, draws, host } = await start();
    const prefab = await load(file);
    prefab.spawn(world);
    expect(prefab.warnings).toEqual([expect.stringMatching(warning)]);
    expect(host.log.warnings.map(({ message }) => message)).toEqual([
      `a.glb: ${prefab.warnings[0]}`,
    ]);
    expect(draws()).toHaveLength(1);
  });
});

describe('the effect factory', () => {
  it('restyles every model from one binding, unless a load names its own', async () => {
    const create = ({ baseColor }) => new BasicEffect({ diffuseColor: baseColor.slice(0, 3) });
    const { load, textures } = await start({
      overrides: [bind(EffectFactory).toValue({ create })],
    });
    const prefabs = [await load(colored([1, 0, 0, 1])), await load(textured(RED))];
    expect(prefabs.map(({ materials }) => [...materials[0].diffuseColor])).toEqual([
      [1, 0, 0],
      [1, 1, 1],
    ]);
    expect(textures.count).toBe(0);
    const own = new PbrEffect();
    expect((await load(square(), { effectFactory: { create: () => own } })).materials[0]).toBe(own);
  });

  it('is asked once for each material and set of attributes', async () => {
    const { load } = await start();
    const file = square();
    file.set('meshes.0.primitives.1', file.primitive);
    file.set('meshes.0.primitives.2', { ...file.primitive, attributes: { POSITION: 0 } });
    const asked = [];
    const create = (_, { attributes }) => (asked.push(attributes), new PbrEffect());
    await load(file, { effectFactory: { create } });
    expect(asked).toEqual([['normal', 'position', 'uv0'], ['position']]);
  });

  it.each([
    [
      'throws',
      () => {
        throw new Error('No paint.');
      },
      'No paint.',
    ],
    ['gives no material', () => undefined, 'a material'],
    ['needs what the mesh lacks', () => new BasicEffect({ vertexColorEnabled: true }), '"color"'],
  ])('fails the load, and leaves no texture, if it %s', async (_, make, message) => {
    const { load, textures } = await start();
    const create = async (_, { loadMap }) => (await loadMap('baseColorMap'), make());
    const loading = load(textured(RED), { effectFactory: { create } });
    await expect(loading).rejects.toEqual(failure('invalid-argument', message));
    await expect(loading).rejects.toThrow('Cannot build "a.glb"');
    expect(textures.count).toBe(0);
  });

  it('leaves no texture that was still being decoded when it threw', async () => {
    const image = deferred();
    const { load, textures } = await start(decodingWith(() => image.promise));
    const file = textured(RED).set('materials.1', { name: 'bad' });
    file.set('meshes.0.primitives.1', { ...file.primitive, material: 1 });
    const create = ({ name }, { loadMap }) =>
      name ? Promise.reject(new Error('No paint.')) : loadMap('baseColorMap');
    await expect(load(file, { effectFactory: { create } })).rejects.toThrow('No paint.');
    image.resolve(RED);
    await settle();
    expect(textures.count).toBe(0);
  });

  it.each([
    ['lit', square(), BasicEffect, { lightingEnabled: true }],
    ['unlit', square(UNLIT), BasicEffect, { lightingEnabled: false }],
    ['without normals', new GltfBuilder(), BasicEffect, { lightingEnabled: false }],
    ['opaque', colored([1, 1, 1, 0.5]), BasicEffect, { alpha: 1 }],
    ['blended', colored([1, 1, 1, 0.5], { alphaMode: 'BLEND' }), BasicEffect, { alpha: 0.5 }],
    ['two-sided', square({ doubleSided: true }), BasicEffect, { state: { cull: 'none' } }],
    ['cut out', square({ alphaMode: 'MASK' }), AlphaTestEffect, { referenceAlpha: 127.5 }],
  ])('can be basicEffectFactory, for a material that is %s', async (_, file, type, expected) => {
    const { load, world, draws } = await start();
    const prefab = await load(file, { effectFactory: basicEffectFactory });
    prefab.spawn(world);
    expect(prefab.materials[0]).toBeInstanceOf(type);
    expect(prefab.materials[0]).toMatchObject(expected);
    expect(draws()).toHaveLength(1);
  });
});

describe("a prefab's life", () => {
  it.each(['reading', 'decoding'])(
    'can be cancelled while %s, with no texture left',
    async (when) => {
      const controller = new AbortController();
      const { load, textures } = await start(decodingWith(() => (controller.abort(), RED)));
      const loading = load(textured(RED), { signal: controller.signal });
      if (when === 'reading') controller.abort();
      await expect(loading).rejects.toEqual(failure('cancelled', 'a.glb'));
      expect(textures.count).toBe(0);
    },
  );

  it('is cut short if the engine is disposed while it loads', async () => {
    const { load, engine, host } = await start(
      decodingWith(() => engine.dispose().then(() => RED)),
    );
    await expect(load(textured(RED))).rejects.toEqual(failure('disposed', 'a.glb'));
    expect(host.gpu.live.textures).toBe(0);
  });

  it('ends with dispose, which frees its textures and no others', async () => {
    const { load, world, draws, host, textures } = await start();
    const kept = await load(textured(RED));
    kept.spawn(world);
    draws();
    const before = host.gpu.live.textures;
    const prefab = await load(textured(RED));
    const copy = prefab.spawn(world);
    expect(draws()).toHaveLength(2);
    copy.destroy();
    prefab.dispose();
    prefab.dispose();
    expect(draws()).toHaveLength(1);
    expect([textures.count, host.gpu.live.textures]).toEqual([1, before]);
    expect(() => prefab.spawn(world)).toThrow(failure('disposed', 'a.glb'));
  });

  it('ends with the scene that binds it', async () => {
    const Ship = token<Prefab>('Ship');
    const level = defineScene({
      name: 'level',
      bindings: [bind(Ship).toAsyncResult((models) => models.load('ship.glb'), [Models])],
      start: withServices([Ship, World], (ship, world) => {
        ship.spawn(world).position.z = -5;
        world.create().add(new Camera());
      }),
    });
    const scenes = [defineScene({ name: 'title' }), level];
    const { engine, host, textures, draws } = await start({ modules: [{ name: 'game', scenes }] });
    host.files.write('ship.glb', textured(RED).glb());
    for (const [scene, count] of [
      ['level', 1],
      ['level', 1],
      ['title', 0],
    ]) {
      await engine.get(Scenes).switchTo(scene);
      expect([draws().length, textures.count]).toEqual([count, count]);
    }
  });

  it('outlasts the device, without reading its file again', async () => {
    const { load, world, draws, host, engine } = await start();
    const prefab = await load(textured(RED));
    prefab.spawn(world);
    draws();
    host.gpu.loseDevice();
    await settle();
    await engine.get(Device).recover();
    const texture = draws()
      .at(-1)
      .textures.find(({ label }) => label === 'image 0');
    expect(host.gpu.devicesCreated).toBe(2);
    expect(host.gpu.textureBytes(texture)).toEqual(RED.data);
    expect(host.files.reads).toHaveLength(1);
  });
});
