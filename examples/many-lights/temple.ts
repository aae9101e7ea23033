import { linearRgb, Mesh, MeshInstance, PbrEffect } from 'mortise';
import type { Entity, Material, World } from 'mortise';
import { createBox, createCylinder, createSphere } from 'mortise/geometry';

const RADIUS = 9;
const COLUMNS = 14;
const COLUMN_HEIGHT = 5;
const SLAB = 3;
const SLABS_OUT = 8;

/** A ring of columns round a golden ball, on a paved square. Equal parts are drawn together. */
export class Temple {
  private readonly box = new Mesh(createBox());
  private readonly drum = new Mesh(createCylinder({ segments: 24 }));
  private readonly marble = new PbrEffect({ baseColor: linearRgb(0xd8d0c8), roughness: 0.6 });

  constructor(private readonly world: World) {}

  build(): void {
    this.pave();
    this.raiseAltar();
    for (let at = 0; at < COLUMNS; at++) this.raiseColumn(((at + 0.5) / COLUMNS) * 2 * Math.PI);
  }

  private pave(): void {
    const slate = new PbrEffect({ baseColor: linearRgb(0x9496a4), roughness: 0.38 });
    for (let x = -SLABS_OUT; x <= SLABS_OUT; x++) {
      for (let z = -SLABS_OUT; z <= SLABS_OUT; z++) {
        const slab = this.world.create('slab');
        const tint = (x + z) % 2 === 0 ? 0xffffff : 0xd0d0d0;
        slab.add(new MeshInstance(this.box, slate, { tint, castsShadows: false }));
        slab.position.set(x * SLAB, -0.25, z * SLAB);
        slab.scale.set(SLAB - 0.04, 0.5, SLAB - 0.04);
      }
    }
  }

  private raiseAltar(): void {
    for (let step = 0; step < 3; step++) {
      const width = 6 - step * 1.5;
      this.add(this.drum, 0.15 + step * 0.3).scale.set(width, 0.3, width);
    }
    const gold = new PbrEffect({ baseColor: linearRgb(0xffd488), metallic: 1, roughness: 0.22 });
    this.add(new Mesh(createSphere({ radius: 1.4, segments: 48, rings: 24 })), 2.3, gold);
  }

  private raiseColumn(angle: number): void {
    const parts = [
      { mesh: this.box, y: 0.2, size: [1.3, 0.4, 1.3] },
      { mesh: this.drum, y: COLUMN_HEIGHT / 2, size: [0.85, COLUMN_HEIGHT, 0.85] },
      { mesh: this.box, y: COLUMN_HEIGHT, size: [1.2, 0.3, 1.2] },
    ];
    for (const { mesh, y, size } of parts) {
      this.putOnRing(this.add(mesh, y), angle, RADIUS).scale.set(size[0], size[1], size[2]);
    }
    const half = Math.PI / COLUMNS;
    const lintel = this.add(this.box, COLUMN_HEIGHT + 0.45);
    lintel.scale.set(2 * RADIUS * Math.sin(half), 0.6, 0.9);
    this.putOnRing(lintel, angle + half, RADIUS * Math.cos(half));
  }

  private add(mesh: Mesh, height: number, material: Material = this.marble): Entity {
    const entity = this.world.create('stone');
    entity.add(new MeshInstance(mesh, material));
    entity.position.y = height;
    return entity;
  }

  private putOnRing(entity: Entity, angle: number, radius: number): Entity {
    entity.position.x = radius * Math.sin(angle);
    entity.position.z = radius * Math.cos(angle);
    entity.rotation.setAxisAngle({ x: 0, y: 1, z: 0 }, angle);
    return entity;
  }
}
