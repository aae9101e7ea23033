import { deflateRawSync } from 'node:zlib';
import { wgslEffect } from '../../../src/effects/wgsl/wgsl-effect.js';
import { readCollada } from '../../../src/formats/collada/read-collada.js';
import '../../../src/formats/gltf/decode-draco.js';
import { readGltf } from '../../../src/formats/gltf/read-gltf.js';
import { readObj } from '../../../src/formats/obj/read-obj.js';
import { readX } from '../../../src/formats/x/read-x.js';
import { compileHlsl } from '../../../src/hlsl/compile-hlsl.js';
import { GltfBuilder } from '../../formats/gltf/build-gltf.js';
import { noFiles } from '../../formats/x/build-x.js';
import type { Bomb } from '../bomb.js';

const times = (count: number, write: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => write(at)).join('');

function model(name: string, read: typeof readGltf, file: Uint8Array | string, more = {}): Bomb {
  const bytes = Buffer.from(file);
  return { name, read: (limits) => read(bytes, noFiles, limits), ...more };
}

/** Its accessor 1 is so many zeros. */
const zeros = (count: number, type = 'VEC3', componentType = 5126) =>
  new GltfBuilder().set('accessors.1', { componentType, type, count });
const PRIMITIVE = 'meshes.0.primitives.0';
const instanced = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 1 } } };
const raised = { bytes: 2 ** 40, elements: 2 ** 40 };

function gltf(name: string, file: GltfBuilder, more: Partial<Bomb> = {}): Bomb {
  return model(`a glTF file with ${name}`, readGltf, file.glb(), more);
}

function draco(...header: number[]): GltfBuilder {
  const file = new GltfBuilder();
  const bufferView = file.view(Uint8Array.of(...Buffer.from('DRACO'), 2, 2, 1, ...header));
  return file.set(`${PRIMITIVE}.extensions.KHR_draco_mesh_compression`, { bufferView });
}
const MANY = [0x80, 0x80, 0x80, 0x7f];

const packed = { buffer: 0, byteLength: 36, byteStride: 12, count: 3000, mode: 'ATTRIBUTES' };
const sparse = {
  count: 1e9,
  indices: { bufferView: 0, componentType: 5125 },
  values: { bufferView: 0 },
};
const chain = Array.from({ length: 5000 }, (_, at) => ({ children: at ? [at - 1] : [] }));

/** Blocks of 32 KiB of blanks. */
function mszip(form: string, mebibytes: number, blank = ' '): Buffer {
  const deflated = deflateRawSync(Buffer.alloc(32768, blank));
  const sizes = Buffer.from(Uint16Array.of(32768, deflated.length + 2).buffer);
  const block = Buffer.concat([sizes, Buffer.from('CK'), deflated]);
  const total = Buffer.from(Uint32Array.of(mebibytes * 2 ** 20 + 16).buffer);
  const blocks = Array<Buffer>(mebibytes * 32).fill(block);
  return Buffer.concat([Buffer.from(`xof 0303${form}0032`), total, ...blocks]);
}

const x = (name: string, text: string, more = {}) =>
  model(`a .x file with ${name}`, readX, `xof 0303txt 0032 ${text}`, more);

const collada = (name: string, libraries: string, scene: string) =>
  model(
    `a COLLADA file with ${name}`,
    readCollada,
    `<COLLADA>${libraries}<library_visual_scenes><visual_scene>${scene}</visual_scene></library_visual_scenes></COLLADA>`,
  );
const source = (id: string, values: string, array = 'float_array') =>
  `<source id="${id}"><${array}>${values}</${array}></source>`;
const input = (semantic: string, id: string) => `<input semantic="${semantic}" source="#${id}"/>`;

const effect = (name: string, read: Bomb['read']): Bomb => ({ name, read, code: 'shader-invalid' });
const macros = `#define M0 ;\n${times(40, (at) => `#define M${at + 1} M${at} M${at}\n`)}M40`;
const include = (file: string) => ({
  file,
  source: `#include "${file}x"\n`.repeat(file.length < 40 ? 2 : 0),
});
const aliases = `alias A0 = f32; ${times(40, (at) => `alias A${at + 1} = array<A${at},A${at}>;`)}`;

export const bombs: Bomb[] = [
  gltf('a vast accessor of zeros', zeros(95e6).set(`${PRIMITIVE}.attributes.POSITION`, 1), {
    raised,
  }),
  gltf('a false count', new GltfBuilder().set('accessors.0.count', 1e12)),
  gltf('a false sparse count', new GltfBuilder().set('accessors.0.sparse', sparse)),
  gltf(
    'one run of indices used again and again',
    zeros(3e6, 'SCALAR', 5125).set(
      'meshes.0.primitives',
      Array(1000).fill({ attributes: { POSITION: 0 }, indices: 1 }),
    ),
  ),
  gltf(
    'one morph target used again and again',
    zeros(1e6)
      .set(`${PRIMITIVE}.attributes.POSITION`, 1)
      .set(`${PRIMITIVE}.targets`, Array(1000).fill({ POSITION: 1 })),
  ),
  gltf('millions of instances', zeros(2e7).set('nodes.0.extensions', instanced)),
  gltf(
    'many instances of many primitives',
    zeros(5000)
      .set('nodes.0.extensions', instanced)
      .set('meshes.0.primitives', Array(5000).fill({ attributes: { POSITION: 0 } })),
  ),
  gltf('a deep tree', new GltfBuilder().set('nodes', chain).set('scenes', undefined)),
  gltf(
    'meshopt views of the same bytes',
    new GltfBuilder().set(
      'bufferViews',
      Array(40_000).fill({ extensions: { EXT_meshopt_compression: packed } }),
    ),
  ),
  gltf(
    'images of the same bytes',
    new GltfBuilder(Array(300_000).fill(0)).set('images', Array(2000).fill({ bufferView: 0 })),
  ),
  gltf("false counts for Draco's sequential method", draco(0, 0, 0, 1, ...MANY)),
  gltf("false counts for Draco's Edgebreaker", draco(1, 0, 0, 0, 3, ...MANY)),

  model('a binary MSZIP bomb', readX, mszip('bzip', 1600), { raised }),
  model('a text MSZIP bomb', readX, mszip('tzip', 600)),
  model('an MSZIP file of empty lines', readX, mszip('tzip', 32, '\n'), { code: 'file-invalid' }),
  x('a false count', 'Mesh { 4000000000; 0;0;0; }', { code: 'file-invalid' }),
  x('deep frames', 'Frame {'.repeat(1_000_000)),
  x(
    'frames that double',
    `Frame f0 {} ${times(40, (at) => `Frame f${at + 1} { {f${at}} {f${at}} }`)}`,
  ),
  x(
    'the same keys for one frame again and again',
    `Frame f {} AnimationKey k { 2; 20000; ${'0;3;0,0,0;'.repeat(20_000)} } Animation { ${'{f}'.repeat(900)} ${'{k}'.repeat(900)} }`,
  ),

  collada(
    'nodes that double',
    `<library_nodes><node id="n0"/>${times(40, (at) => `<node id="n${at + 1}">${`<instance_node url="#n${at}"/>`.repeat(2)}</node>`)}</library_nodes>`,
    '<node><instance_node url="#n40"/></node>',
  ),
  collada(
    'an endless turn',
    `<library_animations>${source('t', '0 1')}${source('v', '0 1e9')}<sampler id="s">${input('INPUT', 't')}${input('OUTPUT', 'v')}</sampler>
      <channel source="#s" target="n/r.ANGLE"/></library_animations>`,
    '<node id="n"><rotate sid="r">0 0 1 0</rotate></node>',
  ),
  collada(
    'one morph target used again and again',
    `<library_geometries><geometry id="g"><mesh><source id="p"><float_array>0 0 0</float_array><technique_common><accessor stride="3"/></technique_common></source>
      <vertices id="v">${input('POSITION', 'p')}</vertices><triangles>${input('VERTEX', 'v')}<p>${'0 '.repeat(30_000)}</p></triangles></mesh></geometry></library_geometries>
      <library_controllers><controller id="c"><morph source="#g">${source('t', 'g '.repeat(5000), 'IDREF_array')}${source('w', '0 '.repeat(5000))}
      <targets>${input('MORPH_TARGET', 't')}${input('MORPH_WEIGHT', 'w')}</targets></morph></controller></library_controllers>`,
    '<node><instance_controller url="#c"/></node>',
  ),
  model('an OBJ file with a false index', readObj, 'v 0 0 0\nf 1 1 4000000000\n', {
    code: 'file-invalid',
  }),

  effect('HLSL macros that double', (limits) => compileHlsl(macros, { limits })),
  effect('HLSL includes that double', (limits) => compileHlsl('#include "x"', { include, limits })),
  effect('a vast HLSL array', (limits) => compileHlsl('static float a[2000000000];', { limits })),
  effect('WGSL aliases that double', (limits) => wgslEffect({ name: 'a', wgsl: aliases, limits })),
];
