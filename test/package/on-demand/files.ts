import { readFileSync } from 'node:fs';
import { Document, NodeIO } from '@gltf-transform/core';
import jpeg from 'jpeg-js';
import { encodeDds, encodePng } from 'mortise/imaging';
import { collada } from '../../formats/collada/build-collada.js';
import { compressedSquare } from '../../formats/gltf/compressed.js';
import { buildHdr } from '../../formats/hdr/build-hdr.js';
import { buildKtx2 } from '../../formats/ktx2/build-ktx2.js';
import { u16, u32 } from '../../formats/little-endian.js';
import { buildX, triangle } from '../../formats/x/build-x.js';

const WHITE = [255, 255, 255, 255];
const BASIS = readFileSync('test/formats/ktx2/files/etc1s-alpha.ktx2');

function slidingTriangle() {
  const document = new Document();
  const buffer = document.createBuffer();
  const floats = (type, ...values: number[]) =>
    document.createAccessor('', buffer).setType(type).setArray(Float32Array.from(values));
  const primitive = document
    .createPrimitive()
    .setAttribute('POSITION', floats('VEC3', 0, 0, 0, 1, 0, 0, 0, 1, 0));
  const node = document.createNode().setMesh(document.createMesh().addPrimitive(primitive));
  document.createScene().addChild(node);
  const sampler = document
    .createAnimationSampler()
    .setInput(floats('SCALAR', 0, 1))
    .setOutput(floats('VEC3', 0, 0, 0, 1, 0, 0));
  const channel = document
    .createAnimationChannel()
    .setTargetNode(node)
    .setTargetPath('translation')
    .setSampler(sampler);
  document.createAnimation().addSampler(sampler).addChannel(channel);
  return new NodeIO().writeBinary(document);
}

/** A file for each reader that loads on demand, and the width or the triangles that it holds. */
export async function onDemandFiles() {
  const texels = [...WHITE, ...WHITE];
  const picture = { width: 2, height: 1, data: Uint8Array.from(texels) };
  const ktx2 = (scheme) =>
    buildKtx2({ vkFormat: 37, size: [2, 1, 0, 0, 1], levels: [texels], scheme });
  const bmpHeader = [
    0x42,
    0x4d,
    ...u32(62, 0, 54, 40, 2, 1),
    ...u16(1, 32),
    ...u32(0, 8, 0, 0, 0, 0),
  ];
  const tgaHeader = [0, 0, 2, 0, 0, 0, 0, 0, ...u16(0, 0, 2, 1), 32, 8];
  const cases: [string, string | Uint8Array, number][] = [
    ['draco.glb', await compressedSquare('draco'), 2],
    ['meshopt.glb', await compressedSquare('meshopt'), 2],
    ['animated.glb', await slidingTriangle(), 1],
    ['a.dae', collada(), 1],
    ['a.x', buildX([triangle()], 'bzip0032'), 1],
    ['a.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n', 1],
    ['basis.ktx2', BASIS, BASIS.readUInt32LE(20)],
    ['zstd.ktx2', ktx2(2), 2],
    ['zlib.ktx2', ktx2(3), 2],
    ['a.dds', encodeDds(picture), 2],
    ['a.hdr', buildHdr('-Y 1 +X 2', [128, 128, 128, 129, 128, 128, 128, 129]), 2],
    ['a.bmp', Uint8Array.from([...bmpHeader, ...texels]), 2],
    ['a.tga', Uint8Array.from([...tgaHeader, ...texels]), 2],
    ['a.png', encodePng(picture), 2],
    ['a.jpg', jpeg.encode(picture).data, 2],
  ];
  return {
    inputs: Object.fromEntries(cases.map(([name, bytes]) => [name, bytes])),
    expected: {
      ...Object.fromEntries(cases.map(([name, , size]) => [name, size])),
      baked: 2,
      optimized: 12,
    },
  };
}
