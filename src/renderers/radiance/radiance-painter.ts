import { RadianceEffect } from '../../effects/radiance/radiance-effect.js';
import type { Device } from '../../interfaces/device.js';
import type { Effect } from '../../interfaces/effects.js';
import type { Frame } from '../../interfaces/frame.js';
import type { MeshPart } from '../../interfaces/mesh-renderer.js';
import { grown } from '../../math/grown.js';
import { bindGroup } from '../bind-group.js';
import { UNIFORM_ALIGNMENT, type FrameData } from '../frame-data.js';
import { RUN_WORDS, type DrawList } from '../meshes/draw-list.js';
import type { MeshPainter } from '../meshes/mesh-painter.js';
import type { ObjectBuffer } from '../meshes/object-buffer.js';
import type { ClusterConstants, SceneBuffers } from './cluster-constants.js';
import { JOB, JOB_WORDS, ROW_BYTES, UNIFORM_ROWS } from './job.js';
import type { LoadedPlan, RelitBatch } from './relit-batch.js';
import { RelitBatches } from './relit-batches.js';
import { relitShading } from './relit-shading.js';
import type { SceneLight } from './scene-light.js';

/** In place of the first job of a run that is not relit. */
const NO_JOB = -1;

/**
 * Draws a scene's `RadianceEffect`s. Before each camera's pass the GPU works out the cluster
 * constants of every instance in view, so the CPU's work is by the run and not by the instance.
 */
export class RadiancePainter implements MeshPainter {
  readonly shading = relitShading;
  readonly #batches: RelitBatches;
  readonly #offsets = new Uint32Array(2);
  /** Beside the list's runs: where each one's jobs start in the frame's data. A draw has one job. */
  #jobs = new Int32Array(0);
  #buffers: SceneBuffers | undefined;

  constructor(
    private readonly device: Device,
    private readonly frame: Frame,
    private readonly light: SceneLight,
    private readonly constants: ClusterConstants,
  ) {
    this.#batches = new RelitBatches(device);
  }

  plan(list: DrawList, objects: ObjectBuffer): void {
    const { runs, runCount, data, drawables } = list;
    this.#batches.follow(drawables);
    if (this.#batches.needScene) this.light.gather(data);
    if (this.#jobs.length < runs.length) this.#jobs = grown(this.#jobs, runs.length);
    this.constants.rewind();
    let hasJobs = false;
    for (let at = 0; at < runCount * RUN_WORDS; at += RUN_WORDS) {
      const batch = this.#batches.byIndex[runs[at] >> 1];
      this.#jobs[at] = NO_JOB;
      if (!batch?.plan?.draws.length) continue;
      try {
        this.#jobs[at] = this.#writeJobs(batch, list, at);
        hasJobs = true;
      } catch (error) {
        drawables.report(error, batch.drawable);
      }
    }
    if (hasJobs) this.#findConstants(list, objects);
  }

  draw(pass: GPURenderPassEncoder, effect: Effect, { runs, data }: DrawList, at: number): number {
    const job = this.#jobs[at];
    if (job === NO_JOB) return 0;
    const { plan, drawable } = this.#batches.byIndex[runs[at] >> 1] as RelitBatch;
    const { draws, rows, indexBuffer, groups } = plan as LoadedPlan;
    const leaf = groups.at(effect);
    const group = (leaf.value ??= this.#drawGroup(effect, plan as LoadedPlan, data)).current;
    const { firstIndex, indexCount, baseVertex } = drawable.geometry;
    const offsets = this.#offsets;
    const count = runs[at + 2];
    if (!indexBuffer) {
      offsets[0] = job * 4;
      offsets[1] = 0;
      pass.setBindGroup(1, group, offsets, 0, 2);
      pass.drawIndexed(indexCount, count, firstIndex, baseVertex, runs[at + 1]);
      return 1;
    }
    pass.setIndexBuffer(indexBuffer.current, 'uint32');
    for (let instance = 0; instance < count; instance++) {
      const firstRow = data.ints[job + JOB.firstRow] + instance * rows;
      for (let index = 0; index < draws.length; index++) {
        const draw = draws[index];
        offsets[0] = (job + index * UNIFORM_ALIGNMENT) * 4;
        offsets[1] = (firstRow + draw.firstRow) * ROW_BYTES;
        pass.setBindGroup(1, group, offsets, 0, 2);
        pass.drawIndexed(draw.indexCount, 1, draw.firstIndex, baseVertex, runs[at + 1] + instance);
      }
    }
    return count * draws.length;
  }

  async prepare(parts: readonly MeshPart[]): Promise<void> {
    const needScene = parts.some(
      ({ material }) => material instanceof RadianceEffect && !material.light,
    );
    await Promise.all([this.constants.prepare(), needScene && this.light.prepare()]);
  }

  dispose(): void {
    this.#batches.dispose();
    this.constants.dispose();
    this.light.sky.dispose();
  }

  #writeJobs(batch: RelitBatch, { runs, data }: DrawList, at: number): number {
    const { draws, rows } = batch.plan as LoadedPlan;
    const { light } = batch.material;
    const firstRow = this.constants.reserve(rows * runs[at + 2]);
    const jobWords = draws.length * UNIFORM_ALIGNMENT;
    const first = data.reserve(jobWords + (light?.length ?? 0), UNIFORM_ALIGNMENT);
    const { ints, floats } = data;
    if (light) floats.set(light, first + jobWords);
    else this.light.describe(data, first);
    for (let draw = 0, job = first; draw < draws.length; draw++, job += UNIFORM_ALIGNMENT) {
      batch.describe(data, job, draw);
      ints[job + JOB.firstInstance] = runs[at + 1];
      ints[job + JOB.instances] = runs[at + 2];
      ints[job + JOB.ownLight] = first + jobWords;
      ints[job + JOB.ownCoefficients] = light ? light.length / 3 : 0;
      ints[job + JOB.firstRow] = firstRow;
    }
    return first;
  }

  #findConstants({ runs, runCount, data }: DrawList, objects: ObjectBuffer): void {
    const buffers = (this.#buffers ??= {
      data: data.resource,
      objects: objects.resource,
      sky: this.light.sky,
    });
    const pass = this.frame.encoder().beginComputePass();
    try {
      for (let at = 0; at < runCount * RUN_WORDS; at += RUN_WORDS) {
        if (this.#jobs[at] === NO_JOB) continue;
        const plan = this.#batches.byIndex[runs[at] >> 1]?.plan as LoadedPlan;
        this.constants.find(pass, buffers, plan, this.#jobs[at], runs[at + 2]);
      }
    } finally {
      pass.end();
    }
  }

  #drawGroup(effect: Effect, { transfer, table }: LoadedPlan, data: FrameData) {
    const constants = this.constants.resource;
    return bindGroup(this.device, effect, 1, [
      { buffer: data.resource, size: JOB_WORDS * 4 },
      { buffer: constants, size: UNIFORM_ROWS * ROW_BYTES },
      ...[constants, transfer, table].map((buffer) => ({ buffer })),
    ]);
  }
}
