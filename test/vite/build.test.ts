import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ShaderMaterial } from 'mortise';
import { mortise } from 'mortise/vite';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ASSEMBLY, CHOICES, pixelOnly } from '../effects/hlsl/support.js';
import { flatStage, fragment } from '../effects/wgsl/support.js';
import { bundleScript } from '../support/bundle.js';
import { expectColor } from '../support/pictures.js';
import { project } from './project.js';

const GLOBALS = `// Caf\xe9
#include "Level.fxh"
float4 Tint : DIFFUSE = { RED, GREEN, LEVEL, 1 }; float4x3 Bones[2]; bool On;
texture Map; sampler Maps = sampler_state { Texture = <Map>; };`;
const WATER = `${pixelOnly(GLOBALS, 'return Tint * tex2D(Maps, uv);')}\n${CHOICES}\n${ASSEMBLY}`;
const FILES = {
  'fx/water.fx': Buffer.from(WATER, 'latin1'),
  'shared/level.fxh': '#define LEVEL 0.2',
  'fade.wgsl': `var<uniform> amount: f32; override on = true; ${fragment('return vec4f(amount);')}`,
  'main.js': `export { default as water } from './fx/water.fx';
    export { default as green } from './fx/water.fx?define=RED=0,GREEN&fx';
    export { default as fade } from './fade.wgsl';
    export { default as text } from './fade.wgsl?raw';`,
};

async function build(files) {
  const { root, write } = project(files);
  const plugins = [mortise({ defines: { RED: 1, GREEN: 0 }, includeFolders: ['shared'] })];
  const config = { root, plugins, logLevel: 'silent' as const };
  const rolldownOptions = { preserveEntrySignatures: 'strict' as const };
  const output = await bundleScript(join(root, 'main.js'), {
    ...config,
    build: { rolldownOptions },
  });
  return { root, write, code: output['main.js'] as string };
}

it('builds effects that draw, with no compiler and no path of this machine', async () => {
  const { root, code } = await build(FILES);
  expect(code).not.toContain(root);
  expect(code).not.toMatch(/HlslError|pragma|texture_storage_2d/);
  expect(code.length).toBeLessThan(20_000);

  const built = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  expect(built.text).toBe(FILES['fade.wgsl']);
  const { colorOf } = await flatStage();
  expectColor(await colorOf(new ShaderMaterial(built.water)), [255, 0, 51, 255]);
  expectColor(await colorOf(new ShaderMaterial(built.green)), [0, 255, 51, 255]);
  expectColor(await colorOf(new ShaderMaterial(built.fade, { amount: 1 })), [255, 255, 255, 255]);
});

it('writes types that refuse wrong names and kinds', async () => {
  const { root, write } = await build(FILES);
  const right = `import { ShaderMaterial, type Material, type ShaderEffect, type Texture } from 'mortise';
    import water from './fx/water.fx';
    import fade from './fade.wgsl';
    declare const texture: Texture;
    const one = new ShaderMaterial(water, { Tint: [1, 0, 0, 1], Map: texture });
    one.set('DIFFUSE', new Float32Array(4)).set('Bones[1]', [0]).set('On', true).set('Index', 0);
    one.set('Maps', 'pointClamp').technique = 'Chosen';
    export const all: Material[] = [one, new ShaderMaterial(fade, { amount: 1, on: false })];
    export const plain: [ShaderEffect, ShaderMaterial] = [water, one];`;
  const wrong = [
    'new ShaderMaterial(water, { Tnit: [1] });',
    "one.set('Tnit', [1]);",
    "one.get('Tnit');",
    "one.set('Tint', 1);",
    "one.set('On', 1);",
    "one.set('Map', 'pointClamp');",
    "one.set('Maps', 'pointy');",
    "one.technique = 'Old';",
    'new ShaderMaterial(fade, { on: 1 });',
  ];
  write('game.ts', [...wrong.map((line) => `void (() => { ${line} });`), right].join('\n'));
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '.');
  const program = ts.createProgram([join(root, 'game.ts')], {
    ...options,
    paths: { mortise: [resolve('src/index.ts')] },
    skipLibCheck: false,
  });
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(root));
  const lines = own
    .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
    .map(
      ({ file, start, messageText }) =>
        file?.getLineAndCharacterOfPosition(start).line ?? messageText,
    );
  expect(lines).toEqual(wrong.map((_, line) => line));
});

it.each([
  ['shared/level.fxh', '\n  float x = ;', 2, 13],
  ['fx/water.fx', `\n${ASSEMBLY}`, 2, expect.any(Number)],
  ['fade.wgsl', `var<uniform> a: f32;\nvar<uniform> a: f32;${fragment('return vec4f(a);')}`, 2, 14],
])('fails a build at the fault in %s', async (name, source, line, column) => {
  const { errors } = await build({ ...FILES, [name]: source }).catch((error) => error);
  expect(errors[0]).toMatchObject({
    loc: { file: expect.stringContaining(name), line, column },
    frame: expect.stringContaining('^'),
  });
});
