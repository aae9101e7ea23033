import type { Camera2D, Entity, Query, Shapes, World } from 'mortise';
import { Soldier } from '../army/soldier.js';
import type { Chart } from './chart.js';
import type { Minimap } from './minimap.js';
import { CHOSEN, INK } from './palette.js';

/** At this size, one dot stands for several soldiers. */
const SOLDIERS_A_DOT = 7;
const DOT_COLORS = { blue: 0x1440e0, red: 0xd81428 };

/** Draws the minimap: the island, the armies, and what the main camera sees. */
export class MinimapView {
  private readonly soldiers: Query<[Soldier]>;
  private readonly frame = { x: 0, y: 0, width: 0, height: 0, radius: 0, color: INK };
  private readonly dot = { x: 0, y: 0, width: 0, height: 0, color: 0 };
  private readonly view = { x: 0, y: 0, width: 0, height: 0, stroke: 0 };

  constructor(
    private readonly shapes: Shapes,
    private readonly minimap: Minimap,
    private readonly chart: Chart,
    private readonly camera: Camera2D,
    world: World,
  ) {
    this.soldiers = world.query(Soldier);
  }

  draw(pixelRatio: number): void {
    const { shapes, frame, dot, view } = this;
    const small = this.minimap.camera;
    const { scissor } = small;
    const border = 4 * pixelRatio;
    frame.x = scissor.x - border;
    frame.y = scissor.y - border;
    frame.width = scissor.width + 2 * border;
    frame.height = scissor.height + 2 * border;
    frame.radius = 1.5 * border;
    shapes.rectangle(frame);
    this.chart.draw(scissor);

    dot.width = dot.height = 50 * small.zoom;
    this.soldiers.forEach(this.drawDot);

    const { visible } = this.camera;
    small.worldToScreen(visible, view);
    view.width = visible.width * small.zoom;
    view.height = visible.height * small.zoom;
    view.stroke = 1.5 * pixelRatio;
    shapes.rectangle(view);
  }

  private readonly drawDot = (entity: Entity, { position, team, selected }: Soldier): void => {
    if (entity.id % SOLDIERS_A_DOT !== 0) return;
    const { dot } = this;
    this.minimap.camera.worldToScreen(position, dot);
    dot.x -= dot.width / 2;
    dot.y -= dot.height / 2;
    dot.color = selected ? CHOSEN : DOT_COLORS[team];
    this.shapes.rectangle(dot);
  };
}
