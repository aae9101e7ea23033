import { fromClassic } from '../model/classic-material.js';
import type { ModelMaterial } from '../model/material.js';
import { childrenOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { SharedList } from './collections.js';
import { Effect } from './effect.js';
import { imageOf, readMap } from './read-map.js';
import { readMaterial } from './read-material.js';

/** What a part of a mesh changes about its material. */
interface MaterialUse {
  /** Its `<instance_material>`. */
  readonly binding?: XmlElement;
  readonly uvSets: readonly number[];
  readonly doubleSided: boolean;
}

/** The materials that are used, and the images that they use. */
export class MaterialLibrary {
  readonly materials = new SharedList<string, ModelMaterial>();
  readonly images = new SharedList<XmlElement, XmlElement>();

  constructor(private readonly file: ColladaFile) {}

  indexOf(element: XmlElement | undefined, use: MaterialUse): number {
    const uvSets = boundUvSets(use);
    this.file.spend(use.binding?.children.length ?? 0);
    const key = JSON.stringify([element?.offset, use.doubleSided, [...uvSets]]);
    return this.materials.indexOf(key, () => {
      const material = element ? this.#read(element, uvSets) : fromClassic({ name: '' });
      return { ...material, doubleSided: material.doubleSided || use.doubleSided };
    });
  }

  #read(element: XmlElement, uvSets: ReadonlyMap<string | undefined, number>): ModelMaterial {
    const { file } = this;
    const effect = new Effect(file, element);
    return readMaterial(file, element, effect, (texture) => {
      const image = imageOf(file, effect, texture);
      if (!image) return undefined;
      const uvSet = uvSets.get(texture.attributes.get('texcoord')) ?? 0;
      if (uvSet > 1) {
        file.warn(element, 'has a map on a UV set after the second. It uses the first.');
      }
      const map = readMap(
        file,
        effect,
        texture,
        this.images.indexOf(image, () => image),
      );
      return { ...map, uvSet: uvSet > 1 ? 0 : uvSet };
    });
  }
}

/** By the names that textures give them. The first set is left out, being the default. */
function boundUvSets({ binding, uvSets }: MaterialUse): Map<string | undefined, number> {
  const pairs = childrenOf(binding, 'bind_vertex_input').map(
    ({ attributes }) =>
      [attributes.get('semantic'), uvSets.indexOf(Number(attributes.get('input_set')))] as const,
  );
  return new Map(pairs.filter(([, uvSet]) => uvSet > 0));
}
