import {
  Assets,
  assetType,
  Atlases,
  atlases,
  Audio,
  audio,
  bind,
  CubeTextures,
  Effects,
  Files,
  Fonts,
  JsonAsset,
  ModelAsset,
  Models,
  text,
  TextureCache,
  TileMaps,
  tileMaps,
  type Binding,
  type Engine,
} from 'mortise';
import { gltf } from 'mortise/gltf';
import { hlsl } from 'mortise/hlsl';
import { importers } from 'mortise/importers';
import { encodePng } from 'mortise/imaging';
import { wgsl } from 'mortise/wgsl';
import { onMock } from '../../support/engines.js';
import { paint } from '../../support/pictures.js';

type Contents = string | Uint8Array;

export interface Sample {
  readonly load: (engine: Engine, path: string) => Promise<unknown>;
  readonly name: string;
  /** The file, given how it names its side file. */
  readonly write: (reference: string) => Contents;
  readonly side?: readonly [name: string, contents: Contents];
  /** A model does without a side file that is not there, and warns. */
  readonly optional?: boolean;
}

export async function engineOn(files: Files, overrides: Binding[] = []): Promise<Engine> {
  const modules = [gltf, importers, hlsl, wgsl, text, atlases, tileMaps, audio];
  return (await onMock({ modules, overrides: [bind(Files).toValue(files), ...overrides] })).engine;
}

const by = (token) => (engine, path) => engine.get<Models>(token).load(path);
const json = JSON.stringify;
const png = encodePng(paint(2, 2, () => [255, 0, 0, 255]));
const picture = ['side.png', png] as const;
const corners = new Uint8Array(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer);
const wav = Buffer.from(
  'UklGRigAAABXQVZFZm10IBAAAAABAAEAQB8AAIA+AAACABAAZGF0YQQAAAAAAABA',
  'base64',
);
const dataUri = (bytes) => `data:;base64,${Buffer.from(bytes).toString('base64')}`;

const triangle = (uri, rest = {}) =>
  json({
    asset: { version: '2.0' },
    buffers: [{ uri, byteLength: 36 }],
    bufferViews: [{ buffer: 0, byteLength: 36 }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 3, type: 'VEC3' }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
    nodes: [{ mesh: 0 }],
    scenes: [{ nodes: [0] }],
    ...rest,
  });
const tmx = (inner) =>
  `<map orientation="orthogonal" width="1" height="1" tilewidth="2" tileheight="2">${inner}</map>`;
const tsx = (inner, more = '') =>
  `<tileset ${more} name="a" tilewidth="2" tileheight="2" tilecount="1" columns="1">${inner}</tileset>`;
const image = (source, more = '') => `<image source="${source}" width="2" height="2" ${more}/>`;
const sheet = (frame, meta) =>
  json({ frames: { [frame]: { frame: { x: 0, y: 0, w: 2, h: 2 } } }, meta });
const LevelAsset = assetType('level', (file) =>
  file.load(JsonAsset, new TextDecoder().decode(file.bytes)),
);

/** Gives a model's warnings, having checked that `Models` builds it. */
async function loadModel(engine: Engine, path: string) {
  await engine.get(Models).load(path);
  return (await engine.get(Assets).load(ModelAsset, path)).warnings.join();
}

/** A file for each service that loads, and for each way in which one file names another. */
export const samples: Record<string, Sample> = {
  JSON: {
    load: (engine, path) => engine.get(Assets).load(JsonAsset, path),
    name: 'a.json',
    write: () => '{ "level": 1 }',
  },
  texture: { load: by(TextureCache), name: 'a.png', write: () => png },
  'cube texture': {
    load: (engine, path) => engine.get(CubeTextures).load(Array(6).fill(path)),
    name: 'a.png',
    write: () => png,
  },
  sound: { load: by(Audio), name: 'a.wav', write: () => wav },
  WGSL: {
    load: by(Effects),
    name: 'a.wgsl',
    write: () => '@fragment fn main() -> @location(0) vec4f { return vec4f(1); }',
  },
  "game's own type": {
    load: (engine, path) => engine.get(Assets).load(LevelAsset, path),
    name: 'a.level',
    write: (reference) => reference,
    side: ['side.json', '[1, 2]'],
  },
  'glTF buffer': { load: loadModel, name: 'a.gltf', write: triangle, side: ['side.bin', corners] },
  'glTF picture': {
    load: loadModel,
    name: 'a.gltf',
    write: (uri) => triangle(dataUri(corners), { images: [{ uri }] }),
    side: picture,
    optional: true,
  },
  'OBJ library': {
    load: loadModel,
    name: 'a.obj',
    write: (library) => `mtllib ${library}\nusemtl a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n`,
    side: ['side.mtl', 'newmtl a\nKd 1 0 0\n'],
    optional: true,
  },
  '.x picture': {
    load: loadModel,
    name: 'a.x',
    write: (file) => `xof 0303txt 0032
      Mesh { 3; 0;0;0;, 1;0;0;, 0;1;0;; 1; 3;0,1,2;;
        MeshTextureCoords { 3; 0;0;, 1;0;, 0;1;; }
        MeshMaterialList { 1; 1; 0;;
          Material { 1;1;1;1;; 1; 0;0;0;; 0;0;0;; TextureFilename { "${file}"; } } } }`,
    side: picture,
    optional: true,
  },
  'font page': {
    load: by(Fonts),
    name: 'a.fnt',
    write: (file) => `info face="a" size=2
common lineHeight=2 base=2 scaleW=2 scaleH=2 pages=1
page id=0 file="${file}"
chars count=1
char id=65 x=0 y=0 width=2 height=2 xoffset=0 yoffset=0 xadvance=2 page=0 chnl=15
`,
    side: picture,
  },
  'atlas picture': {
    load: by(Atlases),
    name: 'a.json',
    write: (file) => sheet('a', { image: file }),
    side: picture,
  },
  'atlas pack': {
    load: by(Atlases),
    name: 'a.json',
    write: (file) => sheet('a', { image: dataUri(png), related_multi_packs: [file] }),
    side: ['side.json', sheet('b', { image: dataUri(png) })],
  },
  'map tileset': {
    load: by(TileMaps),
    name: 'a.tmx',
    write: (file) => tmx(`<tileset firstgid="1" source="${file}"/>`),
    side: ['side.tsx', tsx('')],
  },
  'map template': {
    load: by(TileMaps),
    name: 'a.tmx',
    write: (file) => tmx(`<objectgroup><object id="1" template="${file}"/></objectgroup>`),
    side: ['side.tx', '<template><object name="door"/></template>'],
  },
  'map picture': {
    load: by(TileMaps),
    name: 'a.tmx',
    write: (file) => tmx(tsx(image(file), 'firstgid="1"')),
    side: picture,
  },
  'map picture with a colour key': {
    load: by(TileMaps),
    name: 'a.tmx',
    write: (file) => tmx(tsx(image(file, 'trans="ff00ff"'), 'firstgid="1"')),
    side: picture,
  },
  'HLSL include': {
    load: by(Effects),
    name: 'a.fx',
    write: (file) => `#include "${file}"
      float4 Main() : COLOR { return Tint; }
      technique T { pass { PixelShader = compile ps_2_0 Main(); } }`,
    side: ['side.fxh', 'float4 Tint;'],
  },
};
