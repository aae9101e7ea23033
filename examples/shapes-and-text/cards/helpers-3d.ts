import { aimAt, Camera } from 'mortise';
import type {
  Clock,
  Entity,
  Lines3D,
  RenderTarget,
  RenderTargets,
  SpriteBatch,
  System,
  World,
} from 'mortise';
import { COLORS } from '../art.js';
import type { Card, Pen } from '../card.js';

const PICTURE = { x: 8, y: 32, width: 224, height: 160 };

/** A camera circles some `Lines3D` helpers, and draws them to a texture that the card shows. */
export class Helpers3D implements Card, System {
  readonly title = 'Lines in 3D';
  private readonly target: RenderTarget;
  private readonly eye: Entity;
  private readonly spy: Entity;
  private readonly origin: Entity;
  private scale = 1;

  constructor(
    private readonly lines: Lines3D,
    private readonly batch: SpriteBatch,
    private readonly clock: Clock,
    targets: RenderTargets,
    world: World,
  ) {
    this.target = targets.create({ width: PICTURE.width, height: PICTURE.height });
    this.origin = world.create('origin');
    this.eye = world.create('eye');
    this.eye.add(new Camera({ target: this.target, fovY: 0.62, post: false }));
    this.spy = world.create('spy');
    this.spy.add(new Camera({ enabled: false, fovY: 0.6, aspect: 1.4, near: 0.4 }));
    this.spy.position.set(-1.7, 1.3, 1.5);
    aimAt(this.spy, [1, 0.4, 1]);
  }

  update(): void {
    const { lines, eye, scale } = this;
    const angle = 0.3 + this.clock.time * 0.25;
    eye.position.set(6.4 * Math.sin(angle), 3.6, 6.4 * Math.cos(angle));
    aimAt(eye, [0, 0.2, 0]);
    this.target.resize(Math.ceil(PICTURE.width * scale), Math.ceil(PICTURE.height * scale));

    const floor = { width: scale, color: 0x39427a };
    for (let at = -2; at <= 2; at += 0.5) {
      lines.line([at, 0, -2], [at, 0, 2], floor);
      lines.line([-2, 0, at], [2, 0, at], floor);
    }
    const width = 1.5 * scale;
    lines.box({ min: [-1.6, 0, -1.6], max: [-0.5, 1.1, -0.5] }, { width, color: COLORS.gold });
    lines.sphere([1.1, 0.7, -1], 0.7, { width, color: COLORS.sky });
    lines.frustum(this.spy, { far: 1.6, width, color: COLORS.violet });
    lines.axes(this.origin, { size: 1.2, width: 2.5 * scale });
  }

  draw({ scale }: Pen): void {
    this.scale = scale;
    this.batch.draw(this.target, PICTURE);
  }

  dispose(): void {
    this.target.dispose();
  }
}
