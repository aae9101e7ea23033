import { isBlended } from '../../effects/check-state.js';
import { needsStreams } from '../../effects/streams/primitives.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { Material, MaterialPass } from '../../interfaces/material.js';
import type { Guard } from '../../scene/guard.js';
import type { Batch } from '../../scene/meshes/batches.js';
import { checkFit } from '../../scene/meshes/check-fit.js';
import type { MeshTable } from '../../scene/meshes/mesh-table.js';
import type { Geometry, GeometryPool } from './geometry-pool.js';
import type { Look, Looks } from './looks.js';
import type { MeshPainter, PainterSource } from './mesh-painter.js';
import type { PackedLayout } from './vertex-layout.js';

/** Where a material's constants lie in the frame's data, so that they are copied only once. */
export interface MaterialUse {
  readonly id: number;
  epoch: number;
  captured: number;
}

const NO_LOOKS: readonly Look[] = [];

/** A batch, with all that is needed to draw it. */
export class Drawable {
  /** Empty if it cannot be drawn. */
  looks = NO_LOOKS;
  /** Found when it first falls within a shadow map. */
  shadowLooks: readonly Look[] | undefined;
  blended = false;
  lit = false;
  /** Whether a guest draws it, since its material needs stream output. */
  streamed = false;
  painter: MeshPainter | undefined;
  /** What the looks were found for. */
  passes: readonly MaterialPass[] | undefined;
  layout: PackedLayout | undefined;

  constructor(
    readonly batch: Batch,
    readonly geometry: Geometry,
    readonly use: MaterialUse,
  ) {}
}

/** Keeps a `Drawable` for each batch of a scene. */
export class Drawables {
  readonly byBatch: (Drawable | undefined)[] = [];
  /** In the order that changes the least state. */
  sorted: Drawable[] = [];
  /** Whether there is a guest to draw what needs stream output. */
  hasGuest = false;
  readonly #uses = new WeakMap<Material, MaterialUse>();
  #nextId = 0;
  #inOrder = true;

  constructor(
    readonly table: MeshTable,
    readonly pool: GeometryPool,
    readonly looks: Looks,
    private readonly guard: Guard,
    readonly painters: readonly PainterSource[],
  ) {}

  refresh(): void {
    this.table.refreshToDraw();
    const batches = this.table.batches.byIndex;
    this.#replaceChanged(batches);
    for (let index = 0; index < batches.length; index++) {
      const drawable = this.byBatch[index];
      if (drawable) this.#follow(drawable);
    }
    if (!this.#inOrder) this.sorted = this.byBatch.filter((one) => !!one).sort(byState);
    this.#inOrder = true;
  }

  shadowLooksOf(drawable: Drawable): readonly Look[] {
    if (drawable.looks.length === 0) return NO_LOOKS;
    const { batch, geometry } = drawable;
    return (drawable.shadowLooks ??= this.looks.shadow(batch.material, geometry.layout));
  }

  /** Throws if the material needs stream output, and there is none. */
  isStreamed({ passes, effect }: Material): boolean {
    const streamed = passes.some(needsStreams);
    if (!streamed || this.hasGuest) return streamed;
    throw missingModule(`Effect "${effect.name}" has a geometry stage, which`, 'streams');
  }

  /** Throws if the material is drawn by a module that the game lacks. */
  painterOf({ drawnBy }: Material): MeshPainter | undefined {
    const painter = this.painters.find(({ module }) => module === drawnBy)?.painter;
    if (painter || !drawnBy) return painter;
    throw missingModule('The material', drawnBy);
  }

  visibleLooks(material: Material, layout: PackedLayout): readonly Look[] {
    return this.looks.visible(this.painterOf(material)?.shading(material) ?? material, layout);
  }

  /** Hands a fault to the `FailurePolicy`, naming an entity that has it. */
  report(error: unknown, { batch }: Drawable): void {
    const slot = this.table.drawnLanes.findIndex((lane) => lane >> 1 === batch.index);
    this.guard.report(error, batch.material, 'draw', this.table.entityAt(slot));
  }

  dispose(): void {
    for (const drawable of this.byBatch.splice(0)) {
      if (drawable) this.pool.release(drawable.geometry);
    }
  }

  /** Those that have gone let go last, so that a mesh that passes to another batch stays put. */
  #replaceChanged(batches: readonly (Batch | undefined)[]): void {
    let gone: Drawable[] | undefined;
    for (let index = 0; index < batches.length; index++) {
      const batch = batches[index];
      const old = this.byBatch.at(index);
      if (old?.batch === batch && index < this.byBatch.length) continue;
      this.#inOrder = false;
      if (old) (gone ??= []).push(old);
      this.byBatch[index] =
        batch && new Drawable(batch, this.pool.hold(batch.mesh), this.#useOf(batch));
    }
    if (gone) for (const { geometry } of gone) this.pool.release(geometry);
  }

  #useOf({ material }: Batch): MaterialUse {
    const use = this.#uses.get(material) ?? { id: this.#nextId++, epoch: -1, captured: 0 };
    this.#uses.set(material, use);
    return use;
  }

  /** Catches up with the mesh and the material. */
  #follow(drawable: Drawable): void {
    const { batch, geometry } = drawable;
    try {
      const { passes } = batch.material;
      this.pool.follow(geometry);
      if (drawable.passes === passes && drawable.layout === geometry.layout) return;
      this.#inOrder = false;
      drawable.passes = passes;
      drawable.layout = geometry.layout;
      drawable.shadowLooks = undefined;
      checkFit(batch.mesh, batch.material);
      drawable.streamed = this.isStreamed(batch.material);
      drawable.painter = this.painterOf(batch.material);
      drawable.looks = drawable.streamed
        ? NO_LOOKS
        : this.visibleLooks(batch.material, geometry.layout);
      drawable.blended = isBlended(passes[0].state);
      drawable.lit = drawable.looks.some(isLit);
    } catch (error) {
      drawable.looks = NO_LOOKS;
      drawable.painter = undefined;
      drawable.lit = drawable.streamed = false;
      if (geometry.version !== batch.mesh.version) drawable.layout = undefined;
      this.report(error, drawable);
    }
  }
}

function isLit({ lit }: Look): boolean {
  return lit;
}

function byState(a: Drawable, b: Drawable): number {
  return (a.looks.at(0)?.id ?? 0) - (b.looks.at(0)?.id ?? 0) || a.use.id - b.use.id;
}

function missingModule(subject: string, module: string): MortiseError {
  const message = `${subject} needs the ${module} module. Add it to the game's modules.`;
  return new MortiseError('unknown-name', message);
}
