import {
  BasicEffect,
  contribute,
  DirectionalLight,
  fxaa,
  Mesh,
  PbrEffect,
  RenderPasses,
  StreamInstance,
  streams as module,
  Streams,
  Surface,
} from 'mortise';
import { createBox } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { onDawn } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { difference, expectColor, keepPicture, paint, pixelAt } from '../../support/pictures.js';
import { quad, stageOnDawn } from '../../support/stage.js';
import { materialOf } from './support.js';

const BLACK = [0, 0, 0, 255];

/** Squares about points in pixels, by expanding or by a stage. */
const SQUARES = `
  struct Dot { place: vec2f, color: u32 }
  struct Shaded { @builtin(position) position: vec4f, @location(0) color: vec4f }
  fn shaded(place: vec2f, color: u32) -> Shaded {
    return Shaded(vec4f((place / camera.viewport.zw * 2 - 1) * vec2f(1, -1), 0, 1), unpack4x8unorm(color));
  }
  fn corners(dot: Dot) {
    for (var at = 0; at < 4; at++) {
      emit(Dot(dot.place + vec2f(f32(at >> 1), f32(at & 1)) * 4 - 2, dot.color));
    }
  }
  @vertex fn expanded(dot: Dot, @builtin(vertex_index) index: u32) -> Shaded {
    return shaded(dot.place + quadCorner(index) * 2, dot.color);
  }
  @vertex fn plain(dot: Dot) -> Shaded { return shaded(dot.place, dot.color); }
  @vertex fn floats(@location(3) place: vec4f, @location(5) color: vec4f) -> Shaded {
    return shaded(place.xy + 0.5, select(0u, 0xffffffff, color.x > 4e9 && color.w == 1));
  }
  @fragment fn fragment(in: Shaded) -> @location(0) vec4f { return outputSrgb(in.color); }`;
const CORNERS = { entry: 'corners', output: 'triangles', maxVertices: 4 };

async function flat() {
  let draw = () => undefined;
  const bindings = [contribute(RenderPasses).toValue({ draw: () => draw() })];
  const started = await onDawn({ modules: [module], bindings });
  const surface = started.engine.get(Surface);
  const streams = started.engine.get(Streams);
  const dots = streams.createBuffer({
    capacity: 5,
    attributes: { color: 'u32', place: 'vec2f' },
    seed: { place: [4, 6, 20, 10], color: [0xff0000ff, 0xff00ff01] },
  });
  const picture = (scene) => {
    draw = scene;
    started.engine.step();
    return surface.read();
  };
  return { ...started, surface, streams, dots, picture };
}

const squares = (middle?) =>
  paint(32, 32, (x, y) => {
    if (middle && ((x === 4 && y === 6) || (x === 20 && y === 10))) return middle;
    if (x >= 2 && x < 6 && y >= 4 && y < 8) return [255, 0, 0, 255];
    return x >= 18 && x < 22 && y >= 8 && y < 12 ? [1, 255, 0, 255] : BLACK;
  });

describe('drawAuto', () => {
  it('draws the same squares by expanding points as by a stage, with no meshes module', async () => {
    const { streams, dots, picture } = await flat();
    const expanding = materialOf(SQUARES, { vertex: 'expanded', expand: 6 });
    expect(await picture(() => streams.drawAuto(expanding, dots))).toEqual(squares());
    const mixed = materialOf(SQUARES, [
      { stream: CORNERS },
      { stream: CORNERS, vertex: 'plain' },
      { vertex: 'floats' },
    ]);
    expect(await picture(() => streams.drawAuto(mixed, dots))).toEqual(
      squares([255, 255, 255, 255]),
    );
    dots.clear();
    expect(await picture(() => streams.drawAuto(mixed, dots))).toEqual(paint(32, 32, () => BLACK));
  });

  it('draws what a run recorded, in a viewport', async () => {
    const { streams, dots, picture } = await flat();
    const record = materialOf(SQUARES, { stream: CORNERS });
    const triangles = streams.createBuffer({ capacity: 2, attributes: record });
    streams.run(record, dots, triangles);
    const plain = materialOf(SQUARES, { vertex: 'plain' });
    const viewport = { x: 4, y: 16, width: 28, height: 16 };
    const expected = paint(32, 32, (x, y) =>
      x >= 6 && x < 10 && y >= 20 && y < 24 ? [255, 0, 0, 255] : BLACK,
    );
    expect(await picture(() => streams.drawAuto(plain, triangles, { viewport }))).toEqual(expected);
  });

  it('gives both ends of a line to a shader that expands it', async () => {
    const { streams, picture } = await flat();
    const material = materialOf(
      `struct End { position: vec2f }
       @vertex fn span(ends: array<End, 2>, @builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
         return vec4f(mix(ends[0].position, ends[1].position, quadCorner(index) / 2 + 0.5), 0, 1);
       }
       @fragment fn white() -> @location(0) vec4f { return vec4f(1); }`,
      { expand: 6 },
    );
    const attributes = { position: Float32Array.of(0, 0, 0, -1, 1, 0, 0.5, -0.5, 0) };
    const mesh = new Mesh({ attributes, indices: Uint16Array.of(0, 1, 2, 0), topology: 'lines' });
    const inside = (x, y) => (x < 16 && y < 16) || (x >= 16 && x < 24 && y >= 16 && y < 24);
    const expected = paint(32, 32, (x, y) => (inside(x, y) ? [255, 255, 255, 255] : BLACK));
    expect(await picture(() => streams.drawAuto(material, mesh))).toEqual(expected);
  });

  it("reports a fault at the user's line", async () => {
    const { streams, dots, surface, errors } = await flat();
    const material = materialOf(SQUARES.replace('dot.place, dot.color); }', 'dot.plaice, 0); }'), {
      vertex: 'plain',
    });
    const fault = failure(
      'shader-invalid',
      /test\.wgsl:15:\d+: struct member plaice not found\n.*@vertex fn plain/,
    );
    await expect(streams.prepareDraw(material, dots, surface)).rejects.toEqual(fault);
    errors.length = 0;
  });
});

async function staged(modules = [], options = {}) {
  const stage = await stageOnDawn(options, { modules: [module, ...modules] });
  const streams = stage.engine.get(Streams);
  /** A buffer with a mesh's triangles. */
  const bufferOf = ({ attributes, indices }) => {
    const listed = (values) => [...indices].flatMap((at) => [...values.slice(at * 3, at * 3 + 3)]);
    return streams.createBuffer({
      capacity: 100,
      primitives: 'triangles',
      attributes: { position: 'vec3f', normal: 'vec3f' },
      seed: { position: listed(attributes.position), normal: listed(attributes.normal) },
    });
  };
  return { ...stage, bufferOf };
}

describe('a StreamInstance', () => {
  it('looks as a mesh does: lit, tinted, mirrored and under a post effect', async () => {
    const { camera, place, show, picture, bufferOf, environment } = await staged([fxaa]);
    environment.intensity = 0;
    camera({}, [1, 2, 3]);
    place(new DirectionalLight({ castsShadows: true }), [1, 1, 3], [0, 0, 0]);
    const material = new PbrEffect({ roughness: 0.4 });
    const pose = (entity) => (entity.scale.set(-1.5, 1, 2), entity);
    const options = { tint: 0xff8040 };
    const mesh = pose(
      show(createBox(), material, [0.3, 0, 0], { ...options, castsShadows: false }),
    );
    const expected = await picture();
    mesh.destroy();
    pose(place(new StreamInstance(bufferOf(createBox()), material, options), [0.3, 0, 0]));
    expect(pixelAt(expected, 16, 16)[0]).toBeGreaterThan(50);
    expect(difference((await picture()).data, expected.data)).toBeLessThanOrEqual(1);
  });

  it('takes its place in depth and in layers among meshes and other streams', async () => {
    const { camera, place, show, picture, bufferOf } = await staged();
    camera({ layers: 1 });
    const square = bufferOf(quad());
    const paintOf = (diffuseColor, alpha = 1) => new BasicEffect({ diffuseColor, alpha });
    const add = (material, z, options?) =>
      place(new StreamInstance(square, material, options), [0, 0, z]);
    add(paintOf([0, 0, 1], 0.5), 2);
    add(paintOf([0, 0, 0], 0.5), 1);
    show(quad(), paintOf([0, 1, 0], 0.5));
    const red = add(paintOf([1, 0, 0]), -1);
    add(paintOf([1, 1, 1], 0.5), -2);
    add(paintOf([1, 1, 1]), 3, { layers: 2 });
    add(paintOf([1, 1, 1]), 3, { visible: false });
    expectColor(pixelAt(await picture(), 16, 16), [32, 32, 128, 255], 2);
    show(quad(), paintOf([0, 1, 0]), [0, 0, -0.5]);
    red.position.z = -0.7;
    expectColor(pixelAt(await picture(), 16, 16), [0, 64, 128, 255], 2);
  });
});

describe('a MeshInstance with a geometry stage', () => {
  it('looks as the mesh that the stage makes does, for each entity and camera', async () => {
    const { camera, show, picture, renderer } = await staged([], { width: 128, height: 64 });
    camera({ viewport: { x: 0, y: 0, width: 0.5, height: 1 } }, [2, 2, 4]);
    camera({ viewport: { x: 0.5, y: 0, width: 0.5, height: 1 } }, [-2, -1, 4]);
    const wgsl = `
      struct Corner { position: vec3f, normal: vec3f }
      struct Clipped { clip: vec4f, normal: vec3f }
      fn explode(face: array<Corner, 3>) {
        for (var at = 0; at < 3; at++) {
          let place = vec4f(face[at].position + face[at].normal * 0.25, 1);
          emit(Clipped(camera.viewProjection * worldMatrix(0) * place, face[at].normal));
        }
      }
      @vertex fn clipped(in: Clipped) -> Varyings { return Varyings(in.clip, vec2f(), vec4f(), vec3f(), in.normal); }
      @fragment fn main(in: Varyings) -> @location(0) vec4f { return vec4f(in.normal * 0.4 + 0.6, 1); }`;
    const stream = { entry: 'explode', emits: 'Clipped', maxVertices: 3 };
    const places = [
      [-1, 0, 0],
      [1, 0.5, -1],
    ];

    const exploded = createBox();
    const { position, normal } = exploded.attributes;
    position.forEach((value, at) => (position[at] = value + normal[at] * 0.25));
    const plain = materialOf(wgsl, { vertex: null });
    const references = places.flatMap((at) => [
      show(exploded, plain, at),
      show(createBox(), plain, at),
    ]);
    const expected = await picture();
    for (const entity of references) entity.destroy();

    const material = materialOf(wgsl, [{ vertex: null }, { stream, vertex: 'clipped' }]);
    const mesh = new Mesh(createBox(), { margin: 0.25 });
    for (const at of places) show(mesh, material, at);
    await renderer.prepare();
    const actual = await picture();
    keepPicture('streams-exploded', actual);
    expect(new Set(expected.data).size).toBeGreaterThan(3);
    expect(difference(actual.data, expected.data)).toBeLessThanOrEqual(1);
  });
});
