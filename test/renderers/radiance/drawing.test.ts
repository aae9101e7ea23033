import {
  bind,
  CubeTextures,
  Device,
  FailurePolicy,
  Mesh,
  MeshInstance,
  Models,
  models,
  PbrEffect,
  pbrEffectFactory,
  RadianceEffect,
  radianceTransfer,
  Scenes,
  type EffectFactory,
  type Model,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { quad, stageOnMock } from '../../support/stage.js';
import { randomLight, randomTransfer } from './transfers.js';

const OWN = /radiance|cluster|sky harmonics|sphere points/;

async function start(modules = [radianceTransfer]) {
  const faults: string[] = [];
  const overrides = [
    bind(FailurePolicy).toValue({ handle: ({ message }) => void faults.push(message) }),
  ];
  const levels = { name: 'levels', scenes: [{ name: 'first' }, { name: 'second' }] };
  const stage = await stageOnMock({}, { modules: [...modules, levels], overrides });
  stage.camera();
  const buffers = () =>
    stage.engine
      .get(Device)
      .resources()
      .filter(({ label, kind }) => kind === 'buffer' && OWN.test(label))
      .map(({ label }) => label)
      .sort();
  return { ...stage, faults, buffers };
}

const byTexel = (side, more = {}) => {
  const texels = { width: side, height: side, uvSet: 1, used: new Uint8Array(side * side).fill(1) };
  return randomTransfer({ samples: side * side, texels, ...more });
};

describe('a RadianceEffect', () => {
  const transfer = randomTransfer({});

  it.each([
    [undefined, /what compressTransfer gives/],
    [{ transfer: { order: 2, coefficients: new Float32Array(4) } }, /what compressTransfer gives/],
    [{ transfer: { ...transfer, components: 2 } }, /length of .* vectors/],
    [{ transfer: randomTransfer({ order: 7 }) }, /order must be from 2 to 6/],
    [{ transfer: { ...transfer, texels: byTexel(3).texels } }, /as many as its 4 samples/],
    [{ transfer, light: new Float32Array(16) }, /3 × order².*one of 16/],
    [{ transfer, view: 'cluster' }, /one of lit, clusters, superclusters/],
    [{ transfer, drawing: 'split' }, /one of oneCall, bySupercluster/],
    [{ transfer, clustersPerSupercluster: 0 }, /above 0/],
  ])('refuses bad options (%#)', (options, message) => {
    expect(() => new RadianceEffect(options as never)).toThrow(
      failure('invalid-argument', message),
    );
  });

  it('names its options, and is cloned with them', () => {
    expect(() => new RadianceEffect({ transfer, albedo: 1 } as never)).toThrow(
      failure('unknown-name', /option of RadianceEffect "albedo".*light.*baseColor/),
    );
    const options = {
      transfer,
      light: randomLight(3),
      view: 'clusters',
      alpha: 0.5,
      doubleSided: true,
    } as const;
    const copy = new RadianceEffect(options).clone();
    for (const [name, value] of Object.entries(options)) expect(copy[name]).toBe(value);
  });

  it.each([
    [
      quad(),
      randomTransfer({ samples: 9 }),
      /"wall": it has 4 vertices, and the transfer is for 9/,
    ],
    [quad(), byTexel(2), /lacks "uv1"/],
    [{ ...quad(), topology: 'lines' as const }, transfer, /only triangles/],
  ])('refuses a mesh that it does not fit (%#)', (data, other, message) => {
    const mesh = new Mesh(data, { label: 'wall' });
    expect(() => new MeshInstance(mesh, new RadianceEffect({ transfer: other }))).toThrow(
      failure('invalid-argument', message),
    );
  });

  it.each([[[]], [[models]]])('names its module when that is absent (%#)', async (modules) => {
    const { engine, show, faults, renderer } = await start(modules);
    show(quad(), new RadianceEffect({ transfer }));
    engine.step(2);
    expect(faults).toEqual([expect.stringContaining('needs the radianceTransfer module')]);
    await expect(renderer.prepare()).rejects.toThrow('radianceTransfer');
  });

  it('reports a later misfit once, draws the rest, and comes back when it is mended', async () => {
    const { engine, show, faults, renderer } = await start();
    const material = new RadianceEffect({ transfer });
    show(quad(), material);
    show(quad(), new RadianceEffect({ transfer }));
    engine.step();
    material.transfer = randomTransfer({ samples: 5 });
    engine.step(3);
    expect(faults).toEqual([expect.stringContaining('the transfer is for 5')]);
    expect(renderer.stats.draws).toBe(1);
    material.transfer = transfer;
    engine.step();
    expect(renderer.stats.draws).toBe(2);
  });

  it('says when one face has too many clusters for a uniform block', async () => {
    const { engine, show, faults } = await start();
    const wide = byTexel(32, { clusters: 400, components: 20 });
    show(
      quad(2, { uv1: quad().attributes.uv0 }),
      new RadianceEffect({ transfer: wide, drawing: 'bySupercluster' }),
    );
    engine.step(2);
    expect(faults).toEqual([expect.stringMatching(/holds 195. Draw it in one call/)]);
  });

  it('keeps one copy of a transfer while it is shown, and nothing once its scene has gone', async () => {
    const { engine, show, buffers, faults } = await start();
    const shown = (['oneCall', 'bySupercluster'] as const).map((drawing) =>
      show(quad(), new RadianceEffect({ transfer, drawing })),
    );
    engine.step();
    expect(buffers().filter((label) => label === 'radiance transfer')).toHaveLength(1);
    for (const entity of shown) entity.destroy();
    engine.step();
    expect(buffers()).toEqual(['cluster constants', 'sky harmonics', 'sphere points']);
    show(quad(), new RadianceEffect({ transfer, drawing: 'bySupercluster' }));
    engine.step();
    await engine.get(Scenes).switchTo('second');
    expect([buffers(), faults]).toEqual([[], []]);
  });

  it('projects a sky when it is prepared or replaced, and not when it turns', async () => {
    const { engine, host, show, renderer, environment, faults } = await start();
    const cube = () => engine.get(CubeTextures).fromFaces(Array(6).fill(solid([9, 9, 9, 255])));
    const old = (environment.map = cube());
    show(quad(), new RadianceEffect({ transfer }));
    await renderer.prepare();
    engine.step();
    environment.rotation = 1;
    engine.step();
    expect(host.gpu.lastFrame.draws).toHaveLength(1);
    environment.map = cube();
    old.dispose();
    engine.step();
    expect(host.gpu.lastFrame.draws.length).toBeGreaterThan(1);
    expect(faults).toEqual([]);
  });
});

describe('a baked model', () => {
  const transfers = [randomTransfer({}), randomTransfer({ seed: 5 }), undefined];
  const model: Model = {
    ...{ images: [], cameras: [], lights: [], skins: [], clips: [], warnings: [] },
    nodes: [
      { name: 'walls', translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1], mesh: 0 },
    ],
    meshes: [
      {
        name: 'walls',
        parts: transfers.map((transfer) => ({ data: quad(), material: 0, transfer })),
      },
    ],
    materials: [
      {
        ...{
          name: 'paint',
          baseColor: [0.5, 0.25, 1, 1],
          emissive: [0, 0, 0],
          emissiveStrength: 1,
        },
        ...{ metallic: 0, roughness: 1, normalScale: 1, occlusionStrength: 1, unlit: false },
        ...{ alphaMode: 'opaque', alphaCutoff: 0.5, doubleSided: true },
      },
    ],
  };
  const transfersOf = ({ parts }) => parts.map(({ material }) => material.transfer);

  it('is relit with no other module, each part by its own transfer', async () => {
    const { engine, world, renderer, faults, buffers } = await start([models]);
    engine.step();
    const prefab = await engine.get(Models).create(model);
    expect(transfersOf(prefab)).toEqual(transfers);
    const material = prefab.parts[0].material as RadianceEffect;
    expect([Array.from(material.baseColor), material.doubleSided]).toEqual([[0.5, 0.25, 1], true]);
    prefab.spawn(world);
    prefab.spawn(world);
    engine.step();
    expect([renderer.stats.draws, faults]).toEqual([3, []]);
    expect(buffers().filter((label) => label === 'radiance transfer')).toHaveLength(2);
  });

  it('is plain if asked, and is whatever a factory makes of it', async () => {
    const { engine } = await start([models]);
    const create = (options) => engine.get(Models).create(model, options);
    expect((await create({ relight: false })).materials.map((one) => one.constructor)).toEqual([
      PbrEffect,
    ]);
    const own = new PbrEffect();
    expect((await create({ effectFactory: { create: () => own } })).materials).toEqual([own]);
    const reddening: EffectFactory = {
      create: (description, context) =>
        pbrEffectFactory.create({ ...description, baseColor: [1, 0, 0, 1] }, context),
    };
    expect(transfersOf(await create({ effectFactory: reddening }))).toEqual(transfers);
  });
});
