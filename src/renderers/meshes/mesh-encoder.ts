import type { Effect } from '../../interfaces/effects.js';
import type { Material } from '../../interfaces/material.js';
import { bindGroup, type BindGroup } from '../bind-group.js';
import type { FrameData } from '../frame-data.js';
import { IdentityTree } from '../identity-tree.js';
import type { MaterialBinder } from '../materials/material-binder.js';
import { readsTexture } from '../materials/reads-texture.js';
import { RUN_WORDS, type DrawList } from './draw-list.js';
import type { Drawable, Drawables } from './drawables.js';
import type { Geometry } from './geometry-pool.js';
import type { Look } from './looks.js';
import type { ObjectBuffer } from './object-buffer.js';
import { NO_VERTICES } from './vertex-layout.js';
import { VIEW_WORDS, type View } from './view.js';

/** Sets bind group 1 for an effect that reads the scene's lights. */
export interface LightBinding {
  bind(pass: GPURenderPassEncoder, effect: Effect): void;
}

/** A pass that is being recorded. */
export interface MeshPassState {
  readonly pass: GPURenderPassEncoder;
  readonly view: View;
  /** Absent in a shadow pass. */
  readonly lights?: LightBinding;
  /** A texture that is being drawn to. Materials that read it are left out. */
  readonly busy?: object;
}

/** Turns a draw list into commands, setting only the state that changes. */
export class MeshEncoder {
  /** Counted until the next frame sets them back. */
  triangles = 0;
  draws = 0;
  shadowDraws = 0;
  readonly #viewGroups = new IdentityTree<BindGroup>();
  #look: Look | undefined;
  #mirrored = false;
  #material: Material | undefined;
  #buffer: GPUBuffer | undefined;

  constructor(
    readonly drawables: Drawables,
    readonly objects: ObjectBuffer,
    private readonly binder: MaterialBinder,
    readonly data: FrameData,
  ) {}

  drawList(state: MeshPassState, list: DrawList): void {
    const { runs, runCount } = list;
    const { byBatch } = this.drawables;
    this.#forget();
    for (let at = 0; at < runCount * RUN_WORDS; at += RUN_WORDS) {
      const drawable = byBatch[runs[at] >> 1] as Drawable;
      try {
        this.#drawRun(state, drawable, list, at);
      } catch (error) {
        this.#forget();
        this.drawables.report(error, drawable);
      }
    }
    this.#forget();
  }

  /** Covers the viewport with a material whose vertex shader needs only the vertex's index. */
  drawBackdrop(state: MeshPassState, material: Material): void {
    const [look] = this.drawables.looks.visible(material, NO_VERTICES);
    this.#forget();
    this.#setLook(state, look, false);
    this.binder.bind(state.pass, look.program, material);
    state.pass.draw(3);
  }

  #drawRun(state: MeshPassState, drawable: Drawable, list: DrawList, at: number): void {
    const { runs } = list;
    const { pass, view, lights, busy } = state;
    const { geometry, batch } = drawable;
    if (busy && readsTexture(batch.material, busy)) return;
    const looks = lights ? drawable.looks : this.drawables.shadowLooksOf(drawable);
    const painter = lights && drawable.painter;
    const mirrored = !!lights && view.mirrored !== ((runs[at] & 1) === 1);
    for (let index = 0; index < looks.length; index++) {
      const look = looks[index];
      if (look.program.failure) continue;
      if (look !== this.#look || mirrored !== this.#mirrored) {
        this.#setLook(state, look, mirrored, !!painter);
      }
      if (batch.material !== this.#material) this.#setMaterial(pass, look, drawable);
      const buffer = this.drawables.pool.bufferOf(geometry);
      if (look.bindings > 4) this.#setMorphs(state, look, geometry);
      if (buffer !== this.#buffer) {
        pass.setVertexBuffer(0, buffer);
        pass.setIndexBuffer(buffer, 'uint32');
        this.#buffer = buffer;
      }
      const { indexCount, firstIndex, baseVertex } = geometry;
      if (painter) {
        this.draws += painter.draw(pass, look.program.linked, list, at);
        this.#buffer = undefined;
      } else {
        pass.drawIndexed(indexCount, runs[at + 2], firstIndex, baseVertex, runs[at + 1]);
        if (lights) this.draws++;
        else this.shadowDraws++;
      }
      if (lights && geometry.layout.topology === 'triangle-list') {
        this.triangles += (indexCount / 3) * runs[at + 2];
      }
    }
  }

  #setLook(
    { pass, view, lights }: MeshPassState,
    look: Look,
    mirrored: boolean,
    painted = false,
  ): void {
    const { program, states, lit } = look;
    program.apply(pass, view.target, states[view.output][mirrored ? 1 : 0]);
    if (program !== this.#look?.program) {
      if (look.bindings <= 4) pass.setBindGroup(0, this.#viewGroup(look).current, view.offsets);
      if (lit) lights?.bind(pass, program.linked);
      else if (!painted) this.binder.bindEmpty(pass, program.linked, 1);
      this.#material = undefined;
    }
    this.#look = look;
    this.#mirrored = mirrored;
  }

  #setMaterial(pass: GPURenderPassEncoder, { program }: Look, { batch, use }: Drawable): void {
    if (use.epoch !== this.data.epoch) {
      use.captured = this.binder.capture(batch.material);
      use.epoch = this.data.epoch;
    }
    this.binder.bind(pass, program, batch.material, use.captured);
    this.#material = batch.material;
  }

  /** A mesh's morph targets lie beside its vertices, so its page is part of bind group 0. */
  #setMorphs({ pass, view }: MeshPassState, look: Look, { page }: Geometry): void {
    pass.setBindGroup(0, this.#viewGroup(look, page?.buffer).current, view.offsets);
  }

  #viewGroup({ program: { linked }, bindings }: Look, page = this.objects.resource): BindGroup {
    const buffer = this.data.resource;
    return (this.#viewGroups.at(linked).at(page).value ??= bindGroup(
      this.binder.device,
      linked,
      0,
      [
        { buffer, size: VIEW_WORDS * 4 },
        { buffer: this.objects.resource },
        { buffer },
        { buffer: this.objects.deformations.resource },
        { buffer: page },
      ].slice(0, bindings),
    ));
  }

  #forget(): void {
    this.#look = this.#material = this.#buffer = undefined;
  }
}
