import type { EffectHost, Linker } from '../../effects/linking/linker.js';
import { outputWgsl } from '../../effects/output.wgsl.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Material } from '../../interfaces/material.js';
import { checkNotRead, FlatPrograms } from '../materials/flat-programs.js';
import type { MaterialBinder } from '../materials/material-binder.js';
import type { BatchState } from './batch-state.js';
import { spriteEffect } from './sprite-effect.js';
import type { SpriteShading } from './sprite-shading.js';

const host: EffectHost = {
  key: 'sprite',
  vertex: 'spriteVertex',
  library: /* wgsl */ `${spriteEffect.wgsl}${outputWgsl}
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
    const passes = (material as Partial<Material>).passes;
    if (!passes) {
      throw invalidArgument("A batch's effect", 'a material: new ShaderMaterial(effect)', material);
    }
    const own = passes.at(index);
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
