import type { Effect } from '../../interfaces/effects.js';
import type { Material } from '../../interfaces/material.js';
import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import { listToken } from '../../wiring/token.js';
import type { DrawList } from './draw-list.js';
import type { ObjectBuffer } from './object-buffer.js';

/**
 * Makes the draw calls for materials that name its module in `drawnBy`. Their meshes are culled,
 * sorted and bound as any others, and cast shadows by the material's own passes.
 */
export interface MeshPainter {
  /** What a camera draws the material with. */
  shading(material: Material): Pick<Material, 'effect' | 'passes'>;
  /** Called before each camera's pass begins. */
  plan(list: DrawList, objects: ObjectBuffer): void;
  /** Sets bind group 1 and draws the run at that word of the list. Returns how many calls it made. */
  draw(pass: GPURenderPassEncoder, effect: Effect, list: DrawList, at: number): number;
  prepare(parts: readonly MeshPart[]): Promise<void>;
}

export interface PainterSource {
  readonly module: string;
  /** Absent until its code has loaded. */
  readonly painter: MeshPainter | undefined;
}

export const MeshPainters = listToken<PainterSource>('MeshPainters');
