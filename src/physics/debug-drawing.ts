import type { Drawer } from '../interfaces/drawer.js';
import type { Lines3D } from '../interfaces/lines-3d.js';
import type { PhysicsDebug } from '../interfaces/physics.js';
import type { Shapes } from '../interfaces/shapes.js';
import type { System } from '../interfaces/system.js';

interface Outlined {
  outlines(): { vertices: Float32Array; colors: Float32Array };
}

/** In front of any sprite that a game is likely to have. */
const DEPTH = -1e6;

export class DebugDrawing3D implements PhysicsDebug, System {
  visible = true;

  constructor(
    private readonly simulation: Outlined,
    private readonly lines: Lines3D,
  ) {}

  beforeDraw(): void {
    if (!this.visible) return;
    const { vertices, colors } = this.simulation.outlines();
    for (let line = 0, at = 0; at < vertices.length; line++, at += 6) {
      const color = colorOf(colors, line);
      this.lines.line(vertices.subarray(at, at + 3), vertices.subarray(at + 3, at + 6), {
        color,
        depthTest: false,
      });
    }
  }
}

export class DebugDrawing2D implements PhysicsDebug, Drawer {
  visible = true;

  constructor(
    private readonly simulation: Outlined,
    private readonly shapes: Shapes,
  ) {}

  draw(): void {
    if (!this.visible) return;
    const { vertices, colors } = this.simulation.outlines();
    for (let line = 0, at = 0; at < vertices.length; line++, at += 4) {
      const [x1, y1, x2, y2] = vertices.subarray(at, at + 4);
      this.shapes.line({ x1, y1, x2, y2, color: colorOf(colors, line), depth: DEPTH });
    }
  }
}

/** Rapier's hue, which tells the kinds of body apart, at full brightness. */
function colorOf(colors: Float32Array, line: number): number {
  const [red, green, blue] = colors.subarray(line * 8, line * 8 + 3);
  const gain = 255 / Math.max(red, green, blue, 1e-6);
  return (Math.round(red * gain) << 16) | (Math.round(green * gain) << 8) | Math.round(blue * gain);
}
