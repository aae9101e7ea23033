import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { measureModel } from '../../formats/model/measure-model.js';
import type { Model, ModelNode, ModelTransform } from '../../formats/model/model.js';
import type { Bounds } from '../../geometry/mesh-data.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Material } from '../../interfaces/material.js';
import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import type { Prefab } from '../../interfaces/models.js';
import type { World } from '../../interfaces/world.js';
import { Animator } from '../animation/animator.js';
import { MeshInstance } from '../meshes/mesh-instance.js';
import { Morphs } from '../skinning/morphs.js';
import { Skin } from '../skinning/skin.js';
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

/** A copy that is being spawned. */
interface Copy {
  readonly world: World;
  readonly root: Entity;
  readonly skins: readonly Skin[];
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
      }
      const skins = this.description.skins.map(
        ({ joints, inverseBindMatrices }) =>
          new Skin(
            joints.map((joint) => nodes[joint]),
            inverseBindMatrices,
          ),
      );
      this.description.nodes.forEach((node, index) => {
        this.#addFixtures(nodes[index], node);
        this.#addMeshes({ world, root, skins }, nodes[index], node);
      });
      root.add(new ModelNodes(this, root, nodes));
      if (this.description.clips.length > 0) root.add(new Animator(nodes, this.description.clips));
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

  #addFixtures(entity: Entity, { camera, light }: ModelNode): void {
    const { fixtures } = this.built;
    const makeCamera = camera === undefined ? undefined : fixtures.cameras[camera];
    const makeLight = light === undefined ? undefined : fixtures.lights[light];
    if (makeCamera) entity.add(makeCamera());
    if (makeLight) entity.add(makeLight());
  }

  #addMeshes({ world, root, skins }: Copy, entity: Entity, node: ModelNode): void {
    const { mesh, instances, weights } = node;
    if (mesh === undefined) return;
    const parts = this.built.meshes[mesh];
    const skin = node.skin === undefined ? undefined : skins[node.skin];
    const morphs =
      weights && entity.add(new Morphs(weights, this.description.meshes[mesh].targets));
    for (const instance of instances ?? [undefined]) {
      for (const part of parts) {
        // An entity holds one mesh, so any more go on children of its name. A skinned mesh lies
        // in the model's space, whatever its node does.
        const holder =
          parts.length === 1 && !instance && !skin ? entity : world.create(entity.name);
        if (holder !== entity) holder.parent = skin ? root : entity;
        if (morphs && holder !== entity) holder.add(morphs);
        if (skin) holder.add(skin);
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
