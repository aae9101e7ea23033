import { Animator, Effects, ModelNodes, Models, ShaderMaterial } from 'mortise';
import { gltf } from 'mortise/gltf';
import { hlsl, hlslEffect } from 'mortise/hlsl';
import { importers } from 'mortise/importers';
import { wgsl, wgslEffect } from 'mortise/wgsl';
import { describe, expect, it } from 'vitest';
import { collada, SAMPLER as COLLADA } from '../formats/collada/build-collada.js';
import { SAVED_FORMS, utf8 } from '../formats/model/memory-reader.js';
import { buildX, SAMPLER as X } from '../formats/x/build-x.js';
import { onMock } from '../support/engines.js';
import { stageOnMock } from '../support/stage.js';
import { decodeModel, gltfSampler, MTL_SAMPLER, OBJ_SAMPLER } from './model-samples.js';

const X_TEXT = Buffer.from(buildX(X)).toString();

/** Each format's sampler, with a node, a material and any clip of that name. */
const NAMED: Record<string, (name: string) => string> = {
  'a.gltf': (name) =>
    gltfSampler(name)
      .set('extensionsUsed', [name])
      .set('extras', 'EXTRAS')
      .text()
      .replace('"EXTRAS"', `{"${name}":{"planted":1}}`)
      .replace('"POSITION":0', `"POSITION":0,"${name}":0`)
      .replace('"extensions":{', `"extensions":{"${name}":{"planted":1},`),
  'a.dae': (name) =>
    COLLADA.replace('café', name)
      .replace('<animation_clip ', `<animation_clip name="${name}" `)
      .replace('<lookat>', `<${name} ${name}="1"/><lookat>`)
      .replaceAll(/(?<=(id|material)=")m(?=")/g, name)
      .replaceAll('bone', name),
  'a.x': (name) =>
    `${X_TEXT.replaceAll(/\b(bone|red|wave)\b/g, name)}template ${name} { FLOAT a; }\n${name} { 1; }\n`,
  'a.obj': (name) => OBJ_SAMPLER.replaceAll('café', name),
};

describe.each(['__proto__', 'constructor', 'toString'])('%s is a plain name', (name) => {
  it.each(Object.keys(NAMED))('in %s', async (path) => {
    const { engine, world, camera } = await stageOnMock({}, { modules: [gltf, importers] });
    const beside = { 'a.mtl': MTL_SAMPLER.replace('café', name) };
    const model = await decodeModel(engine, path, NAMED[path](name), beside);
    const root = (await engine.get(Models).create(model)).spawn(world);
    expect(root.get(ModelNodes).named(name).name).toBe(name);
    expect(model.materials[0].name).toBe(name);
    if (path !== 'a.obj') root.get(Animator).play(name);
    camera();
    engine.step();
    expect({}).not.toHaveProperty('planted');
  });

  const fx = (declarations: string, value: string) =>
    hlslEffect({
      source: `${declarations}
        float4 P(float2 uv : TEXCOORD) : COLOR { return ${value}; }
        technique ${name} { pass ${name} { PixelShader = compile ps_3_0 P(); } }`,
    });

  it.each([
    ['a parameter', `float ${name} : ${name} = 2;`, name],
    ['a macro', `#define ${name}(${name}) ${name}\nfloat A = ${name}(2);`, 'A'],
    ['a function', `float A = 2; float ${name}(float ${name}) { return ${name}; }`, `${name}(A)`],
    ['a type', `float A = 2; struct ${name} { float ${name}; };`, `((${name})A).${name}`],
  ])('for %s of HLSL', (_, declarations, value) => {
    const material = new ShaderMaterial(fx(declarations, value));
    expect(material.get(value === name ? name : 'A')).toBe(2);
    expect([material.technique, material.passes[0].name]).toEqual([name, name]);
  });

  it('for an annotation of HLSL', () => {
    const { globals } = fx(`float A <int ${name} = 3;>;`, 'A');
    expect(Object.entries(globals[0].annotations)).toEqual([[name, 3]]);
  });

  it('for a variant of HLSL', () => {
    const source = `int ${name} = 1; float4 P(uniform float n) : COLOR { return n; }
      PixelShader All[2] = { compile ps_3_0 P(0), compile ps_3_0 P(1) };
      technique { pass { PixelShader = (All[${name}]); } }`;
    const material = new ShaderMaterial(hlslEffect({ source }));
    const before = material.passes[0].wgsl;
    expect(material.get(name)).toBe(1);
    expect(material.set(name, 0).passes[0].wgsl).not.toBe(before);
  });

  // WGSL reserves what begins with two underscores.
  const inWgsl = name.startsWith('__')
    ? []
    : [`var<uniform> ${name}: f32;`, `override ${name} = 0.0;`];
  it.each(inWgsl)('in "%s"', (declaration) => {
    const wgsl = `${declaration} @fragment fn f() -> @location(0) vec4f { return vec4f(${name}); }`;
    const material = new ShaderMaterial(wgslEffect({ name, wgsl }));
    expect([material.get(name), material.set(name, 2).get(name)]).toEqual([0, 2]);
  });
});

it("does not expand a COLLADA file's entities", async () => {
  const { engine } = await onMock({ modules: [importers] });
  const types = '<!DOCTYPE COLLADA [<!ENTITY a "ha"><!ENTITY b SYSTEM "secret.txt">]>';
  const text = types + collada({ scene: '<node name="&a;&b;&amp;"/>' });
  const { nodes } = await decodeModel(engine, 'a.dae', text, { 'secret.txt': 'secret' });
  expect(nodes[0].name).toBe('&a;&b;&');
});

// OBJ and MTL are given all of these forms beside their other tests.
describe.each(SAVED_FORMS.filter(([form]) => !/stray|end-of-file/.test(form)))(
  'a file saved %s reads the same',
  (_, save) => {
    it('as a model', async () => {
      const { engine } = await onMock({ modules: [gltf, importers] });
      for (const path of ['a.gltf', 'a.dae', 'a.x']) {
        const text = NAMED[path]('café').replaceAll('],', '],\n').replace('<café café="1"/>', '');
        const plain = await decodeModel(engine, path, utf8(text));
        expect(await decodeModel(engine, path, save(text))).toEqual(plain);
      }
    });

    it('as an effect', async () => {
      const { engine, host } = await onMock({ modules: [hlsl, wgsl] });
      const texts = {
        'a.fx': `#define ONE 1 // ©\nfloat A <string B = "é";>;\nfloat4 P() : COLOR { return A * ONE; }
          technique { pass { PixelShader = compile ps_3_0 P(); } }\n`,
        'a.wgsl': `// ©\nvar<uniform> café: vec4f;\n@fragment fn f() -> @location(0) vec4f { return café; }\n`,
      };
      for (const [path, text] of Object.entries(texts)) {
        const load = async (bytes: Uint8Array) => {
          host.files.write(path, bytes);
          const { parameters, globals, techniques } = await engine.get(Effects).load(path);
          return [[...parameters], globals, techniques[0].passes[0].wgsl];
        };
        expect(await load(save(text))).toEqual(await load(utf8(text)));
      }
    });
  },
);
