import {
  contribute,
  Device,
  fullScreen,
  FullScreen,
  Mesh,
  PbrEffect,
  RenderPasses,
  RenderTargets,
  StreamInstance,
  streams as module,
  Streams,
} from 'mortise';
import { createBox } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { stageOnMock } from '../../support/stage.js';
import { counter, ITEM, materialOf, sieve, stageOf } from './support.js';

const COPY = `struct Corner { position: vec3f }
  fn copy(face: array<Corner, 3>) { emit(face[0]); emit(face[1]); emit(face[2]); }
  @fragment fn main(in: Varyings) -> @location(0) vec4f { return sourceColor(in); }`;
const copying = (maxVertices = 3) =>
  materialOf(COPY, { stream: { entry: 'copy', maxVertices }, fragment: 'main' });

async function start(game = {}) {
  const started = await onMock({ modules: [module, fullScreen], ...game });
  const streams = started.engine.get(Streams);
  const items = (more = {}) =>
    streams.createBuffer({ label: 'items', capacity: 4, attributes: { id: 'u32' }, ...more });
  const target = started.engine.get(RenderTargets).create({ width: 4, height: 4 });
  return { ...started, streams, items, target };
}

const refuses = (action, text, code = 'invalid-argument') =>
  expect(action).toThrow(failure(code, text));

describe('streams on the mock GPU', () => {
  it('make nothing new in a steady frame, and free what has fallen out of use', async () => {
    let draw = () => undefined;
    const bindings = [contribute(RenderPasses).toValue({ draw: () => draw() })];
    const { engine, host, streams, items } = await start({ bindings });
    const device = engine.get(Device);
    const [a, b, count, odd, copy] = [items(), items(), counter(), sieve(2), copying()];
    const mesh = new Mesh(createBox(), { label: 'crate' });
    draw = () => {
      streams.run(count, 1_000_000, a);
      streams.run(odd, a, b);
      streams.drawAuto(copy, mesh);
    };
    engine.step(2);
    const made = device.resources();
    engine.step(200);
    expect(device.resources()).toEqual(made);
    expect(host.gpu.lastFrame.draws).toHaveLength(1);

    const buffers = () => device.resources().filter(({ label }) => /crate|items/.test(label));
    expect(buffers()).toHaveLength(7);
    draw = () => undefined;
    a.dispose();
    b.dispose();
    engine.step(200);
    expect(buffers()).toEqual([]);
  });

  it('keep a seed, whatever its attributes are called', async () => {
    const { items } = await start();
    const attributes = JSON.parse('{ "__proto__": "vec2i", "rest": "f32" }');
    const buffer = items({ attributes, seed: JSON.parse('{ "__proto__": [1, -2, 3, 4] }') });
    expect(Object.entries((await buffer.read()).values)).toEqual([
      ['__proto__', Int32Array.of(1, -2, 3, 4)],
      ['rest', Float32Array.of(0, 0)],
    ]);
  });

  it('refuse a wrong buffer', async () => {
    const { items } = await start();
    refuses(() => items({ capacity: 0.5 }), 'capacity of stream buffer "items"');
    refuses(
      () => items({ capacity: 2 ** 25 + 1 }),
      'maxStorageBufferBindingSize',
      'limit-exceeded',
    );
    refuses(() => items({ attributes: {} }), 'one or more');
    refuses(() => items({ attributes: { id: 'mat2x2f' } }), 'attribute "id"');
    refuses(() => items({ attributes: new PbrEffect() }), 'has no stage');
    refuses(() => items({ primitives: 'quads' }), 'points, lines, triangles', 'unknown-name');
    refuses(() => items({ size: 1 }), 'size', 'unknown-name');
    refuses(() => items({ seed: [1] }), 'a list for each attribute');
    refuses(() => items({ seed: { di: [1] } }), 'Known: id', 'unknown-name');
    refuses(() => items({ seed: { id: [1, 2, 3, 4, 5] } }), 'at most 4');
    refuses(() => items({ primitives: 'lines', seed: { id: [1] } }), 'whole lines');
    refuses(
      () => items({ attributes: { a: 'f32', b: 'f32' }, seed: { a: [1], b: [] } }),
      'to match',
    );
  });

  it('refuse a wrong run, and go on working', async () => {
    const { engine, streams, items } = await start();
    const [a, odd] = [items(), sieve(2)];
    const run =
      (source, target, options?, material = odd) =>
      () =>
        streams.run(material, source, target, options);
    refuses(run(a, a), 'both the source and a target');
    refuses(run(items(), [a, a]), '"items" twice');
    refuses(run(a, []), 'from 1 to 4');
    refuses(run(a, undefined), 'what createBuffer returns');
    refuses(run(-1, a), 'a stream buffer, a Mesh or a whole number');
    refuses(run(3, a), '"id", which a bare count lacks');
    refuses(run(new Mesh(createBox()), a), 'takes points, but mesh "mesh" has triangles');
    refuses(
      run(a, items({ primitives: 'lines' })),
      'emits points, but stream buffer "items" holds lines',
    );
    refuses(run(a, items({ attributes: { age: 'f32' } })), 'does not emit "age"');
    refuses(run(a, items(), { pass: 1 }), 'the index of one with a stage');
    refuses(run(a, items(), { world: [1] }), 'world matrix');
    refuses(run(a, items(), { apend: true }), 'apend', 'unknown-name');
    refuses(run(a, items(), {}, odd.effect), 'a material');
    refuses(run(2 ** 25, a, {}, counter()), 'a run over a bare count', 'limit-exceeded');
    const stored = (names) =>
      stageOf(
        `${ITEM} ${names.map((name) => `var<storage> ${name}: u32;`).join('')} fn stage(item: Item) {}`,
      );
    refuses(run(a, items(), {}, stored(['a'])), '"a" of effect "test" has no default');
    refuses(run(a, items(), {}, stored([...'abcdef'])), '9 storage buffers', 'limit-exceeded');
    run(a, items())();
    engine.step();
    a.dispose();
    refuses(run(a, items()), 'stream buffer "items"', 'disposed');
    await expect(a.statistics()).rejects.toEqual(failure('disposed'));
  });

  it('refuse a wrong draw', async () => {
    const { engine, streams, items, target } = await start();
    const box = new Mesh(createBox());
    const draw = (material, source) => () => streams.drawAuto(material, source, { target });
    refuses(draw(sieve(2), items()), 'only records');
    refuses(draw(materialOf(COPY, {}), items()), '"position", which stream buffer "items" lacks');
    refuses(draw(new PbrEffect(), box), 'StreamInstance');
    const many = items({
      capacity: 999,
      primitives: 'triangles',
      attributes: { position: 'vec3f' },
    });
    refuses(draw(copying(65_536), many), 'maxVertices', 'limit-exceeded');
    refuses(() => streams.drawAuto(copying(), box), 'RenderPass', 'outside-frame');
    const other = engine.get(RenderTargets).create();
    refuses(() => engine.get(FullScreen).draw(copying(), other, target), 'drawAuto');
  });

  it('refuse a wrong stage', () => {
    const stage = (wgsl, options?) => () => stageOf(`${ITEM}\n${wgsl}`, options);
    const plain = 'fn stage(item: Item) {}';
    refuses(stage(plain, { entry: 'other' }), 'Known: stage', 'unknown-name');
    refuses(stage(plain, { emits: 'Other' }), 'Known: Item', 'unknown-name');
    refuses(stage(plain, { output: 'quads' }), 'quads', 'unknown-name');
    refuses(stage(plain, { maxVertices: undefined }), 'maxVertices');
    refuses(stage('fn stage(index: u32) {}'), 'test.wgsl:2:4: say which', 'shader-invalid');
    refuses(stage('fn stage(all: array<Item, 4>) {}'), 'array of 2 or 3', 'shader-invalid');
    refuses(stage('struct B { on: bool } fn stage(b: B) {}'), '"on" must be', 'shader-invalid');
    refuses(stage(`${plain} fn emit() {}`), 'needs the name "emit"', 'shader-invalid');
    refuses(() => materialOf(COPY, { expand: 6 }), 'no vertex shader');
  });

  it('name their module when a mesh needs it', async () => {
    const { engine, host, camera, show, renderer } = await stageOnMock({ quiet: true });
    camera();
    show(createBox(), copying());
    engine.step();
    expect(JSON.stringify(host.log.errors)).toContain('needs the streams module');
    await expect(renderer.prepare()).rejects.toEqual(failure('unknown-name', 'streams module'));
  });

  it('name an entity whose stream is wrong, and draw the rest', async () => {
    const { engine, host, camera, show, world } = await stageOnMock(
      { quiet: true },
      { modules: [module] },
    );
    camera();
    const gone = engine.get(Streams).createBuffer({ capacity: 1, attributes: copying() });
    world.create('sparks').add(new StreamInstance(gone, copying()));
    show(createBox(), copying());
    show(createBox(), copying(), [0, 0, 50]);
    engine.step();
    expect(host.gpu.lastFrame.draws).toHaveLength(2);
    gone.dispose();
    engine.step();
    expect(host.gpu.lastFrame.draws).toHaveLength(1);
    expect(JSON.stringify(host.log.errors)).toMatch(/sparks#\d+ threw.*disposed/);
  });
});
