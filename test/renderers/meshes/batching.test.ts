import {
  BasicEffect,
  Camera,
  Device,
  DirectionalLight,
  Mesh,
  MeshInstance,
  MeshRenderer,
  PbrEffect,
  PointLight,
  rgb,
  Scenes,
  withServices,
  World,
} from 'mortise';
import { createBox, createSphere } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { quad, stageOnMock } from '../../support/stage.js';

const drawsOf = (host, pipeline = 'BasicEffect') =>
  host.gpu.lastFrame.draws.filter((draw) => draw.pipeline === pipeline);
const messages = (entries) => entries.map(({ message }) => message);
const scatter = (index) => [(index % 100) / 50 - 1, Math.floor(index / 100) / 50 - 1, 0];
const labelled = (engine, label) =>
  engine
    .get(Device)
    .resources()
    .filter((one) => one.label.startsWith(label));

describe('instances', () => {
  it('of one mesh and material are one draw, in whatever order they were made', async () => {
    const { engine, host, camera, show, renderer } = await stageOnMock();
    camera();
    const shapes = [createBox(), createSphere()].map((data) => new Mesh(data));
    const paints = [new BasicEffect(), new BasicEffect(), new BasicEffect()];
    for (let index = 0; index < 600; index++) {
      show(shapes[index % 2], paints[index % 3], scatter(index), { tint: index });
    }
    engine.step();

    expect(drawsOf(host).map(({ instances }) => instances)).toEqual(Array(6).fill(100));
    const triangles = 100 * (shapes[0].data.indices.length + shapes[1].data.indices.length);
    expect(renderer.stats).toEqual({
      objects: 600,
      triangles,
      draws: 6,
      shadowDraws: 0,
      lights: 0,
    });
  });

  it('are left out when outside any side of the view, hidden, or on another layer', async () => {
    const { engine, camera, show, renderer } = await stageOnMock({ width: 64, height: 64 });
    camera({ fovY: Math.PI / 2, near: 1, far: 20, layers: 0b011 }, [0, 0, 0], [0, 0, -1]);
    const [box, paint] = [new Mesh(createBox()), new BasicEffect()];
    const shown = (at, options?) => {
      const entity = show(box, paint, at, options);
      engine.step();
      entity.destroy();
      return renderer.stats.objects;
    };
    // The box reaches 0.5 each way, so at depth 10 its far edge leaves the view at 11.
    for (const [x, y] of [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]) {
      expect([10.9, 11.1].map((off) => shown([x * off, y * off, -10]))).toEqual([1, 0]);
    }
    expect([-0.4, -0.6, -20.4, -20.6].map((z) => shown([0, 0, z]))).toEqual([0, 1, 1, 0]);
    expect(
      [{ visible: false }, { layers: 4 }, { layers: 6 }].map((o) => shown([0, 0, -5], o)),
    ).toEqual([0, 0, 1]);
    expect(shown([NaN, 0, -5])).toBe(0);
  });

  it("are culled by their parents' scale, their mesh's margin, and their mesh as it now is", async () => {
    const { engine, world, camera, show, renderer } = await stageOnMock();
    camera();
    const seen = () => (engine.step(), renderer.stats.objects);
    const mesh = new Mesh(quad());
    const entity = show(mesh, new BasicEffect(), [20, 0, 0]);
    expect(seen()).toBe(0);
    entity.parent = world.create();
    entity.parent.scale.set(0.1, 1, 1);
    expect(seen()).toBe(1);
    entity.parent = undefined;
    expect(seen()).toBe(0);
    mesh.data.attributes.position[0] = -20;
    mesh.update();
    expect(seen()).toBe(1);
    entity.get(MeshInstance).mesh = new Mesh(quad(), { margin: 19 });
    expect(seen()).toBe(1);
    entity.get(MeshInstance).mesh.update({ attributes: { position: new Float32Array() } });
    expect(seen()).toBe(0);
  });

  it('follow changes, removal and reuse of a slot, and may be shared by entities', async () => {
    const { engine, host, camera, place } = await stageOnMock();
    camera();
    const counts = () => (
      engine.step(),
      drawsOf(host)
        .map(({ instances }) => instances)
        .sort()
    );
    const [mesh, red, blue] = [new Mesh(quad()), new BasicEffect(), new BasicEffect()];
    const shared = new MeshInstance(mesh, red);
    const entities = [shared, shared, new MeshInstance(mesh, red)].map((one) => place(one));
    expect(counts()).toEqual([3]);
    shared.material = blue;
    expect(counts()).toEqual([1, 2]);
    entities[0].remove(MeshInstance);
    expect(counts()).toEqual([1, 1]);
    entities[1].destroy();
    place(new MeshInstance(mesh, red));
    shared.visible = false;
    expect(counts()).toEqual([2]);
    expect(shared.placements).toEqual([]);
  });
});

describe('the cost of a frame', () => {
  async function steadyFrame(count, make) {
    const stage = await stageOnMock();
    const { engine, host, camera, place } = stage;
    camera();
    place(new DirectionalLight({ castsShadows: true }));
    const entities = Array.from({ length: count }, (_, index) =>
      place(make(index), scatter(index)),
    );
    for (let index = 0; index < count / 20; index++) place(new PointLight(), scatter(index));
    for (let frame = 0; frame < 3; frame++) {
      for (const entity of entities) {
        entity.position.z += 0.01;
        entity.get(MeshInstance).material.set('alpha', 1 - frame / 10);
      }
      engine.step();
    }
    const { bufferWrites, bindGroupsCreated, buffersCreated, pipelinesCreated } =
      host.gpu.lastFrame;
    const kinds = (label) => labelled(engine, label).length;
    return {
      perFrame: { bufferWrites, bindGroupsCreated, buffersCreated, pipelinesCreated },
      held: { all: kinds(''), geometry: kinds('mesh geometry') },
      draws: stage.renderer.stats.draws,
    };
  }
  const nothingMade = {
    bufferWrites: 2,
    bindGroupsCreated: 0,
    buffersCreated: 0,
    pipelinesCreated: 0,
  };

  it('is the same two buffer writes, and no bind group, for 100 objects or 10,000', async () => {
    const [mesh, material] = [new Mesh(createBox()), new PbrEffect()];
    const make = () => new MeshInstance(mesh, material);
    const [few, many] = [await steadyFrame(100, make), await steadyFrame(10_000, make)];
    expect(few.perFrame).toEqual(nothingMade);
    expect(many).toEqual(few);
  });

  it('in pipelines, bind groups and buffers is the same for 20 meshes and materials or 500', async () => {
    const make = (index) =>
      new MeshInstance(
        new Mesh(createBox({ width: 1 + index / 1000 })),
        new PbrEffect({ roughness: index / 500 }),
      );
    const [few, many] = [await steadyFrame(20, make), await steadyFrame(500, make)];
    expect([few.draws, many.draws]).toEqual([20, 500]);
    expect(many.perFrame).toEqual(nothingMade);
    expect(many.held).toEqual(few.held);
    expect(many.held.geometry).toBe(1);
  });

  it('in bytes follows what moved, however far apart its slots are', async () => {
    const { engine, host, camera, show } = await stageOnMock();
    camera();
    const [mesh, material] = [new Mesh(createBox()), new BasicEffect()];
    const entities = Array.from({ length: 20_000 }, () => show(mesh, material, [0, 0, 100]));
    engine.step(2);
    expect(host.gpu.lastFrame.bytesWritten).toBeLessThan(1024);
    for (const index of [0, 9000, 19_999]) entities[index].position.x += 1;
    engine.step();
    expect(host.gpu.lastFrame.bytesWritten).toBeLessThan(2048);
    expect(host.gpu.lastFrame.dispatches).toHaveLength(1);
  });

  it('holds no pipeline, after prepare', async () => {
    const { engine, host, camera, show, place, renderer, surface, textures } = await stageOnMock();
    surface.samples = 4;
    const [box, later] = [new Mesh(createBox()), new PbrEffect({ alphaMode: 'mask' })];
    later.baseColorMap = textures.create(solid([255, 0, 0, 255]));
    camera({ background: { color: 0x102030 } });
    place(new DirectionalLight({ castsShadows: true }));
    show(box, new BasicEffect({ alpha: 0.5 })).scale.x = -1;
    await renderer.prepare([{ mesh: box, material: later }]);
    const made = () =>
      engine
        .get(Device)
        .resources()
        .filter(({ label }) => /Effect$|backdrop$/.test(label));
    const before = made();

    show(box, later);
    engine.step();
    expect(made()).toEqual(before);
    expect(renderer.stats).toMatchObject({ draws: 2, shadowDraws: expect.toSatisfy((n) => n > 0) });
    expect(host.log.warnings).toEqual([]);
  });
});

describe('GPU memory', () => {
  it('holds a mesh only while an entity does, and reuses the room', async () => {
    const { engine, camera, show } = await stageOnMock();
    camera();
    const material = new BasicEffect();
    const keeper = show(createBox(), material);
    for (let round = 0; round < 200; round++) {
      const entity = show(createSphere(), material);
      engine.step();
      entity.destroy();
    }
    expect(labelled(engine, 'mesh geometry')).toHaveLength(1);
    keeper.destroy();
    engine.step();
    expect(labelled(engine, 'mesh geometry')).toEqual([]);
  });

  it('does not grow as scenes come and go, or as the window is resized', async () => {
    const level = {
      name: 'level',
      start: withServices([World], (world) => {
        world.create().add(new Camera());
        world.create().add(new DirectionalLight({ castsShadows: true }));
        const entity = world.create();
        entity.add(new MeshInstance(new Mesh(createBox()), new PbrEffect()));
        entity.position.z = -3;
      }),
    };
    const { engine, host } = await stageOnMock(
      {},
      { modules: [{ name: 'game', scenes: [level] }] },
    );
    const cycle = async (times) => {
      for (let count = 0; count < times; count++) {
        await engine.get(Scenes).switchTo('level');
        host.window.resize(100 + count, 100);
        engine.step();
      }
      engine.step(10);
      expect(engine.get(MeshRenderer).stats.draws).toBe(1);
      return engine.get(Device).resources().length;
    };
    const settled = await cycle(2);
    expect(await cycle(40)).toBe(settled);
  });
});

describe('misuse', () => {
  const bare = () =>
    new Mesh({ attributes: { position: new Float32Array(9) } }, { label: 'shard' });

  it('of a layout that the effect cannot use is refused at once, by name', () => {
    expect(() => new MeshInstance(bare(), new BasicEffect().enableDefaultLighting())).toThrow(
      failure(
        'invalid-argument',
        /"BasicEffect" needs the attribute "normal", which mesh "shard" lacks. It has position/,
      ),
    );
    expect(() => new MeshInstance(createBox() as never, new BasicEffect())).toThrow(
      /new Mesh\(createBox\(\)\)/,
    );
    expect(() => new MeshInstance(bare(), undefined as never)).toThrow(/must be a material/);
    expect(() => new MeshInstance(bare(), new BasicEffect(), { tnit: 1 } as never)).toThrow(
      /"tnit". Known: visible, tint/,
    );
    expect(() => new Mesh({ attributes: { position: new Float32Array(6) } })).toThrow(
      /whole triangles/,
    );
  });

  it('that comes later names the entity, spoils nothing else, and can be mended', async () => {
    const { engine, host, camera, show, renderer, textures } = await stageOnMock({ quiet: true });
    camera();
    const [lit, textured] = [new BasicEffect(), new BasicEffect()];
    show(bare(), lit).name = 'rock';
    show(quad(), textured).name = 'sign';
    show(quad(), new BasicEffect());
    lit.lightingEnabled = true;
    textures.release((textured.texture = textures.create(solid([0, 0, 0, 255]), { label: 'art' })));
    engine.step(3);
    expect(renderer.stats.draws).toBe(1);
    expect(messages(host.log.errors)).toEqual([
      expect.stringMatching(/entity rock#\d.*needs the attribute "normal"/),
      expect.stringMatching(/entity sign#\d.*"art" was used after it had been freed/),
    ]);

    lit.lightingEnabled = false;
    textured.texture = undefined;
    engine.step();
    expect(renderer.stats.draws).toBe(3);
  });

  it('that would draw nothing, or black, is pointed out', async () => {
    const { engine, host, camera, show, place } = await stageOnMock({ quiet: true });
    show(quad(), new PbrEffect());
    camera().position.x = NaN;
    camera().get(Camera).background = 0xff0000 as never;
    camera();
    place(new DirectionalLight()).get(DirectionalLight).color = 0xff0000 as never;
    engine.step();
    expect(messages(host.log.errors).join()).toMatch(
      /position must be finite.*background must be.*color must be three/,
    );
    expect(() => rgb(255, 0 as never, 0 as never)).toThrow('one number, 0xRRGGBB, not 255, 0, 0');
    expect(() => createBox(2 as never)).toThrow(/an object with any of width, height, depth/);
    expect(() => createSphere({ radious: 2 } as never)).toThrow(/"radious". Known: radius/);
  });

  it('of one camera leaves the others drawing, and having none is pointed out', async () => {
    const { engine, host, camera, show, renderer } = await stageOnMock({ quiet: true });
    show(quad(), new BasicEffect());
    engine.step(2);
    expect(messages(host.log.warnings)).toEqual([expect.stringMatching(/no Camera/)]);
    camera().get(Camera).near = 0;
    camera();
    engine.step(2);
    expect(messages(host.log.errors)).toEqual([
      expect.stringMatching(/Camera.*near plane must be above 0/),
    ]);
    expect(renderer.stats.draws).toBe(1);
  });
});
