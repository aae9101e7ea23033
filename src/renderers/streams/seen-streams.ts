import { isBlended } from '../../effects/check-state.js';
import { draws } from '../../effects/streams/primitives.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Material } from '../../interfaces/material.js';
import type { StreamSource } from '../../interfaces/streams.js';
import type { Query, World } from '../../interfaces/world.js';
import { ownerOf, type Guard } from '../../scene/guard.js';
import { TINT_WORD } from '../../scene/meshes/object-records.js';
import { exactWorldMatrix } from '../../scene/world-pose.js';
import { RUN_WORDS, type DrawList } from '../meshes/draw-list.js';
import type { Drawable } from '../meshes/drawables.js';
import type { View } from '../meshes/view.js';
import { StreamDraw } from './draw-planner.js';
import { StreamInstance } from './stream-instance.js';

class EntityDraw extends StreamDraw {
  entity!: Entity;
  blended = false;
  /** How far ahead of the camera its origin is. */
  depth = NaN;
  /** Whether planning it succeeded. */
  ready = false;
}

/** What a camera sees of stream instances, and of mesh instances that need stream output. */
export class SeenStreams {
  /** The first `count`: the opaque, and then the blended from back to front. */
  readonly draws: EntityDraw[] = [];
  count = 0;
  readonly instances: Query<[StreamInstance]>;
  readonly #matrix = new Float64Array(12);
  #view!: View;

  constructor(
    world: World,
    private readonly guard: Guard,
  ) {
    this.instances = world.query(StreamInstance);
  }

  gather(view: View, { runs, runCount, drawables, data }: DrawList): void {
    const { table, byBatch } = drawables;
    this.#view = view;
    this.count = 0;
    this.instances.forEach(this.#addInstance);
    for (let at = 0; at < runCount * RUN_WORDS; at += RUN_WORDS) {
      const { streamed, batch } = byBatch[runs[at] >> 1] as Drawable;
      for (let index = 0; streamed && index < runs[at + 2]; index++) {
        const slot = data.ints[runs[at + 1] + index];
        this.#add(table.entityAt(slot), batch.mesh, batch.material, table.instanceAt(slot).tint);
      }
    }
  }

  readonly #addInstance = (entity: Entity, instance: StreamInstance): void => {
    const { visible, layers, source, material, tint } = instance;
    if (!visible || (layers & this.#view.layers) === 0) return;
    try {
      this.#add(entity, source, material, tint);
    } catch (error) {
      this.guard.report(error, instance, 'draw', ownerOf(entity));
    }
  };

  #add(entity: Entity, source: StreamSource, material: Material, tint: number): void {
    const all = this.draws;
    const first = material.passes.find(draws);
    const draw = (all[this.count] ??= new EntityDraw());
    draw.entity = entity;
    draw.source = source;
    draw.material = material;
    draw.record[TINT_WORD] = tint & 0xffffff;
    draw.blended = first !== undefined && isBlended(first.state);
    this.#place(draw);
    let at = this.count++;
    for (; at > 0 && comesBefore(draw, all[at - 1]); at--) all[at] = all[at - 1];
    all[at] = draw;
  }

  #place(draw: EntityDraw): void {
    const { position, forward, mirrored } = this.#view;
    const m = exactWorldMatrix(draw.entity, this.#matrix);
    for (let at = 0; at < 12; at++) draw.rows[at] = m[(at & 3) * 3 + (at >> 2)];
    let volume = 0;
    draw.depth = 0;
    for (let axis = 0; axis < 3; axis++) {
      const next = (axis + 1) % 3;
      const last = (axis + 2) % 3;
      volume += m[axis] * (m[3 + next] * m[6 + last] - m[3 + last] * m[6 + next]);
      draw.depth += (m[9 + axis] - position[axis]) * forward[axis];
    }
    draw.mirrored = mirrored !== volume < 0;
  }
}

function comesBefore(a: EntityDraw, b: EntityDraw): boolean {
  return b.blended && (!a.blended || a.depth > b.depth);
}
