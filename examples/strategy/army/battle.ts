import type { Clock, Entity, Query, System, TileMap, World } from 'mortise';
import { Soldier } from './soldier.js';

/** Shares of full health in a second. */
const WOUNDING = 0.17;
const HEALING = 0.05;
const BANNERS = { blue: 1, red: 2 };
const CONTESTED = BANNERS.blue | BANNERS.red;

/** Soldiers who share a cell of the map with an enemy are wounded, and the others heal. */
export class Battle implements System {
  readonly fallen = { blue: 0, red: 0 };
  readonly soldiers: Query<[Soldier]>;
  /** The teams in each cell. */
  private readonly banners: Uint8Array;

  constructor(
    world: World,
    private readonly clock: Clock,
    private readonly island: TileMap,
  ) {
    this.soldiers = world.query(Soldier);
    this.banners = new Uint8Array(island.width * island.height);
  }

  update(): void {
    this.banners.fill(0);
    this.soldiers.forEach(this.muster);
    this.soldiers.forEach(this.fight);
  }

  private readonly muster = (_: Entity, soldier: Soldier): void => {
    this.banners[this.cellOf(soldier)] |= BANNERS[soldier.team];
  };

  private readonly fight = (entity: Entity, soldier: Soldier): void => {
    const { delta } = this.clock;
    if (this.banners[this.cellOf(soldier)] !== CONTESTED) {
      soldier.health = Math.min(soldier.health + HEALING * delta, 1);
      return;
    }
    const frailty = 0.5 + (entity.id % 11) / 10;
    soldier.health -= WOUNDING * frailty * delta;
    if (soldier.health > 0) return;
    this.fallen[soldier.team]++;
    soldier.replace();
  };

  private cellOf({ position }: Soldier): number {
    const { width, tileWidth, tileHeight } = this.island;
    return Math.floor(position.y / tileHeight) * width + Math.floor(position.x / tileWidth);
  }
}
