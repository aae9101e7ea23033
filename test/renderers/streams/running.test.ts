import {
  BufferUsage,
  contribute,
  Device,
  GpuSource,
  Mesh,
  ShaderMaterial,
  streams as module,
  Streams,
  Systems,
  TextureCache,
  wrap,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { onDawn } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { counter, idsOf, ITEM, range, sieve, stageOf } from './support.js';

async function start(game = {}) {
  const started = await onDawn({ modules: [module], ...game });
  const streams = started.engine.get(Streams);
  const items = (capacity, more = {}) =>
    streams.createBuffer({ capacity, attributes: { id: 'u32' }, ...more });
  return { ...started, streams, items };
}

/** Each input's script is a number in base 3: a 0 digit restarts the strip, and others emit. */
const SCRIPTED = `${ITEM}
  fn stage(index: u32) {
    var script = index * 2654435761;
    for (var step = 0u; step < index % 13; step++) {
      if script % 3 == 0 && step % 2 == 0 { restartStrip(); } else { emit(Item(index * 16 + step)); }
      script /= 3;
    }
  }`;

function scripted(count, corners, maxVertices) {
  const ids = [];
  for (let index = 0; index < count; index++) {
    let script = Math.imul(index, 2654435761) >>> 0;
    const strips = [[]];
    for (let step = 0; step < index % 13; step++, script = Math.floor(script / 3)) {
      if (script % 3 === 0 && step % 2 === 0) strips.push([]);
      else if (strips.flat().length < maxVertices) strips.at(-1).push(index * 16 + step);
    }
    for (const strip of strips) {
      for (let first = 0; first + corners <= strip.length; first++) {
        const [a, b, c] = strip.slice(first, first + corners);
        ids.push(...(corners === 3 && first % 2 ? [a, c, b] : [a, b, c].slice(0, corners)));
      }
    }
  }
  return ids;
}

describe('a stage', () => {
  it('turns strips into lists in input order, and drops what is unfinished or over a limit', async () => {
    const { streams } = await start();
    for (const [at, output] of ['points', 'lines', 'triangles'].entries()) {
      const corners = at + 1;
      const material = stageOf(SCRIPTED, { emits: 'Item', output, maxVertices: 7 });
      const expected = scripted(20_000, corners, 7);
      const needed = expected.length / corners;
      for (const capacity of [needed + 5, needed, 1001]) {
        const buffer = streams.createBuffer({ capacity, attributes: material });
        streams.run(material, 20_000, buffer);
        const { values, ...counts } = await buffer.read();
        expect(counts).toEqual({ written: Math.min(capacity, needed), needed });
        expect([...values.id].join()).toBe(expected.slice(0, capacity * corners).join());
      }
    }
  });

  it('takes more primitives than one row of workgroups, from a count and from a buffer', async () => {
    const { streams, items } = await start();
    const count = 65_536 * 64 + 77;
    const [all, odd] = [items(count), items(count)];
    streams.run(counter(), count, all);
    streams.run(sieve(2), all, odd);
    const { values, written } = await odd.read();
    expect(written).toBe((count - 1) / 2);
    expect(values.id.findIndex((id, at) => id !== at * 2 + 1)).toBe(-1);
  });

  it('appends, restarts, seeds and clears in the order of the calls', async () => {
    const { streams, items } = await start();
    const buffer = items(6, { seed: { id: [7, 8] } });
    const count = counter();
    const seen = [];
    streams.run(count.set('first', 10), 2, buffer, { append: true });
    seen.push(buffer.read());
    streams.run(count.set('first', 20), 5, buffer, { append: true });
    streams.run(count, 3, buffer, { append: true });
    seen.push(buffer.read());
    streams.run(count.set('first', 30), 1, buffer);
    seen.push(buffer.read());
    buffer.seed({ id: [0xffffffff] });
    streams.run(count, 0, buffer, { append: true });
    seen.push(buffer.read());
    buffer.clear();
    streams.run(count, 1, buffer, { append: true });
    seen.push(buffer.read());
    streams.run(count, 0, buffer);
    seen.push(buffer.read());
    expect((await Promise.all(seen)).map(({ values, needed }) => [[...values.id], needed])).toEqual(
      [
        [[7, 8, 10, 11], 4],
        [[7, 8, 10, 11, 20, 21], 12],
        [[30], 1],
        [[0xffffffff], 1],
        [[30], 1],
        [[], 0],
      ],
    );
  });

  it('chains from an update, with the values that each run had, through an empty buffer too', async () => {
    const bindings = [contribute(Systems).toValue({ update: () => update() })];
    const { engine, streams, items } = await start({ bindings });
    const [a, b, none] = [items(200, { seed: { id: range(119, 2) } }), items(200), items(200)];
    const material = sieve(2);
    let statistics;
    const update = () => {
      // Enough runs for the frame's data to grow on the way.
      for (let round = 0; round < 12; round++) {
        streams.run(material.set('divisor', round % 2 ? 2 : 5), a, b);
        streams.run(material.set('divisor', round % 2 ? 3 : 7), b, a);
      }
      streams.run(material.set('divisor', 1), a, none);
      statistics = b.statistics();
      streams.run(material, none, b);
    };
    engine.step();
    const primes = range(110, 11).filter((n) => range(n - 2, 2).every((factor) => n % factor));
    expect(await idsOf(a)).toEqual(primes);
    expect(await statistics).toEqual({ written: primes.length, needed: primes.length });
    expect(await b.statistics()).toEqual({ written: 0, needed: 0 });
  });

  it('writes by name to several targets, converts, and stops when one is full', async () => {
    const { streams, items } = await start();
    const material = stageOf(
      `struct Wide { id: u32, unused: f32, place: vec2f, level: i32 }
       fn stage(index: u32) { emit(Wide(index, 9, vec2f(f32(index), 0.5), -i32(index))); }`,
      { emits: 'Wide' },
    );
    const small = items(3, { seed: { id: [99] } });
    const wide = streams.createBuffer({
      capacity: 9,
      attributes: { level: 'f32', place: 'vec4f' },
    });
    streams.run(material, 5, [wide, small], { append: true });
    expect(await small.read()).toEqual({
      written: 3,
      needed: 6,
      values: { id: Uint32Array.of(99, 0, 1) },
    });
    expect(await wide.read()).toEqual({
      written: 2,
      needed: 5,
      values: { level: Float32Array.of(0, -1), place: Float32Array.of(0, 0.5, 0, 1, 1, 0.5, 0, 1) },
    });
  });

  it('reads an indexed mesh as it was at each run', async () => {
    const { engine, streams } = await start();
    const position = Float32Array.from(range(12));
    const attributes = {
      position,
      uv0: Float32Array.from(range(8)),
      kind: Float32Array.of(5, 6, 7, 8),
    };
    const mesh = new Mesh({ attributes, indices: Uint16Array.of(3, 1, 0, 2), topology: 'lines' });
    const material = stageOf(
      `alias Place = vec4<f32>;
       struct End { position: Place, uv: f32, kind: i32 }
       fn stage(ends: array<End, 2>) { emit(ends[1]); }`,
      { output: 'points' },
    );
    const buffer = streams.createBuffer({ capacity: 6, attributes: material });
    for (const x of [3, 30, 300]) {
      position[3] = x;
      mesh.update();
      streams.run(material, mesh, buffer, { append: true });
      if (x === 30) engine.step();
    }
    const { values } = await buffer.read();
    expect([...values.position]).toEqual([3, 30, 300].flatMap((x) => [x, 4, 5, 1, 6, 7, 8, 1]));
    expect([...values.uv]).toEqual([2, 4, 2, 4, 2, 4]);
    expect(values.kind).toEqual(Int32Array.of(6, 7, 6, 7, 6, 7));
  });

  it("has the material's textures, storage and variants, and the matrices", async () => {
    const { engine, streams } = await start();
    const table = engine.get(Device).create('table', (gpu) => {
      const buffer = gpu.createBuffer({
        size: 4,
        usage: BufferUsage.STORAGE | BufferUsage.COPY_DST,
      });
      gpu.queue.writeBuffer(buffer, 0, Float32Array.of(42));
      return buffer;
    });
    const material = stageOf(
      `struct Probe { values: vec3f, clip: vec4f, eye: vec3f }
       var map: texture_2d<f32>; var filtering: sampler; var<storage> table: array<f32>;
       override gain = 1.0;
       fn stage() {
         let values = vec3f(textureSampleLevel(map, filtering, vec2f(), 0).g, table[0], gain);
         emit(Probe(values, camera.viewProjection * worldMatrix(0) * vec4f(1), camera.position));
       }`,
      { emits: 'Probe' },
      { table, gain: 3, map: engine.get(TextureCache).create(solid([255, 0, 0, 255])) },
    );
    const buffer = streams.createBuffer({ capacity: 2, attributes: material });
    const moved = (x, y, scale = 1) => [scale, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, 0, 1];
    streams.run(material, 1, buffer);
    const matrices = { world: moved(1, 0), view: moved(2, 4), projection: moved(0, 0, 10) };
    streams.run(material.set('gain', 4), 1, buffer, { ...matrices, append: true });
    const { values } = await buffer.read();
    expect([...values.values]).toEqual([0, 42, 3, 0, 42, 4]);
    expect([...values.clip]).toEqual([1, 1, 1, 1, 40, 5, 1, 1]);
    expect([...values.eye.slice(3, 5)]).toEqual([-2, -4]);
  });

  it('passes on whichever primitives it is given, through the stream library', async () => {
    const { streams } = await start();
    const wgsl = `fn record() {
      for (var corner = 0u; corner < streamCorners; corner++) {
        streamOutput0 = vec4u(streamPrimitiveIndex(), streamVertexIndex(corner), streamInput0(corner).x, 0);
        streamAppend();
      }
      streamRestartStrip();
    }`;
    const stream = {
      entry: 'record',
      inputs: [{ name: 'position', type: 'u32', size: 1 }],
      outputs: [
        { name: 'id', type: 'u32', size: 3 },
        { name: 'spare', type: 'f32', size: 4 },
      ],
      recorded: ['id'],
    };
    const passes = [{ name: 'record', wgsl, stream, inputs: [], state: {} }];
    const material = new ShaderMaterial({
      ...{ name: 'raw', wgsl: '', blocks: [], resources: [], parameters: new Map(), defaults: {} },
      techniques: [{ name: 'only', passes }],
    });
    const attributes = { position: Float32Array.from(range(12)) };
    const mesh = new Mesh({ attributes, indices: Uint16Array.of(2, 1, 0, 3, 2, 0) });
    const buffer = streams.createBuffer({
      capacity: 9,
      attributes: material,
      primitives: 'triangles',
    });
    streams.run(material, mesh, buffer);
    expect(buffer.attributes).toEqual([stream.outputs[0]]);
    expect(await idsOf(buffer)).toEqual([0, 2, 6, 0, 1, 3, 0, 0, 0, 1, 3, 9, 1, 2, 6, 1, 0, 0]);
  });

  it('is reported with its line if it does not compile, and is then left out', async () => {
    const { streams, items, errors } = await start();
    const material = stageOf(`${ITEM}\nfn stage(item: Item) {\n  emit(Item(nothing));\n}`);
    const [from, to] = [items(1), items(1, { seed: { id: [5] } })];
    const fault = failure(
      'shader-invalid',
      /test\.wgsl:3:13: unresolved value 'nothing'\n {2}emit/,
    );
    await expect(streams.prepareRun(material, from, to)).rejects.toEqual(fault);
    streams.run(material, from, to);
    expect(await idsOf(to)).toEqual([5]);
    expect(errors.splice(0).filter((text) => text.includes('test.wgsl:3:13'))).toHaveLength(1);
  });

  it('restarts from the seed after a device loss', async () => {
    let lose;
    const losable = wrap(GpuSource).withResult((source) => ({
      async open(...wants) {
        const opened = await source.open(...wants);
        const lost = new Promise((resolve) => {
          lose = () => (opened.device.destroy(), resolve({ reason: 'unknown', message: 'test' }));
        });
        Object.defineProperty(opened.device, 'lost', { value: lost });
        return opened;
      },
      dispose: () => undefined,
    }));
    const { engine, streams, items } = await start({ overrides: [losable] });
    const [seeded, plain] = [items(9, { seed: { id: [1, 2, 3] } }), items(9)];
    const odd = sieve(2);
    streams.run(counter(), 4, seeded, { append: true });
    streams.run(odd, seeded, plain);
    expect(await idsOf(plain)).toEqual([1, 3, 1, 3]);
    const device = engine.get(Device);
    lose();
    await expect.poll(() => device.resources()).toEqual([]);
    await device.recover();
    expect(await idsOf(plain)).toEqual([]);
    streams.run(odd, seeded, plain);
    expect(await idsOf(plain)).toEqual([1, 3]);
  });
});
