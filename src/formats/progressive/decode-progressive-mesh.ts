import { checkLimit, type Limits } from '../../errors/file-limits.js';
import { codeOf, invalidArgument, messageOf, MortiseError } from '../../errors/mortise-error.js';
import type { MeshAttributes } from '../../geometry/mesh-data.js';
import { checkSequence } from '../../geometry/progressive/check-sequence.js';
import type { CollapseSequence } from '../../geometry/progressive/collapse-sequence.js';
import { ProgressiveMesh } from '../../geometry/progressive/progressive-mesh.js';
import { invalidFile } from '../invalid-file.js';
import { limitsFrom, type LimitOptions } from '../limit-options.js';
import { crc32 } from '../png/checksums.js';
import { viewOf } from '../view-of.js';
import {
  FORMAT,
  HAS_MATERIALS,
  HEADER_BYTES,
  MAGIC,
  NAMES_TOPOLOGY,
  padded,
  VERSION,
  WIDE_INDICES,
} from './layout.js';

/**
 * Reads what `encodeProgressiveMesh` wrote, at its finest detail. Throws `file-invalid` if the file
 * is damaged or cut short, `file-newer` if a later Mortise wrote it, and `limit-exceeded`.
 *
 * @example
 * const progressive = decodeProgressiveMesh(bytes);
 */
export function decodeProgressiveMesh(
  bytes: Uint8Array,
  options: LimitOptions = {},
): ProgressiveMesh {
  const limits = limitsFrom('decodeProgressiveMesh', options);
  checkEnvelope(bytes);
  const sequence = readSequence(bytes.subarray(0, -4), limits);
  try {
    checkSequence(sequence);
    return new ProgressiveMesh(sequence);
  } catch (cause) {
    if (codeOf(cause) !== 'invalid-argument') throw cause;
    throw invalidFile(FORMAT, messageOf(cause).replace(/^The (.*)\.$/, 'the $1'), { cause });
  }
}

function checkEnvelope(bytes: Uint8Array): void {
  if (!ArrayBuffer.isView(bytes)) throw invalidArgument("A file's bytes", 'a Uint8Array', bytes);
  const view = viewOf(bytes);
  if (bytes.length < 4 || view.getUint32(0, true) !== MAGIC) {
    throw invalidFile(FORMAT, 'it does not start with "MPMF"');
  }
  if (bytes.length < HEADER_BYTES + 4) throw invalidFile(FORMAT, 'it is cut short in its header');
  const version = view.getUint32(4, true);
  if (version > VERSION) {
    throw new MortiseError(
      'file-newer',
      `This ${FORMAT} file has format version ${version}, and Mortise reads up to ${VERSION}. Update Mortise.`,
    );
  }
  if (version !== VERSION) throw invalidFile(FORMAT, `its format version is ${version}`);
  const length = view.getUint32(8, true);
  if (bytes.length !== length) {
    const fault = bytes.length < length ? 'cut short' : 'too long';
    throw invalidFile(FORMAT, `it is ${fault}, with ${bytes.length} bytes instead of ${length}`);
  }
  if (view.getUint32(length - 4, true) !== crc32(bytes.subarray(0, -4))) {
    throw invalidFile(FORMAT, 'it is damaged, for its checksum does not match');
  }
}

function readSequence(bytes: Uint8Array, limits: Limits): CollapseSequence {
  checkLimit(limits, 'bytes', bytes.length + 4, 'The size of the file');
  let offset = 12;
  /** A copy, so that it is aligned and outlives the caller's bytes. */
  const take = (field: string, length: number) => {
    const start = offset;
    offset += padded(length);
    if (offset > bytes.length) throw invalidFile(FORMAT, `it ends within its ${field}`);
    return new Uint8Array(bytes.subarray(start, start + length)).buffer;
  };
  const words = (field: string, count: number) => new Uint32Array(take(field, count * 4));

  const [flags, faces, vertices, levels, attributeCount] = words('header', 5);
  if (flags > (WIDE_INDICES | HAS_MATERIALS | NAMES_TOPOLOGY)) {
    throw invalidFile(FORMAT, `its flags, ${flags}, are unknown`);
  }
  checkLimit(limits, 'elements', vertices, 'The number of vertices');
  checkLimit(limits, 'elements', faces * 3, 'The number of corners');
  checkLimit(limits, 'objects', attributeCount, 'The number of attributes');
  const attributes = new Map<string, Float32Array>();
  for (let at = 0; at < attributeCount; at++) {
    const [nameLength, size] = words('attributes', 2);
    const name = new TextDecoder('utf-8', { ignoreBOM: true }).decode(
      take('attributes', nameLength),
    );
    if (attributes.has(name)) throw invalidFile(FORMAT, `it has the attribute ${name} twice`);
    attributes.set(name, new Float32Array(take(`attribute ${name}`, vertices * size * 4)));
  }
  const sequence: CollapseSequence = {
    mesh: {
      attributes: Object.fromEntries(attributes) as MeshAttributes,
      indices:
        flags & WIDE_INDICES
          ? words('indices', faces * 3)
          : new Uint16Array(take('indices', faces * 6)),
      ...(flags & HAS_MATERIALS && { faceMaterials: words('materials', faces) }),
      ...(flags & NAMES_TOPOLOGY && { topology: 'triangles' }),
    },
    faceRemap: words('face remap', faces),
    vertexRemap: words('vertex remap', vertices),
    parents: words('parents', vertices),
    faceCounts: countsOf(faces, new Uint8Array(take('levels', levels))),
    vertexCounts: countsOf(vertices, new Uint8Array(take('levels', levels))),
    errors: new Float32Array(take('errors', levels * 4)),
  };
  if (offset < bytes.length) throw invalidFile(FORMAT, 'it is longer than its counts say');
  return sequence;
}

function countsOf(total: number, drops: Uint8Array): Uint32Array {
  const counts = new Uint32Array(drops.length);
  for (let level = 0, left = total; level < drops.length; level++) {
    left -= drops[level];
    if (left < 0) throw invalidFile(FORMAT, `its level ${level} removes more than there is`);
    counts[level] = left;
  }
  return counts;
}
