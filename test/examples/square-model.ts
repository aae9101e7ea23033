import { encodePng } from 'mortise/imaging';
import { buildHdr } from '../formats/hdr/build-hdr.js';
import { solid } from '../support/pictures.js';

interface SquareOptions {
  readonly color?: number[];
  readonly size?: number;
  readonly centre?: number[];
}

/** The files of a `.gltf`: an unlit square that faces +Z, with its colour from a texture. */
export function squareFiles({
  color = [255, 0, 0],
  size = 1,
  centre = [0, 0, 0],
}: SquareOptions = {}) {
  const corners = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, -1, 0, 1, 1, 0, -1, 1, 0];
  const data = new Uint8Array(Float32Array.of(...corners, ...Array(12).fill(0.5)).buffer);
  const floats = { bufferView: 0, componentType: 5126, count: 6 };
  const gltf = {
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_materials_unlit'],
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0, translation: centre, scale: Array(3).fill(size / 2) }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [
      {
        pbrMetallicRoughness: { baseColorTexture: { index: 0 } },
        doubleSided: true,
        extensions: { KHR_materials_unlit: {} },
      },
    ],
    textures: [{ source: 0 }],
    images: [{ uri: 'maps/flat%20colour.png' }],
    accessors: [
      { ...floats, type: 'VEC3', min: [-1, -1, 0], max: [1, 1, 0] },
      { ...floats, type: 'VEC2', byteOffset: corners.length * 4 },
    ],
    bufferViews: [{ buffer: 0, byteLength: data.length }],
    buffers: [{ uri: 'square.bin', byteLength: data.length }],
  };
  return {
    'square.gltf': new TextEncoder().encode(JSON.stringify(gltf)),
    'square.bin': data,
    'maps/flat colour.png': encodePng(solid([...color, 255], 4)),
  };
}

/** An `.hdr` of one colour, each channel from 0 to 1. */
export function plainSky(color: number[]): Uint8Array {
  const texel = [...color.map((value) => value * 128), 129];
  return buildHdr('-Y 2 +X 4', Array(8).fill(texel).flat());
}
