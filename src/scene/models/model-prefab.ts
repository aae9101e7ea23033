import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { measureModel } from '../../formats/model/measure-model.js';
import type { Model, ModelNode, ModelTransform } from '../../formats/model/model.js';
import type { Bounds } from '../../geometry/mesh-data.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Material } from '../../interfaces/material.js';
import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import type { Prefab } from '../../interfaces/models.js';
import type { World } from '../../interfaces/world.js';
import { MeshInstance } from '../meshes/mesh-instance.js';
import type { ModelFixtures } from './model-fixtures.js';
import { ModelNodes } from './model-nodes.js';
import type { ModelTextures } from './model-textures.js';

/** What has been made from a description. */
export interface BuiltModel {
  /** The parts of each of its meshes. */
  readonly meshes: readonly (readonly MeshPart[])[];
  readonly fixtures: ModelFixtures;
  readonly textures: ModelTextures;
}

export class ModelPrefab implements Prefab {
  readonly parts: readonly MeshPart[];
  readonly materials: readonly Material[];
  #bounds: Bounds | undefined;
  #disposed = false;

  constructor(
    readonly name: string,
    readonly description: Model,
    readonly warnings: readonly string[],
    private readonly built: BuiltModel,
  ) {
    const mirrored = description.nodes.some((node) =>
      [node, ...(node.instances ?? [])].some(mirrors),
    );
    this.parts = built.meshes.flat().map((part) => ({ ...part, mirrored }));
    this.materials = [...new Set(this.parts.map(({ material }) => material))];
  }

  get bounds(): Bounds {
    return (this.#bounds ??= measureModel(this.description).bounds);
  }

  spawn(world: World, parent?: Entity): Entity {
    if (this.#disposed) {
      throw new MortiseError('disposed', `Model "${this.name}" has been disposed.`);
    }
    if (!(world as Partial<World> | undefined)?.query) {
      throw invalidArgument("spawn's first argument", "the scene's World", world);
    }
    const root = world.create(this.name);
    try {
      const nodes: Entity[] = [];
      for (const node of this.description.nodes) {
        const entity = world.create(node.name || 'node');
        entity.parent = node.parent === undefined ? root : nodes[node.parent];
        nodes.push(place(entity, node));
        this.#furnish(world, entity, node);
      }
      root.add(new ModelNodes(this, root, nodes));
      root.parent = parent;
    } catch (error) {
      root.destroy();
      throw error;
    }
    return root;
  }

  dispose(): void {
    this.#disposed = true;
    this.built.textures.dispose();
  }

  #furnish(world: World, entity: Entity, { mesh, instances, camera, light }: ModelNode): void {
    const { meshes, fixtures } = this.built;
    const makeCamera = camera === undefined ? undefined : fixtures.cameras[camera];
    const makeLight = light === undefined ? undefined : fixtures.lights[light];
    if (makeCamera) entity.add(makeCamera());
    if (makeLight) entity.add(makeLight());
    const parts = mesh === undefined ? [] : meshes[mesh];
    for (const instance of instances ?? [undefined]) {
      for (const part of parts) {
        // An entity holds one mesh, so any more go on children of its name.
        const holder = parts.length === 1 && !instance ? entity : world.create(entity.name);
        if (holder !== entity) holder.parent = entity;
        if (instance) place(holder, instance);
        holder.add(new MeshInstance(part.mesh, part.material));
      }
    }
  }
}

function mirrors({ scale }: ModelTransform): boolean {
  return scale[0] * scale[1] * scale[2] < 0;
}

function place(entity: Entity, { translation, rotation, scale }: ModelTransform): Entity {
  entity.position.set(...translation);
  entity.rotation.set(...rotation);
  entity.scale.set(...scale);
  return entity;
}
