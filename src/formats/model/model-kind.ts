import { MortiseError } from '../../errors/mortise-error.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';

export type ModelKind = 'gltf' | 'collada' | 'x' | 'obj';

/** A name, how its files begin, and its extensions. */
type Format = readonly [name: string, start: RegExp | undefined, extensions: string];

const READABLE: Record<ModelKind, Format> = {
  gltf: ['glTF', /^(glTF|\s*\{)/, 'gltf glb'],
  x: ['DirectX .x', /^\s*xof \d{4}/, 'x'],
  collada: ['COLLADA', /^\s*(?=<)[^]*<(\w+:)?COLLADA[\s>]/, 'dae'],
  // A binary file has a zero byte long before it has such a line by chance.
  obj: ['OBJ', /^([^\0]*[\r\n])?[ \t]*(v[ \t]+[-+.\d]+[ \te]|mtllib[ \t])/, 'obj'],
};

const FOREIGN: readonly Format[] = [
  ['FBX', /^(Kaydara FBX|\s*; FBX |\s*FBXHeaderExtension:)/, 'fbx'],
  ['Blender', /^BLENDER[-_\d]/, 'blend blend1'],
  ['3ds Max', undefined, 'max'],
  ['3DS', /^MM[^]{4}.\0\n\0\0\0/, '3ds'],
  ['Maya', /^(\/\/Maya ASCII|FOR[48][^]{4,12}Maya)/, 'ma mb'],
  ['USD', /^(#usda |PXR-USDC)/, 'usd usda usdc usdz'],
  ['STL', /^\s*solid\b[^]*facet normal/, 'stl'],
  ['PLY', /^ply\s+format /, 'ply'],
  ['Alembic', /^Ogawa/, 'abc'],
  ['Cinema 4D', undefined, 'c4d'],
  ['LightWave', /^FORM[^]{4}LWO/, 'lwo lws'],
  ['SketchUp', undefined, 'skp'],
  ['VRML or X3D', /^#(VRML|X3D) /, 'wrl x3d'],
  ['3MF', undefined, '3mf'],
  ['CAD', /^ISO-10303-21/, 'step stp iges igs dxf dwg 3dm'],
  ['Quake or Doom', /^(IDP[O23]|MD5Version)/, 'md2 md3 md5mesh'],
  ['MilkShape', /^MS3D000000/, 'ms3d'],
  ['DirectX SDK mesh', undefined, 'sdkmesh cmo vbo'],
];

const FORMATS = [...FOREIGN, ...Object.values(READABLE)];
const KINDS = Object.keys(READABLE) as ModelKind[];
const HEAD_SIZE = 16384;

/** Which of the formats that Mortise reads this is: by its content, or else by its extension. */
export function modelKind(bytes: Uint8Array, path: string): ModelKind | undefined {
  const format = formatOf(bytes, path);
  return KINDS.find((kind) => READABLE[kind] === format);
}

/** Whether it is a model of any known format, even one that Mortise does not read. */
export function looksLikeModel(bytes: Uint8Array, path: string): boolean {
  return formatOf(bytes, path) !== undefined;
}

/** The error for a model that nothing at hand reads. It says what to do. */
export function unsupportedModel(bytes: Uint8Array, path: string): MortiseError {
  return new MortiseError('format-unsupported', adviceOn(formatOf(bytes, path)));
}

function adviceOn(format: Format | undefined): string {
  if (!format) return 'This is not a glTF, COLLADA, DirectX .x or OBJ model.';
  if (FOREIGN.includes(format)) {
    return `Mortise does not read ${format[0]} files. Export the model as glTF 2.0 (.glb).`;
  }
  const module = format === READABLE.gltf ? 'gltf' : 'importers';
  return `To read ${format[0]} files, add the module \`${module}\`, from 'mortise/${module}'.`;
}

function formatOf(bytes: Uint8Array, path: string): Format | undefined {
  const head = decodeLegacyText(bytes.subarray(0, HEAD_SIZE));
  const extension = /\.(\w+)([?#][^/]*)?$/.exec(path)?.[1].toLowerCase() ?? '';
  return (
    FORMATS.find(([, start]) => start?.test(head)) ??
    FORMATS.find(([, , extensions]) => extensions.split(' ').includes(extension))
  );
}
