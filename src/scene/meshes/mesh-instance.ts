import { invalidArgument } from '../../errors/mortise-error.js';
import { Mesh } from '../../geometry/mesh.js';
import type { Material } from '../../interfaces/material.js';
import { checkOptionNames } from '../../errors/options.js';
import { checkFit } from './check-fit.js';

/** The settings that a new `MeshInstance` starts with. */
export interface MeshInstanceOptions {
  readonly visible?: boolean;
  /** `0xRRGGBB`, multiplied into the material's colour. Unlike a material, it breaks no batch. */
  readonly tint?: number;
  /** True at first. Only opaque and cut-out triangles do. */
  readonly castsShadows?: boolean;
  /** A bit mask, 1 at first. A camera or a ray sees it if they share a bit. */
  readonly layers?: number;
}

/** A place where an instance is drawn, which must hear when it changes. */
export interface Placement {
  readonly table: { touch(slot: number): void };
  readonly slot: number;
}

const OPTIONS = ['visible', 'tint', 'castsShadows', 'layers'];
const NOWHERE: readonly Placement[] = [];

/**
 * A component that draws a mesh at its entity. Those with one mesh and material are one draw call.
 * It needs the `meshes` module.
 *
 * @example
 * entity.add(new MeshInstance(crate, wood, { tint: 0xffe0c0 }));
 */
export class MeshInstance {
  /** @internal */
  placements = NOWHERE;
  #mesh: Mesh;
  #material: Material;
  #visible = true;
  #tint = 0xffffff;
  #castsShadows = true;
  #layers = 1;

  constructor(mesh: Mesh, material: Material, options?: MeshInstanceOptions) {
    this.#mesh = checkMeshType(mesh);
    this.#material = checkMaterialType(material);
    checkFit(mesh, material);
    if (!options) return;
    checkOptionNames('MeshInstance', options, OPTIONS);
    this.#visible = options.visible ?? true;
    this.tint = options.tint ?? 0xffffff;
    this.#castsShadows = options.castsShadows ?? true;
    this.#layers = options.layers ?? 1;
  }

  get mesh(): Mesh {
    return this.#mesh;
  }
  set mesh(mesh: Mesh) {
    this.#mesh = checkMeshType(mesh);
    this.#changed();
  }

  get material(): Material {
    return this.#material;
  }
  set material(material: Material) {
    this.#material = checkMaterialType(material);
    this.#changed();
  }

  get visible(): boolean {
    return this.#visible;
  }
  set visible(visible: boolean) {
    this.#visible = visible;
    this.#changed();
  }

  get tint(): number {
    return this.#tint;
  }
  set tint(tint: number) {
    if (typeof tint !== 'number') throw invalidArgument('A tint', 'a number, 0xRRGGBB', tint);
    this.#tint = tint;
    this.#changed();
  }

  get castsShadows(): boolean {
    return this.#castsShadows;
  }
  set castsShadows(castsShadows: boolean) {
    this.#castsShadows = castsShadows;
    this.#changed();
  }

  get layers(): number {
    return this.#layers;
  }
  set layers(layers: number) {
    this.#layers = layers;
    this.#changed();
  }

  #changed(): void {
    const { placements } = this;
    for (let at = 0; at < placements.length; at++) placements[at].table.touch(placements[at].slot);
  }
}

function checkMeshType(mesh: Mesh): Mesh {
  if (mesh instanceof Mesh) return mesh;
  throw invalidArgument("A MeshInstance's mesh", 'a Mesh, such as new Mesh(createBox())', mesh);
}

function checkMaterialType(material: Material): Material {
  if ((material as Partial<Material> | undefined)?.constants) return material;
  const rule = 'a material, such as new PbrEffect() or new ShaderMaterial(effect)';
  throw invalidArgument("A MeshInstance's material", rule, material);
}
