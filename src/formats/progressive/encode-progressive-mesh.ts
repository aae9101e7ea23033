import { invalidArgument } from '../../errors/mortise-error.js';
import { ProgressiveMesh } from '../../geometry/progressive/progressive-mesh.js';
import { concatBytes } from '../concat-bytes.js';
import { crc32 } from '../png/checksums.js';
import { viewOf } from '../view-of.js';
import { HAS_MATERIALS, MAGIC, NAMES_TOPOLOGY, padded, VERSION, WIDE_INDICES } from './layout.js';

/**
 * A progressive mesh's whole range as a file, which loads far faster than it was worked out.
 *
 * @example
 * const bytes = encodeProgressiveMesh(createProgressiveMesh(mesh));
 */
export function encodeProgressiveMesh(progressive: ProgressiveMesh): Uint8Array {
  if (!(progressive instanceof ProgressiveMesh)) {
    throw invalidArgument('What encodeProgressiveMesh saves', 'a ProgressiveMesh', progressive);
  }
  const { sequence, maxFaces, maxVertices } = progressive;
  const { indices, faceMaterials, topology } = sequence.mesh;
  const attributes = Object.entries(sequence.mesh.attributes).flatMap(([name, values]) =>
    values ? [{ name: new TextEncoder().encode(name), values }] : [],
  );
  const flags =
    (indices instanceof Uint32Array ? WIDE_INDICES : 0) |
    (faceMaterials ? HAS_MATERIALS : 0) |
    (topology ? NAMES_TOPOLOGY : 0);
  const counts = [maxFaces, maxVertices, sequence.errors.length, attributes.length];
  const parts: ArrayBufferView[] = [
    Uint32Array.of(MAGIC, VERSION, 0, flags, ...counts),
    ...attributes.flatMap(({ name, values }) => [
      Uint32Array.of(name.length, values.length / (maxVertices || 1)),
      name,
      values,
    ]),
    indices,
    ...(faceMaterials ? [faceMaterials] : []),
    sequence.faceRemap,
    sequence.vertexRemap,
    sequence.parents,
    dropsOf(sequence.faceCounts),
    dropsOf(sequence.vertexCounts),
    sequence.errors,
    Uint32Array.of(0),
  ];
  const bytes = concatBytes(
    parts.flatMap(({ buffer, byteOffset, byteLength }) => [
      new Uint8Array(buffer, byteOffset, byteLength),
      new Uint8Array(padded(byteLength) - byteLength),
    ]),
  );
  const view = viewOf(bytes);
  view.setUint32(8, bytes.length, true);
  view.setUint32(bytes.length - 4, crc32(bytes.subarray(0, -4)), true);
  return bytes;
}

/** A level changes the faces round one point, which are few enough for a byte. */
function dropsOf(counts: Uint32Array): Uint8Array {
  return Uint8Array.from(counts, (count, level) => level && counts[level - 1] - count);
}
