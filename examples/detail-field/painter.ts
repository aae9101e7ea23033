import { LevelOfDetail, MeshInstance } from 'mortise';
import type { Entity, Query, System, World } from 'mortise';

export const IVORY = 0xf2e2c4;
/** From the finest to the coarsest. */
export const LEVEL_TINTS = [
  0xff5a5a, 0xff9a3c, 0xffd84a, 0x8ee05a, 0x3cd6b4, 0x4aa8ff, 0x9a7cff, 0xf08ae0,
];

/** Shows which level each pawn was last drawn at. */
export class Painter implements System {
  tinted = true;
  private readonly pawns: Query<[MeshInstance, LevelOfDetail]>;

  constructor(world: World) {
    this.pawns = world.query(MeshInstance, LevelOfDetail);
  }

  beforeDraw(): void {
    this.pawns.forEach(this.paint);
  }

  private readonly paint = (_: Entity, instance: MeshInstance, { level }: LevelOfDetail): void => {
    const tint = this.tinted ? LEVEL_TINTS[level % LEVEL_TINTS.length] : IVORY;
    if (instance.tint !== tint) instance.tint = tint;
  };
}
