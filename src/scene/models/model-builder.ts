import { PBR_MAPS } from '../../effects/pbr/pbr.wgsl.js';
import { codeOf, errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { ModelMaterial } from '../../formats/model/material.js';
import type { Model, ModelPart } from '../../formats/model/model.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { Mesh } from '../../geometry/mesh.js';
import type { Assets, LoadOptions } from '../../interfaces/assets.js';
import type { EffectFactory } from '../../interfaces/effect-factory.js';
import type { Logger } from '../../interfaces/logger.js';
import type { Material } from '../../interfaces/material.js';
import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import { ModelAsset } from '../../interfaces/model-asset.js';
import type { Models, Prefab, PrefabOptions } from '../../interfaces/models.js';
import type { TextureLoader } from '../../interfaces/texture-cache.js';
import { MeshInstance } from '../meshes/mesh-instance.js';
import { fixturesOf } from './model-fixtures.js';
import { ModelPrefab } from './model-prefab.js';
import { ModelTextures } from './model-textures.js';

export class ModelBuilder implements Models {
  constructor(
    private readonly assets: Assets,
    private readonly textures: TextureLoader,
    private readonly factory: EffectFactory,
    private readonly logger: Logger,
    private readonly relighting: { load(): Promise<void> },
  ) {}

  async load(path: string, options: LoadOptions & PrefabOptions = {}): Promise<Prefab> {
    const model = await this.assets.load(ModelAsset, path, options);
    const prefab = await this.create(model, { ...options, name: path });
    if (!options.signal?.aborted) return prefab;
    prefab.dispose();
    throw new MortiseError('cancelled', `The load of "${path}" was cancelled.`);
  }

  async create(model: Model, options: PrefabOptions & { name?: string } = {}): Promise<Prefab> {
    const { name = 'model', effectFactory = this.factory, relight = true } = options;
    const warnings = new Set(model.warnings);
    const textures = new ModelTextures(model, this.assets, this.textures, warnings);
    const materials = new Map<string, Promise<Material>>();
    const buildPart = async (part: ModelPart, label: string): Promise<MeshPart> => {
      const description = model.materials[part.material];
      const mesh = new Mesh(withUvsFor(description, part.data, warnings), { label });
      const attributes = Object.keys(mesh.data.attributes).sort();
      const key = `${part.material} ${attributes.join()}`;
      const loadMap = textures.load.bind(textures, description);
      const transfer = relight ? part.transfer : undefined;
      // A transfer fits one part, so its material is not shared.
      const making =
        (transfer ? undefined : materials.get(key)) ??
        Promise.resolve(effectFactory.create(description, { attributes, loadMap, transfer }));
      if (!transfer) materials.set(key, making);
      const [material] = await Promise.all([making, transfer && this.relighting.load()]);
      // An instance checks that the two fit, which is better known now than at the first spawn.
      return { mesh, material: new MeshInstance(mesh, material).material };
    };
    try {
      const building = model.meshes.map(({ parts, name: label }, index) =>
        Promise.all(parts.map((part) => buildPart(part, label || `mesh ${index}`))),
      );
      const meshes = await Promise.all(building);
      const fixtures = fixturesOf(model, warnings);
      textures.forgetImages();
      for (const warning of warnings) this.logger.warn(`${name}: ${warning}`);
      return new ModelPrefab(name, model, [...warnings], { meshes, fixtures, textures });
    } catch (cause) {
      textures.dispose();
      throw errorFrom(codeOf(cause) ?? 'invalid-argument', `Cannot build "${name}"`, cause);
    }
  }
}

/** Files do name UV sets that their meshes lack. Zeros show one texel, which beats no model. */
function withUvsFor(material: ModelMaterial, data: MeshData, warnings: Set<string>): MeshData {
  const attributes = { ...data.attributes };
  for (const name of PBR_MAPS) {
    const set = material[name]?.uvSet;
    if (set === undefined) continue;
    const used = set === 1 ? 'uv1' : 'uv0';
    if (set < 2 && attributes[used]) continue;
    attributes[used] ??= new Float32Array((attributes.position.length / 3) * 2);
    const why = set < 2 ? 'which a mesh lacks' : 'and only 0 and 1 are drawn';
    warnings.add(`The ${name} of material "${material.name}" uses UV set ${set}, ${why}.`);
  }
  return { ...data, attributes };
}
