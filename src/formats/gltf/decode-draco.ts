import type { DecoderModule } from 'draco3dgltf';
import { MortiseError } from '../../errors/mortise-error.js';
import { dracoCounts } from './draco-counts.js';
import { dracoExtension, extensionOf } from './extensions.js';
import type { Accessors, Decoded } from './accessors.js';
import { anyVector, componentOf } from './components.js';
import type { JsonValue } from '../json/json-value.js';

/** About what the decoder needs for a vertex or a face. */
const DECODER_BYTES_EACH = 48;

export interface DracoMesh {
  readonly triangles: Uint32Array;
  /** By glTF's names, each in its accessor's component type. */
  readonly attributes: ReadonlyMap<string, Decoded>;
}

export function decodeDraco(
  draco: DecoderModule,
  primitive: JsonValue,
  accessors: Accessors,
): DracoMesh {
  const json = extensionOf(primitive, dracoExtension);
  const { bytes } = json.get('bufferView').pick(accessors.views);
  const { budget } = accessors;
  const claimed = dracoCounts(bytes);
  budget.elements(claimed.vertices, 'vertices');
  budget.elements(claimed.faces * 3, 'corners');
  budget.bytes((claimed.vertices + claimed.faces) * DECODER_BYTES_EACH, 'Draco data');
  const decoder = new draco.Decoder();
  const buffer = new draco.DecoderBuffer();
  const mesh = new draco.Mesh();

  function copyOut(size: number, write: (size: number, pointer: number) => void): Uint8Array {
    budget.bytes(size);
    const pointer = draco._malloc(size);
    write(size, pointer);
    const copy = draco.HEAPU8.slice(pointer, pointer + size);
    draco._free(pointer);
    return copy;
  }

  function readAttribute(name: string): [string, Decoded] {
    const id = json.get('attributes').get(name);
    const accessor = accessors.json(primitive.get('attributes').get(name));
    const component = componentOf(accessor);
    const width = accessor.get('type').choice(anyVector);
    const attribute = decoder.GetAttributeByUniqueId(mesh, id.count());
    if (!Reflect.get(attribute, 'ptr') || attribute.num_components() !== width) {
      throw id.fault(`names no compressed attribute of ${width} components`);
    }
    const count = mesh.num_points();
    const type = draco[component.draco];
    const bytes = copyOut(count * width * component.size, (size, pointer) =>
      decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, type, size, pointer),
    );
    return [name, { bytes, count }];
  }

  try {
    buffer.Init(new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length), bytes.length);
    const status = decoder.DecodeBufferToMesh(buffer, mesh);
    if (!status.ok()) throw json.fault(`has damaged data (${status.error_msg()})`);
    const faces = copyOut(mesh.num_faces() * 12, (size, pointer) =>
      decoder.GetTrianglesUInt32Array(mesh, size, pointer),
    );
    const names = json.get('attributes').keys();
    const used = names.filter((name) => primitive.get('attributes').get(name).exists);
    const attributes = new Map(used.map(readAttribute));
    // Not after a failure, which may have left the decoder unusable, and ends its use anyway.
    for (const object of [mesh, buffer, decoder]) draco.destroy(object);
    return { triangles: new Uint32Array(faces.buffer), attributes };
  } catch (cause) {
    throw cause instanceof MortiseError ? cause : json.fault('has damaged data', { cause });
  }
}
