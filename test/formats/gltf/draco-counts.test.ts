import draco from 'draco3dgltf';
import { expect, it } from 'vitest';
import { dracoCounts } from '../../../src/formats/gltf/draco-counts.js';

/** A strip of 200 triangles, from Draco's own encoder. */
async function encoded(method: number): Promise<Buffer> {
  const module = await draco.createEncoderModule();
  const [mesh, builder, encoder] = [
    new module.Mesh(),
    new module.MeshBuilder(),
    new module.Encoder(),
  ];
  const corners = Array.from({ length: 200 }, (_, at) => [
    at + (at % 2),
    at + 1 - (at % 2),
    at + 2,
  ]);
  const positions = Array.from({ length: 202 }, (_, at) => [at >> 1, at % 2, 0]);
  builder.AddFacesToMesh(mesh, 200, Uint32Array.from(corners.flat()));
  builder.AddFloatAttribute(mesh, module.POSITION, 202, 3, Float32Array.from(positions.flat()));
  encoder.SetEncodingMethod(method);
  const data = new module.DracoInt8Array();
  const length = encoder.EncodeMeshToDracoBuffer(mesh, data);
  return Buffer.from(Array.from({ length }, (_, at) => data.GetValue(at)));
}

/** One attribute's metadata, and then the file's, which holds a named block. */
const METADATA = Buffer.from('\x01\0\x01\x01k\x02vv\0' + '\0\x01\x03sub\x01\x01k\x01v\0', 'latin1');

it.each([0, 1])('reads the counts of method %i, with and without metadata', async (method) => {
  const plain = await encoded(method);
  const annotated = Buffer.concat([
    plain.subarray(0, 10),
    Buffer.of(0x80),
    METADATA,
    plain.subarray(11),
  ]);
  expect(plain[8]).toBe(method);
  expect(dracoCounts(plain)).toEqual({ vertices: 202, faces: 200 });
  expect(dracoCounts(annotated)).toEqual({ vertices: 202, faces: 200 });

  const module = await draco.createDecoderModule();
  const [buffer, mesh] = [new module.DecoderBuffer(), new module.Mesh()];
  buffer.Init(new Int8Array(annotated), annotated.length);
  expect(new module.Decoder().DecodeBufferToMesh(buffer, mesh).ok()).toBe(true);
});
