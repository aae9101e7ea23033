import { token } from 'mortise';
import type { TileLayer, TileMap, Xy } from 'mortise';

/** How far a soldier's feet are below its position. */
export const FEET = 10;

export const Island = token<TileMap>('Island');

/** What the island means to those who stand on it. */
export class Terrain {
  readonly height: number;
  private readonly water: TileLayer;
  private readonly sand: TileLayer;
  private readonly cell = { column: 0, row: 0 };

  constructor(private readonly island: TileMap) {
    this.height = island.bounds.height;
    this.water = island.tileLayer('Water');
    this.sand = island.tileLayer('Sand');
  }

  /** Whether a soldier there has water underfoot. */
  isWater({ x, y }: Xy): boolean {
    // Whole numbers cross a call without being boxed.
    const { column, row } = this.island.worldToCell(x | 0, (y + FEET) | 0, this.cell);
    if (!this.water.getTile(column, row)) return false;
    return !this.sand.getTile(column, row)?.properties.dry;
  }
}
