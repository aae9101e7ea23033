import { BufferUsage, Device, DirectionalLight, Mesh, MeshInstance, PbrEffect } from 'mortise';
import { createSphere } from 'mortise/geometry';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { difference, expectColor, paint, pixelAt, solid } from '../../support/pictures.js';
import { quad, stageOnDawn, stageOnMock } from '../../support/stage.js';
import { flatStage, fragment, materialOf } from './support.js';

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];

it('binds textures, samplers and storage buffers by name', async () => {
  const stage = await flatStage();
  const material = materialOf(`
    var<storage, read> gains: array<f32>;
    var edges: sampler;
    var<uniform> u: f32;
    var picture: texture_2d<f32>;
    override pictureIsSet: bool;
    ${fragment(`let c = textureSample(picture, edges, vec2f(u, 0.5)).rgb * gains[1];
      return vec4f(c.rg, select(0, 1.0, pictureIsSet), 1);`)}`);
  const gains = stage.engine.get(Device).create('gains', (gpu) => {
    const buffer = gpu.createBuffer({ size: 8, usage: BufferUsage.STORAGE | BufferUsage.COPY_DST });
    gpu.queue.writeBuffer(buffer, 0, Float32Array.of(1, 0.4));
    return buffer;
  });
  material.set('gains', gains).set('u', 1.25);
  expect(await stage.colorOf(material)).toEqual([102, 102, 0, 255]);
  material.set('picture', stage.textures.create(paint(2, 1, (x) => (x ? GREEN : RED))));
  expect(await stage.colorOf(material)).toEqual([102, 0, 255, 255]);
  expect(await stage.colorOf(material.set('edges', 'pointClamp'))).toEqual([0, 102, 255, 255]);
  material.set('edges', { addressModeU: 'repeat' });
  expect(await stage.colorOf(material)).toEqual([102, 0, 255, 255]);
});

it('refuses a resource that would spoil the frame', async () => {
  const stage = await stageOnMock({ quiet: true });
  const texture = stage.textures.create(solid(RED));
  const material = materialOf(`var depths: texture_depth_2d; var ids: texture_2d<u32>;
    var compare: sampler_comparison; var<storage> list: array<f32>; ${fragment('return vec4f(1);')}`);
  expect(() => material.set('depths', texture)).toThrow(/a depth texture/);
  expect(() => material.set('ids', texture)).toThrow(/a uint texture/);
  expect(() => material.set('compare', 'linearClamp')).toThrow(/with compare/);
  expect(() => material.set('list', new Float32Array(4))).toThrow(/device.create/);
  stage.camera();
  stage.show(quad(), material);
  stage.engine.step();
  expect(JSON.stringify(stage.host.log.errors)).toMatch(/depths.*has no default/);
});

it('selects variants, techniques and passes with their states', async () => {
  const stage = await flatStage();
  const wgsl = `
    override red: f32 = 0.2;
    @id(7) override green: u32;
    @id(0) override blue = false;
    override derived = red * 2;
    ${fragment('return vec4f(derived, f32(green) / 255, select(0, 1.0, blue), 1);', 'varied')}
    ${fragment('return vec4f(0, 0.2, 0, 0);', 'glow')}`;
  const techniques = {
    plain: { fragment: 'varied' },
    layered: [
      { fragment: 'varied', variants: { green: 10, blue: true } },
      { fragment: 'glow', blend: 'premultipliedAdditive' },
      { fragment: 'glow', blend: 'premultipliedAdditive', cull: 'counterClockwise' },
      { fragment: 'glow', depth: { depthCompare: 'less', depthWriteEnabled: false } },
    ],
  };
  const material = materialOf(wgsl, {}, { techniques });
  expect(await stage.colorOf(material)).toEqual([102, 0, 0, 255]);
  material.set('red', 0.4).set('green', 77).set('blue', true);
  expect(await stage.colorOf(material)).toEqual([204, 77, 255, 255]);
  material.set('blue', false).technique = 'layered';
  expect(await stage.colorOf(material)).toEqual([204, 61, 255, 255]);
  expect(() => (material.technique = 'fancy')).toThrow(/Known: plain, layered/);
});

it('feeds a vertex shader the attributes that it names, and instances it', async () => {
  const stage = await flatStage();
  const heat = Float32Array.of(0.2, 0.2, 0.2, 0.2);
  const mesh = new Mesh(quad(0.5, { heat }));
  const out = `struct Out { @builtin(position) at: vec4f, @location(0) color: vec3f }
    @fragment fn paint(in: Out) -> @location(0) vec4f { return vec4f(in.color, 1); }`;
  const ways = [
    `struct In { @location(3) heat: f32, @location(0) position: vec4f, @location(1) uv: vec2f }
     @vertex fn place(in: In, @builtin(instance_index) instance: u32) -> Out {
       let color = vec3f(in.heat, in.uv.x, instanceTint(instance).b);
       return Out(camera.viewProjection * worldMatrix(instance) * in.position, color);
     }`,
    `@vertex fn place(in: Attributes, @location(0) heat: f32) -> Out {
       let v = worldVertex(in);
       return Out(toClip(v.position), vec3f(heat, v.uv0.x, v.tint.b));
     }`,
  ];
  for (const way of ways) {
    const material = materialOf(way + out);
    const shown = [-0.5, 0.5].map((x, i) =>
      stage.show(mesh, material, [x, 0, 0], { tint: 100 + i * 50 }),
    );
    const picture = await stage.picture();
    expectColor(pixelAt(picture, 4, 16), [51, 16, 100, 255]);
    expectColor(pixelAt(picture, 27, 16), [51, 239, 150, 255]);
    expect(stage.renderer.stats).toMatchObject({ objects: 2, draws: 1 });
    expect(() => new MeshInstance(new Mesh(quad()), material)).toThrow(
      failure('invalid-argument', '"heat"'),
    );
    for (const entity of shown) entity.destroy();
  }
});

it('is lit by shade as PbrEffect is, and casts the shadow that its cutout leaves', async () => {
  const stage = await stageOnDawn();
  stage.environment.intensity = 0;
  stage.camera({ projection: 'orthographic', height: 4, far: 12 });
  stage.place(new DirectionalLight({ intensity: 3, castsShadows: true }), [0, 4, 4], [0, 0, 0]);
  const lit = materialOf(
    fragment(
      'return outputLight(shade(Surface(in.world, normalize(in.normal), vec3f(0.8, 0.4, 0.2), 0, 0.5, 1)), 1);',
    ),
  );
  const ball = stage.show(
    createSphere({ radius: 1.5 }),
    new PbrEffect({ baseColor: [0.8, 0.4, 0.2] }),
  );
  const standard = await stage.picture();
  ball.get(MeshInstance).material = lit;
  expect(pixelAt(standard, 16, 12)[0]).toBeGreaterThan(150);
  expect(difference((await stage.picture()).data, standard.data)).toBeLessThanOrEqual(1);

  ball.destroy();
  stage.show(quad(4), lit);
  const fence = materialOf(
    `var<uniform> edge: f32;
     @fragment fn holes(in: Varyings) { if in.uv.x > edge { discard; } }
     ${fragment('return vec4f(1);')}`,
    { edge: 0.5 },
    { techniques: { only: { cutout: 'holes' } } },
  );
  stage.show(quad(2), fence, [0, 1.5, 2.5]);
  const picture = await stage.picture();
  expect(pixelAt(picture, 12, 24)).toEqual([0, 0, 0, 255]);
  expect(pixelAt(picture, 20, 24)[0]).toBeGreaterThan(150);
});

it('takes WGSL as people write it', async () => {
  const stage = await flatStage();
  const green = { tint: [0, 1, 0, 1] };
  const ways = {
    'its own bindings, comments, CRLF and a BOM': `\uFEFF// var<uniform> old: f32; {
      /* nested /* var<uniform> tint: f32; */ it's "fine"? */
      @binding(3) @group( 0 ) /* here */ var<uniform> tint : vec4<f32>;
      @group(0) @binding(3) var<uniform> unused: f32;
      ${fragment('return tint; // }\n')} // the end`.replaceAll('\n', '\r\n'),
    'what the reflector cannot parse': `diagnostic(off, derivative_uniformity);
      const N = 3 -2; const SMALL = 1e-3; const TURN = mat2x2f(0, 1, -1, 0);
      struct P { tint: array<vec4f, N>, };
      var<uniform> p: P;
      var<private> größe = 1.;
      fn nothing() { return; }
      ${fragment(`const_assert N == 1; var x = größe*2. -1.;
        for (var i = 0; i < 2; i++) { switch i { case 0, 1: { x -= 0; } default { } } }
        loop { continuing { break if true; } }
        let variable = x; let returned = variable; return p.tint[0] * returned;`)}`,
    'names that the library has': `var<uniform> tint: vec4f;
      struct Vertex { x: f32 }
      var<uniform> camera: Vertex;
      fn unit(x: f32) -> f32 { return x + 1; }
      fn toLinear() -> f32 { return 1; }
      ${fragment('return sourceColor(in) * tint * unit(camera.x) * toLinear();')}`,
    'inputs one by one': `var<uniform> tint: vec4f;
      struct Result { @location(0) color: vec4f }
      @fragment fn fs(@location(0) uv: vec2f, @builtin(front_facing) front: bool) -> Result {
        return Result(select(vec4f(uv, 1, 1), tint, front));
      }`,
    'a whole shader of its own': `var<uniform> tint: vec4f;
      struct Varyings { @builtin(position) p: vec4f, @location(0) @interpolate(flat) k: u32 }
      @vertex fn vertex(@location(0) position: vec3f) -> Varyings { return Varyings(vec4f(position, 1), 1); }
      ${fragment('return tint * f32(in.k);', 'fragment')}`,
  };
  for (const [way, wgsl] of Object.entries(ways)) {
    expect(await stage.colorOf(materialOf(wgsl, green)), way).toEqual(GREEN);
  }
});

it('gathers no lights for an effect that only has a local named shade', async () => {
  const stage = await stageOnMock();
  stage.camera();
  stage.place(new DirectionalLight());
  stage.show(quad(), materialOf(fragment('let shade = in.uv.x; return vec4f(shade);')));
  stage.engine.step();
  expect(stage.renderer.stats).toMatchObject({ draws: 1, lights: 0 });
});
