import { Document, NodeIO } from '@gltf-transform/core';
import { quat } from 'wgpu-matrix';
import { rgba } from './paints.js';

const linear = (color) => rgba(color).map((value) => Number((value ** 2.2).toFixed(4)));

/** A glTF model, put together from meshes as `lathe` makes them. */
export class ModelFile {
  #document = new Document();
  #buffer = this.#document.createBuffer();
  #scene = this.#document.createScene();

  material(name, color, { metallic = 0, roughness = 0.4, glow = 0x000000 } = {}) {
    return this.#document
      .createMaterial(name)
      .setBaseColorFactor(linear(color))
      .setMetallicFactor(metallic)
      .setRoughnessFactor(roughness)
      .setEmissiveFactor(linear(glow).slice(0, 3));
  }

  /** Adds a mesh once for each pose. A pose's `turn` is radians about Z, then X, then Y. */
  add(name, { positions, normals, indices }, material, ...poses) {
    const document = this.#document;
    const accessor = (type, array) =>
      document.createAccessor().setType(type).setArray(array).setBuffer(this.#buffer);
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', accessor('VEC3', Float32Array.from(positions)))
      .setAttribute('NORMAL', accessor('VEC3', Float32Array.from(normals)))
      .setIndices(accessor('SCALAR', Uint16Array.from(indices)))
      .setMaterial(material);
    const mesh = document.createMesh(name).addPrimitive(primitive);
    for (const { at = [0, 0, 0], turn = [0, 0, 0], scale = [1, 1, 1] } of poses.length
      ? poses
      : [{}]) {
      const node = document.createNode(name).setMesh(mesh).setScale(scale);
      node.setTranslation(at.map(Math.fround)).setRotation([...quat.fromEuler(...turn, 'yxz')]);
      this.#scene.addChild(node);
    }
    return this;
  }

  glb() {
    const root = this.#document.getRoot().setDefaultScene(this.#scene);
    // The library's own name has its version in it, which would change the file.
    root.getAsset().generator = 'Mortise';
    return new NodeIO().writeBinary(this.#document);
  }
}
