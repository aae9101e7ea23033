import { srgbToLinear } from '../../math/srgb.js';
import type { DeclaredAttributes } from './read-decl-data.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

/** The texture coordinates and colours of a mesh's vertices, from its own objects or `declared`. */
export function readSurface(
  file: XFile,
  mesh: XObject,
  declared: DeclaredAttributes,
  vertexCount: number,
): Record<string, Float32Array> {
  const sets = file
    .within(mesh, 'MeshTextureCoords')
    .map((set) => readCoordinates(file, set, vertexCount));
  const uvs = [sets.at(0) ?? declared.uv0, sets.at(1) ?? declared.uv1];
  // Beside MeshTextureCoords, some writers number the declared sets from 0 again.
  if (sets.at(0)) uvs[1] ??= declared.uv0;
  if (sets.length > 2) {
    file.warn(mesh, 'has over two sets of texture coordinates. The first two are used.');
  }
  const colors = file.oneWithin(mesh, 'MeshVertexColors');
  const color = colors ? readColors(file, colors, vertexCount) : declared.color;

  const attributes: Record<string, Float32Array> = {};
  for (const [name, values] of Object.entries({ uv0: uvs[0], uv1: uvs[1], color })) {
    if (!values) continue;
    const isSound = values.every(Number.isFinite);
    if (!isSound) {
      file.warn(mesh, `has numbers in ${name} that are not finite. They are taken as 0.`);
    }
    const finite = isSound ? values : values.map((value) => (Number.isFinite(value) ? value : 0));
    attributes[name] = name === 'color' ? finite.map(toLinear) : finite;
  }
  return attributes;
}

function readCoordinates(
  file: XFile,
  object: XObject,
  vertexCount: number,
): Float32Array | undefined {
  const values = new Values(file, object);
  const count = values.count('coordinates', 2);
  if (count > 0 && count !== vertexCount) {
    throw values.fault(`has ${count} coordinates for ${vertexCount} vertices`);
  }
  const uvs = new Float32Array(values.run(count * 2));
  values.end();
  return count > 0 ? uvs : undefined;
}

/** A vertex that is not listed is white. */
function readColors(file: XFile, object: XObject, vertexCount: number): Float32Array {
  const values = new Values(file, object);
  const colors = new Float32Array(vertexCount * 4).fill(1);
  for (let left = values.count('colours', 5); left > 0; left--) {
    const first = values.index('vertex', vertexCount) * 4;
    for (let at = first; at < first + 4; at++) colors[at] = values.raw();
  }
  values.end();
  return colors;
}

function toLinear(value: number, at: number): number {
  const unit = Math.min(Math.max(value, 0), 1);
  return at % 4 === 3 ? unit : srgbToLinear(unit);
}
