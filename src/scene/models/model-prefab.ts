import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { measureModel } from '../../formats/model/measure-model.js';
import type {
  Model,
  ModelCamera,
  ModelLight,
  ModelNode,
  ModelTransform,
} from '../../formats/model/model.js';
import type { Bounds } from '../../geometry/mesh-data.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Material } from '../../interfaces/material.js';
import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import type { Prefab } from '../../interfaces/models.js';
import type { World } from '../../interfaces/world.js';
import { Camera } from '../cameras/camera.js';
import { DirectionalLight, PointLight, SpotLight } from '../lights.js';
import { MeshInstance } from '../meshes/mesh-instance.js';
import { ModelNodes } from './model-nodes.js';
import type { ModelTextures } from './model-textures.js';

export class ModelPrefab implements Prefab {
  readonly parts: readonly MeshPart[];
  readonly materials: readonly Material[];
  readonly warnings: readonly string[];
  #bounds: Bounds | undefined;
  #disposed = false;

  /** @param meshes The parts of each of the description's meshes. */
  constructor(
    readonly name: string,
    readonly description: Model,
    private readonly meshes: readonly (readonly MeshPart[])[],
    private readonly textures: ModelTextures,
  ) {
    const mirrored = description.nodes.some((node) =>
      [node, ...(node.instances ?? [])].some(mirrors),
    );
    this.parts = meshes.flat().map((part) => ({ ...part, mirrored }));
    this.materials = [...new Set(this.parts.map(({ material }) => material))];
    this.warnings = [...description.warnings, ...textures.warnings];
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
      root.add(new ModelNodes(this, nodes));
      root.parent = parent;
    } catch (error) {
      root.destroy();
      throw error;
    }
    return root;
  }

  dispose(): void {
    this.#disposed = true;
    this.textures.dispose();
  }

  #furnish(world: World, entity: Entity, { mesh, instances, camera, light }: ModelNode): void {
    if (camera !== undefined) entity.add(cameraOf(this.description.cameras[camera]));
    if (light !== undefined) entity.add(lightOf(this.description.lights[light]));
    const parts = mesh === undefined ? [] : this.meshes[mesh];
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

/** Disabled, so that placing a model does not take over the view. */
function cameraOf(camera: ModelCamera): Camera {
  const { projection, near, far } = camera;
  const lens =
    camera.projection === 'perspective'
      ? { fovY: camera.fovY, aspect: camera.aspect }
      : { height: camera.height, aspect: camera.width / camera.height };
  return new Camera({ enabled: false, projection, near, far, ...lens });
}

function lightOf(light: ModelLight): object {
  const { intensity, range } = light;
  const color = [...light.color];
  if (light.type === 'spot') {
    const { innerAngle, outerAngle } = light;
    return new SpotLight({ color, intensity, range, innerAngle, outerAngle });
  }
  return light.type === 'point'
    ? new PointLight({ color, intensity, range })
    : new DirectionalLight({ color, intensity });
}
