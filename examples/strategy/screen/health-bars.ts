import type { Camera2D, Drawer, Entity, Query, Rectangle, Shapes, World } from 'mortise';
import { Soldier, SPACING } from '../army/soldier.js';
import { INK, OVERHEAD } from './palette.js';

const WIDTH = 16;
const COLORS_BY_HEALTH = [0xff4d4d, 0xffa53d, 0xf0e04a, 0x6cf06c, 0x6cf06c];

/** A bar over each soldier in view who is wounded or selected. */
export class HealthBars implements Drawer {
  private readonly soldiers: Query<[Soldier]>;
  private view: Rectangle;
  // Filled in for each soldier, so that thousands of bars leave no garbage.
  private readonly back = { x: 0, y: 0, width: WIDTH + 2, height: 4, color: INK, depth: OVERHEAD };
  private readonly bar = { x: 0, y: 0, width: 0, height: 2, color: 0, depth: OVERHEAD };

  constructor(
    private readonly shapes: Shapes,
    private readonly camera: Camera2D,
    world: World,
  ) {
    this.soldiers = world.query(Soldier);
    this.view = camera.visible;
  }

  draw(): void {
    this.view = this.camera.visible;
    this.soldiers.forEach(this.drawBar);
  }

  private readonly drawBar = (_: Entity, { position, health, selected }: Soldier): void => {
    if (health === 1 && !selected) return;
    const { view, back, bar } = this;
    const { x, y } = position;
    if (x < view.x - SPACING || x > view.x + view.width + SPACING) return;
    if (y < view.y - SPACING || y > view.y + view.height + SPACING) return;

    bar.x = x - WIDTH / 2;
    bar.y = y - 17;
    bar.width = WIDTH * health;
    bar.color = COLORS_BY_HEALTH[Math.floor(health * 4)];
    back.x = bar.x - 1;
    back.y = bar.y - 1;
    this.shapes.rectangle(back);
    this.shapes.rectangle(bar);
  };
}
