import { fromClassic, plainMap } from '../model/classic-material.js';
import type { ModelMaterial } from '../model/material.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

/** The materials that faces use, and the paths of their textures, each listed once. */
export class MaterialTable {
  readonly materials: ModelMaterial[] = [];
  readonly #file: XFile;
  readonly #indices = new Map<XObject | undefined, number>();
  readonly #images = new Map<string, number>();

  constructor(file: XFile) {
    this.#file = file;
  }

  get imagePaths(): string[] {
    return [...this.#images.keys()];
  }

  /** With no object, it is plain white. */
  indexOf(object: XObject | undefined): number {
    let index = this.#indices.get(object);
    if (index === undefined) {
      index = this.materials.push(object ? this.#read(object) : fromClassic({ name: '' })) - 1;
      this.#indices.set(object, index);
    }
    return index;
  }

  #read(object: XObject): ModelMaterial {
    const values = new Values(this.#file, object);
    const diffuse = values.floats(3);
    const alpha = values.float();
    // Direct3D ignores alpha unless asked to blend, so some exporters leave it at 0.
    if (alpha === 0) this.#file.warn(object, 'has an alpha of 0, and is taken as opaque.');
    const material = fromClassic({
      name: object.name,
      diffuse,
      opacity: alpha || 1,
      shininess: values.float(),
      specular: values.floats(3),
      emissive: values.floats(3),
      diffuseMap: this.#readMap(object),
    });
    values.end();
    // In Direct3D's fixed pipeline, the texture scales the glow too.
    const glows = material.emissive.some((value) => value > 0);
    return glows ? { ...material, emissiveMap: material.baseColorMap } : material;
  }

  #readMap(object: XObject): ModelMaterial['baseColorMap'] {
    const path = this.#file.oneWithin(object, 'TextureFilename')?.strings.at(0)?.trim();
    if (!path) return undefined;
    const image = this.#images.get(path) ?? this.#images.size;
    this.#images.set(path, image);
    return plainMap(image);
  }
}
