import type { Rectangle, RenderPass, SpriteBatch, Surface } from 'mortise';
import type { Bench, Plan } from './bench.js';

/** In CSS pixels. */
const GAP = 8;

/** Shares the surface among a bench's panels, and draws them. */
export class Board implements RenderPass {
  /** Where each panel is, in the surface's pixels. It is a new array after each resize. */
  areas: readonly Rectangle[] = [];
  readonly dispose: () => void;
  private headroom = 0;

  constructor(
    private readonly surface: Surface,
    private readonly batch: SpriteBatch,
    private readonly bench: Bench,
  ) {
    this.arrange();
    this.dispose = surface.resized.subscribe(() => this.arrange());
  }

  /** Leaves this many CSS pixels free above each panel. */
  makeHeadroom(pixels: number): void {
    this.headroom = pixels;
    this.arrange();
  }

  draw(): void {
    this.bench.panels.forEach((panel, index) => panel.draw?.(this.batch, this.areas[index]));
  }

  private arrange(): void {
    const { width, height, aspect } = this.surface;
    if (width === 0 || height === 0) return;
    const stretch = (plan: Plan): number =>
      Math.abs(Math.log((aspect * plan.length) / plan[0].length));
    const plan = this.bench.plans.reduce((best, next) =>
      stretch(next) < stretch(best) ? next : best,
    );
    this.areas = this.bench.panels.map(({ camera }, index) => {
      const area = this.areaOf(plan, String(index));
      if (camera) {
        camera.viewport = {
          x: area.x / width,
          y: area.y / height,
          width: area.width / width,
          height: area.height / height,
        };
      }
      return area;
    });
  }

  private areaOf(plan: Plan, digit: string): Rectangle {
    const { width, height, pixelRatio } = this.surface;
    const gap = Math.min(GAP * pixelRatio, width / 20, height / 20);
    const headroom = Math.min(this.headroom * pixelRatio, height / 12);
    const across = (column: number): number => (column * (width - gap)) / plan[0].length;
    const down = (row: number): number => (row * (height - gap)) / plan.length;
    const rows = plan.filter((row) => row.includes(digit));
    const top = plan.indexOf(rows[0]);
    const x = Math.floor(across(rows[0].indexOf(digit)) + gap);
    const y = Math.floor(down(top) + gap + headroom);
    return {
      x,
      y,
      width: Math.ceil(across(rows[0].lastIndexOf(digit) + 1)) - x,
      height: Math.ceil(down(top + rows.length)) - y,
    };
  }
}
