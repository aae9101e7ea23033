import type { Linker } from '../../effects/linking/linker.js';
import { checkMaterial, checkNotRead, FlatPrograms } from '../materials/flat-programs.js';
import type { MaterialBinder } from '../materials/material-binder.js';
import type { BatchState } from './batch-state.js';
import { spriteHost } from './sprite-host.js';
import type { SpriteShading } from './sprite-shading.js';

/** Draws the batches that name an effect, and leaves the rest to the plain shader. */
export class MaterialShading implements SpriteShading {
  /** By the name of the batch's shader. */
  readonly #programs: Partial<Record<string, FlatPrograms>> = {};

  constructor(
    private readonly plain: SpriteShading,
    private readonly linker: Linker,
    private readonly binder: MaterialBinder,
  ) {}

  apply(pass: GPURenderPassEncoder, batch: BatchState, index: number): boolean {
    const { effect: material, target, shader } = batch;
    if (!material) return this.plain.apply(pass, batch, index);
    checkMaterial("A batch's effect", material);
    const own = material.passes.at(index);
    if (!own) return false;
    checkNotRead(material, target);
    const programs = (this.#programs[shader.name] ??= new FlatPrograms(
      this.linker,
      spriteHost(shader),
    ));
    const { program, state } = programs.get(material, own, batch.constants ?? {});
    if (program.failure) return false;
    state.blend = batch.blend ?? own.state.blend ?? 'alphaBlend';
    state.depth = batch.depth ?? (target.depthFormat && own.state.depth);
    state.cull = batch.cull ?? own.state.cull;
    program.apply(pass, target, state);
    this.binder.bind(pass, program, material);
    return true;
  }
}
