import type { EffectHost, Linker } from '../../effects/linking/linker.js';
import { outputWgsl } from '../../effects/output.wgsl.js';
import { checkMaterial, checkNotRead, FlatPrograms } from '../materials/flat-programs.js';
import type { MaterialBinder } from '../materials/material-binder.js';
import type { BatchState } from './batch-state.js';
import { spriteEffect } from './sprite-effect.js';
import type { SpriteShading } from './sprite-shading.js';

// An effect may call `sourceAt` in a branch, as it may on a screen. The derivatives only pick a mip.
const spriteWgsl = spriteEffect.wgsl.replace(
  'fn sourceAt',
  '@diagnostic(off, derivative_uniformity) $&',
);

const host: EffectHost = {
  key: 'sprite',
  vertex: 'spriteVertex',
  library: /* wgsl */ `${spriteWgsl}${outputWgsl}
fn targetIsLinear() -> bool { return view.linear > 0; }
fn sourceColor(in: Varyings) -> vec4f { return sourceAt(in, in.uv); }
`,
  describe: () => ({ groups: spriteEffect.groups ?? [] }),
};

/** Draws the batches that name an effect, and leaves the rest to the plain shader. */
export class MaterialShading implements SpriteShading {
  readonly #programs: FlatPrograms;

  constructor(
    private readonly plain: SpriteShading,
    linker: Linker,
    private readonly binder: MaterialBinder,
  ) {
    this.#programs = new FlatPrograms(linker, host);
  }

  apply(pass: GPURenderPassEncoder, batch: BatchState, index: number): boolean {
    const { effect: material, target } = batch;
    if (!material) return this.plain.apply(pass, batch, index);
    checkMaterial("A batch's effect", material);
    const own = material.passes.at(index);
    if (!own) return false;
    checkNotRead(material, target);
    const { program, state } = this.#programs.get(material, own, batch.constants ?? {});
    if (program.failure) return false;
    state.blend = batch.blend ?? own.state.blend ?? 'alphaBlend';
    state.depth = batch.depth ?? own.state.depth;
    state.cull = batch.cull ?? own.state.cull;
    pass.setPipeline(program.pipeline(target, state));
    this.binder.bind(pass, program.linked, material);
    return true;
  }
}
