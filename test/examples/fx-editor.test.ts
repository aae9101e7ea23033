import fc from 'fast-check';
import { Clock, Surface } from 'mortise';
import { hlslEffect } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { highlight } from '../../examples/fx-editor/editor/highlight.js';
import { Exhibit } from '../../examples/fx-editor/exhibit.js';
import { game } from '../../examples/fx-editor/game.js';
import { knobsOf } from '../../examples/fx-editor/knobs.js';
import { PRESETS } from '../../examples/fx-editor/presets.js';
import { Workshop } from '../../examples/fx-editor/workshop.js';
import { onDawn } from '../support/engines.js';
import { difference } from '../support/pictures.js';
import { countColors, exampleOnMock } from './support.js';

const TOON = PRESETS[0].source;

const flat = (globals: string, color = '1', input = 'NORMAL') => `${globals}
  float4 Place(float4 p : POSITION, float4 more : ${input}) : POSITION { return p + more; }
  float4 Paint() : COLOR { return ${color}; }
  technique Flat { pass {
    VertexShader = compile vs_3_0 Place(); PixelShader = compile ps_3_0 Paint();
  } }`;

async function editorOnMock() {
  const { engine } = await exampleOnMock('fx-editor');
  return { engine, exhibit: engine.get(Exhibit), workshop: engine.get(Workshop) };
}

it('draws another picture for each technique of each preset, with no warning', async () => {
  const { engine } = await onDawn({ modules: [game] }, { width: 64, height: 48 });
  const exhibit = engine.get(Exhibit);
  engine.get(Clock).paused = true;
  const seen = [];
  for (const preset of PRESETS) {
    exhibit.open(preset);
    const { techniques, warnings } = exhibit.material.effect;
    expect(warnings).toEqual([]);
    for (const { name } of techniques.filter((one) => !one.unsupported)) {
      exhibit.material.technique = name;
      engine.step();
      const picture = await engine.get(Surface).read();
      expect(countColors(picture), name).toBeGreaterThan(20);
      for (const other of seen) expect(difference(picture.data, other), name).toBeGreaterThan(30);
      seen.push(picture.data);
    }
  }
  expect(seen).toHaveLength(6);
});

it.each([
  { source: flat('', 'nope'), message: '"nope"', line: 3 },
  { source: '', message: 'no technique', line: 1 },
  { source: '\ntechnique Fixed { pass { } }', message: 'fixed-function', line: 2 },
  { source: flat('', '1', 'TEXCOORD3'), message: '"uv3"', line: undefined },
  { source: flat('Texture2D<int4> Ids;', 'Ids.Load(0)'), message: '"Ids"', line: undefined },
  { source: flat('Buffer<float4> Rows;', 'Rows.Load(0)'), message: '"Rows"', line: undefined },
])('keeps the last good shader after an error of $message', async ({ source, message, line }) => {
  const { engine, exhibit, workshop } = await editorOnMock();
  const { passes } = exhibit.material;
  const { shown, problems } = await workshop.edit(source);
  engine.step();
  expect(shown).toBe(false);
  expect(problems.map((one) => [one.severity, one.line])).toEqual([['error', line]]);
  expect(problems[0].message).toContain(message);
  expect(exhibit.material.passes).toBe(passes);
});

it('keeps the technique and the values that were set, unless the edit is to that value', async () => {
  const { exhibit, workshop } = await editorOnMock();
  const { material } = exhibit;
  material.technique = 'Plain';
  workshop.set('Bands', 6);
  workshop.set('Outline', 0.0625);
  await workshop.edit(TOON.replace('> = 0.035', '> = 0.25'));
  expect(material.technique).toBe('Plain');
  expect([material.get('Bands'), material.get('Outline')]).toEqual([6, 0.25]);
});

it('refuses a value that picks no shader', async () => {
  const { exhibit, workshop } = await editorOnMock();
  await workshop.edit(`int Pick;
    float4 Paint(uniform float grey) : COLOR { return grey; }
    PixelShader Shaders[2] = { compile ps_2_0 Paint(0), compile ps_2_0 Paint(1) };
    technique Picked { pass { PixelShader = (Shaders[Pick]); } }`);
  workshop.set('Pick', 1);
  workshop.set('Pick', 2);
  expect(exhibit.material.get('Pick')).toBe(1);
});

it('drops an edit that a later one overtakes', async () => {
  const { exhibit, workshop } = await editorOnMock();
  const [early, late] = await Promise.all([workshop.edit(flat('')), workshop.edit('?')]);
  expect([early, late.shown]).toEqual([undefined, false]);
  expect(exhibit.material.technique).toBe('Outlined');
});

it('gives the time to a global that an edit adds, and stops when it goes', async () => {
  const { engine, exhibit, workshop } = await editorOnMock();
  await workshop.edit(flat('float Now : Time;', 'Now'));
  engine.step(30);
  expect(exhibit.material.get('Now')).toBeCloseTo(0.5, 1);
  await workshop.edit(TOON);
  engine.step();
});

it('makes controls of annotations', () => {
  const source = flat(`
    float Gain < string uiname = "Loudness"; float UIMax = 0.3; float UIStep = 0.1; >;
    int Count < string UIWidget = "Slider"; int UIMin = -2; >;
    float4 Tint < string UIWidget = "color"; >;
    bool Lit < string UIName = "Light"; >;
    float Bare;
    float Hidden < string UIWidget = "None"; float UIMax = 2; >;
    float Backwards < float UIMin = 3; float UIMax = 2; >;
    float2 Pair < string UIWidget = "Color"; float UIMax = 2; >;`);
  expect(knobsOf(hlslEffect({ source }))).toEqual([
    { kind: 'range', name: 'Gain', label: 'Loudness', min: 0, max: 0.3, step: 0.1 },
    { kind: 'range', name: 'Count', label: 'Count', min: -2, max: 1, step: 1 },
    { kind: 'color', name: 'Tint', label: 'Tint' },
    { kind: 'checkbox', name: 'Lit', label: 'Light' },
  ]);
});

it('colours a comment across lines, and loses no character of any text', () => {
  const kinds = highlight('if/* a\nb */1.5f').map((line) => line.map(({ kind }) => kind));
  expect(kinds).toEqual([
    ['keyword', 'comment'],
    ['comment', 'number'],
  ]);
  const unit = fc.constantFrom('/', '*', '"', '\n', ' ', '\t', '#', '(', '.', '1', 'if', 'é', '😀');
  const keepsAll = (source: string) => {
    const lines = highlight(source).map((line) => line.map(({ text }) => text).join(''));
    expect(lines).toEqual(source.split('\n'));
  };
  fc.assert(fc.property(fc.string({ unit }), keepsAll), { seed: 1 });
});
