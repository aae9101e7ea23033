import { BasicEffect, Camera, Mesh, MeshInstance } from 'mortise';
import type { Entity, Material, Query, Script, World } from 'mortise';
import { createWireframe, Tessellator, type PatchMesh } from 'mortise/geometry';
import type { Settings } from './settings.js';

const MAX_LEVEL = 12;
/** How far the lines are moved towards the eye, as a share of the way, to lie over the faces. */
const LIFT = 0.002;
const INK = { diffuseColor: [0.01, 0.012, 0.03], alpha: 0.3 } as const;

export interface Design {
  readonly patches: PatchMesh;
  readonly material: Material;
  /** The level that it has from a metre away. */
  readonly fineness: number;
}

/** A patch surface that is cut more finely the nearer it is, and most finely on its near side. */
export class Piece implements Script {
  readonly tessellator: Tessellator;
  readonly #detail = { vector: new Float64Array(4) };
  readonly #mesh: Mesh;
  readonly #lines: MeshInstance;
  readonly #overlay: Entity;
  readonly #cameras: Query<[Camera]>;
  #linesVersion = 0;

  constructor(
    world: World,
    private readonly settings: Settings,
    private readonly entity: Entity,
    private readonly design: Design,
  ) {
    this.#cameras = world.query(Camera);
    this.tessellator = new Tessellator(design.patches, { maxLevel: MAX_LEVEL });
    this.#mesh = new Mesh(this.tessellator.mesh);
    entity.add(new MeshInstance(this.#mesh, design.material));
    const lines = new Mesh(createWireframe(this.tessellator.mesh));
    this.#lines = new MeshInstance(lines, new BasicEffect(INK), { castsShadows: false });
    this.#overlay = world.create('wireframe');
    this.#overlay.add(this.#lines);
  }

  update(): void {
    const eye = this.#cameras.first?.position;
    if (!eye) return;
    const at = this.entity.position;
    const x = eye.x - at.x;
    const y = eye.y - at.y;
    const z = eye.z - at.z;
    // The level should fall as 1 / distance. The vector is that curve's slope and value here.
    const distance = Math.max(Math.sqrt(x * x + y * y + z * z), 1);
    const level = (this.design.fineness * this.settings.detail) / distance;
    const { vector } = this.#detail;
    vector[0] = (x * level) / distance ** 2;
    vector[1] = (y * level) / distance ** 2;
    vector[2] = (z * level) / distance ** 2;
    vector[3] = level;
    if (this.tessellator.update(this.#detail)) this.#mesh.update(this.tessellator.trimmed());

    this.#overlay.position.set(at.x + x * LIFT, at.y + y * LIFT, at.z + z * LIFT);
    this.#lines.visible = this.settings.wireframe;
    if (this.#lines.visible && this.#linesVersion !== this.#mesh.version) {
      this.#lines.mesh.update(createWireframe(this.#mesh.data));
      this.#linesVersion = this.#mesh.version;
    }
  }
}
