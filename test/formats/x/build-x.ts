import { constants, deflateRawSync } from 'node:zlib';
import { readX } from '../../../src/formats/x/read-x.js';
import { MortiseError } from '../../../src/errors/mortise-error.js';

// An object's contents: a number is an integer, an array is floats, and a string is a string.
export const x = (head, ...contents) => ({ head, contents });
export const ref = (name) => ({ ref: name });

export const FORMS = ['txt ', 'bin ', 'tzip', 'bzip'].flatMap((form) => [
  `${form}0032`,
  `${form}0064`,
]);

export function toText(item) {
  if (typeof item === 'number') return `${item};`;
  if (typeof item === 'string') return `"${item}";`;
  if (Array.isArray(item)) return `${item.join(',')};`;
  if (item.ref) return `{ ${item.ref} }`;
  return `${item.head} {\n${item.contents.map(toText).join('\n')}\n}\n`;
}

const word = (value) => Buffer.from(Uint16Array.of(value).buffer);
const dword = (value) => Buffer.from(Uint32Array.of(value).buffer);
const spelt = (code, text) => [word(code), dword(Buffer.byteLength(text)), Buffer.from(text)];

function toBinary(item, Floats) {
  if (typeof item === 'number') {
    return item % 2 ? [word(3), dword(item)] : [word(6), dword(1), dword(item)];
  }
  if (typeof item === 'string') return [...spelt(2, item), word(20)];
  if (Array.isArray(item)) {
    return [word(7), dword(item.length), Buffer.from(Floats.from(item).buffer)];
  }
  if (item.ref) return [word(10), ...spelt(1, item.ref), word(11)];
  const head = item.head.split(' ').flatMap((name) => spelt(1, name));
  return [...head, word(10), ...item.contents.flatMap((each) => toBinary(each, Floats)), word(11)];
}

function mszip(body, blockSize) {
  const parts = [dword(body.length + 16)];
  for (let at = 0; at < body.length; at += blockSize) {
    const block = body.subarray(at, at + blockSize);
    const dictionary = body.subarray(Math.max(at - 32768, 0), at);
    const deflated = deflateRawSync(block, {
      level: constants.Z_BEST_COMPRESSION,
      ...(at && { dictionary }),
    });
    parts.push(word(block.length), word(deflated.length + 2), Buffer.from('CK'), deflated);
  }
  return Buffer.concat(parts);
}

/** Blocks are small, so that even a small file copies from several blocks back. */
export function buildX(objects, form = 'txt 0032', blockSize = 200) {
  const Floats = form.endsWith('64') ? Float64Array : Float32Array;
  const body = form.startsWith('t')
    ? Buffer.from(`\n${objects.map(toText).join('')}`)
    : Buffer.concat(objects.flatMap((object) => toBinary(object, Floats)));
  const packed = form.includes('zip') ? mszip(body, blockSize) : body;
  return new Uint8Array(Buffer.concat([Buffer.from(`xof 0303${form}`), packed]));
}

export const noFiles = (path) =>
  Promise.reject(new MortiseError('file-missing', `${path} is missing.`));
export const load = (...objects) => readX(buildX(objects), noFiles);
export const loadText = (text) => readX(Buffer.from(`xof 0303txt 0032\n${text}`), noFiles);

export const faces = (...polygons) => [
  polygons.length,
  ...polygons.flatMap((corners) => [corners.length, ...corners]),
];
export const moved = (dx, dy, dz) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, dx, dy, dz, 1];
export const matrix = (values) => x('FrameTransformMatrix', values);

/** At z = 1, and clockwise as Direct3D's camera sees it from −Z. */
export const triangle = (...children) =>
  x('Mesh tri', 3, [0, 0, 1, 0, 1, 1, 1, 0, 1], ...faces([0, 1, 2]), ...children);
/** Two faces. */
export const square = (...children) =>
  x(
    'Mesh square',
    4,
    [0, 0, 0, 0, 1, 0, 1, 1, 0, 1, 0, 0],
    ...faces([0, 1, 2], [0, 2, 3]),
    ...children,
  );
export const material = (name, color, ...children) =>
  x(`Material ${name}`.trim(), color, [30], [1, 1, 1], [0, 0, 0], ...children);
export const skinWeights = (bone, vertices, weights, offset = moved(0, 0, 0)) =>
  x('SkinWeights', bone, vertices.length, ...vertices, weights, offset);
export const keys = (type, ...list) =>
  x(
    'AnimationKey',
    type,
    list.length,
    ...list.flatMap(([tick, value]) => [tick, value.length, value]),
  );
export const animation = (frame, ...children) => x('Animation', ref(frame), ...children);

/** Something of everything, in numbers that 32 bits hold exactly. */
export const SAMPLER = [
  x('AnimTicksPerSecond', 10),
  material('red', [1, 0, 0, 1], x('TextureFilename', 'skin.png')),
  x(
    'Frame root',
    matrix(moved(1, 2, 3)),
    x('Frame bone', matrix(moved(0, 0.5, 0))),
    square(
      x('MeshNormals', 2, [0, 0, -1, 0, 1, 0], ...faces([0, 0, 0], [1, 1, 1])),
      x('MeshTextureCoords', 4, [0, 1, 0, 0, 1, 0, 1, 1]),
      x('MeshVertexColors', 1, 2, [0.5, 0, 0, 1]),
      x('DeclData', 1, 5, 0, 5, 1, 4, 1, 2, 3, 4),
      x('MeshMaterialList', 2, 2, 0, 1, ref('red'), material('', [0, 1, 0, 0.5])),
      skinWeights('bone', [1, 2], [1, 0.25], moved(-1, -2.5, -3)),
    ),
  ),
  x(
    'AnimationSet wave',
    animation('bone', keys(0, [0, [1, 0, 0, 0]], [20, [0, 1, 0, 0]]), keys(2, [5, [1, 2, 3]])),
    animation('root', keys(4, [0, moved(1, 2, 3)], [20, moved(4, 5, 6)])),
  ),
];

/** An attribute at each corner of a part, to five places. */
export function corners({ data }, name) {
  const values = data.attributes[name];
  const size = values.length / (data.attributes.position.length / 3);
  return Array.from(data.indices, (vertex) =>
    rounded(values.subarray(vertex * size, (vertex + 1) * size)),
  );
}

export const rounded = (values) => Array.from(values, (value) => Math.round(value * 1e5) / 1e5 + 0);
