import type { ModelMesh } from '../model/model.js';
import { childOf, childrenOf, type XmlElement } from '../xml/xml-element.js';
import { buildParts, type UnboundPart } from './build-parts.js';
import { nameOf, type ColladaFile } from './collada-file.js';
import { remember, SharedList } from './collections.js';
import { isDoubleSided } from './effect.js';
import type { MaterialLibrary } from './material-library.js';
import { readShape, type Shape } from './read-shape.js';
import type { Space } from './read-space.js';

export interface BoundMesh {
  readonly mesh: number;
  readonly shape: Shape;
}

/** The meshes that are placed. Those that differ only in materials share their vertices. */
export class MeshLibrary {
  readonly meshes = new SharedList<string, ModelMesh>();
  readonly #parts = new Map<Shape, UnboundPart[]>();
  readonly #bound = new Map<XmlElement, BoundMesh | undefined>();

  constructor(
    private readonly file: ColladaFile,
    private readonly space: Space,
    private readonly materials: MaterialLibrary,
  ) {}

  /** @param instance An `<instance_geometry>` or an `<instance_controller>`. */
  meshOf(instance: XmlElement): BoundMesh | undefined {
    return remember(this.#bound, instance, () => this.#bind(instance));
  }

  #bind(instance: XmlElement): BoundMesh | undefined {
    const { file } = this;
    const element = file.instanced(instance, instance.name.slice('instance_'.length));
    if (!element) return undefined;
    const shape = file.once(readShape, element);
    const unbound = remember(this.#parts, shape, () => buildParts(file, shape, this.space));
    if (unbound.length === 0) return undefined;
    file.spend(unbound.length);

    const bindings = childrenOf(
      childOf(instance, 'bind_material', 'technique_common'),
      'instance_material',
    );
    const bySymbol = new Map(
      bindings.map((binding) => [binding.attributes.get('symbol'), binding]),
    );
    const doubleSided = file.once(isDoubleSided, shape.geometry);
    const parts = unbound.map(({ data, symbol, uvSets }) => {
      // With one material, exporters grow careless about its symbol.
      const binding =
        bySymbol.get(symbol) ??
        (bindings.length === 1 && unbound.length === 1 ? bindings[0] : undefined);
      const material = binding
        ? file.followOrWarn(binding, 'target', 'material')
        : file.find(instance, symbol, 'material');
      if (symbol && !binding && !material) {
        file.warn(shape.geometry, `has no material bound to "${symbol}".`);
      }
      return { data, material: this.materials.indexOf(material, { binding, uvSets, doubleSided }) };
    });
    const key = [element.offset, ...parts.map(({ material }) => material)].join();
    const mesh = this.meshes.indexOf(key, () => ({
      name: nameOf(shape.geometry),
      parts,
      ...(shape.morph?.targets.length && { targets: shape.morph.targets.map(nameOf) }),
    }));
    return { mesh, shape };
  }
}
