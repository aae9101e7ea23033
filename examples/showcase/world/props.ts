import { Mesh, MeshInstance, PbrEffect } from 'mortise';
import type { Entity, World } from 'mortise';
import {
  createBox,
  createCone,
  createCylinder,
  createIcosphere,
  generateNormals,
} from 'mortise/geometry';
import type { MeshData } from 'mortise/geometry';

type Triple = readonly [number, number, number];

export interface Part {
  shape: keyof typeof SHAPES;
  tint: number;
  /** Its centre, in its parent's space. */
  at: Triple;
  size: Triple;
  /** Radians about the upright. */
  turn?: number;
  castsShadows?: boolean;
}

export const UP = { x: 0, y: 1, z: 0 };

const faceted = (data: MeshData): Mesh => new Mesh(generateNormals(data, { creaseAngle: 0 }));

/** Each fits a unit cube. */
export const SHAPES = {
  box: new Mesh(createBox()),
  drum: faceted(createCylinder({ segments: 10 })),
  cone: faceted(createCone({ segments: 7 })),
  blade: faceted(createCone({ segments: 3, capped: false })),
  boulder: faceted(createIcosphere({ subdivisions: 1 })),
  pebble: faceted(createIcosphere({ subdivisions: 0 })),
};

/** Builds things of tinted shapes. They share one material, so each shape is one draw call. */
export class Props {
  private readonly matte = new PbrEffect({ roughness: 0.9 });

  constructor(private readonly world: World) {}

  /** An entity with a child for each part. */
  build(name: string, place: Triple, parts: readonly Part[]): Entity {
    const root = this.world.create(name);
    root.position.set(...place);
    for (const { shape, tint, at, size, turn = 0, castsShadows = true } of parts) {
      const part = this.world.create(shape);
      part.parent = root;
      part.position.set(...at);
      part.scale.set(...size);
      part.rotation.setAxisAngle(UP, turn);
      part.add(new MeshInstance(SHAPES[shape], this.matte, { tint, castsShadows }));
    }
    return root;
  }
}
