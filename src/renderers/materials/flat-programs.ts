import type { EffectHost, Linker } from '../../effects/linking/linker.js';
import { declarationsOf, namesIn } from '../../effects/linking/declarations.js';
import type { Program } from '../../effects/linking/program.js';
import { needsStreams } from '../../effects/streams/primitives.js';
import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { Material, MaterialPass } from '../../interfaces/material.js';
import type { RenderState } from '../../interfaces/render-state.js';
import { IdentityTree } from '../identity-tree.js';
import { readsTexture } from './reads-texture.js';

export interface FlatProgram {
  readonly program: Program;
  /** The pass's own, with the host's constants. Whoever draws lays the rest of its state over it. */
  readonly state: { -readonly [Key in keyof RenderState]: RenderState[Key] };
}

/** Links materials for a host that has no meshes: sprites, or a full screen. */
export class FlatPrograms {
  readonly #known = new IdentityTree<FlatProgram>();

  constructor(
    private readonly linker: Linker,
    private readonly host: EffectHost,
  ) {}

  /** @param constants The host's, one object for each set of values. */
  get(
    material: Material,
    pass: MaterialPass,
    constants: Readonly<Record<string, number>>,
  ): FlatProgram {
    return (this.#known.at(pass).at(constants).value ??= this.#link(material, pass, constants));
  }

  #link({ effect }: Material, pass: MaterialPass, constants: object): FlatProgram {
    if (needsStreams(pass)) {
      const problem = `Effect "${effect.name}" has a geometry stage, and a ${this.host.key} cannot`;
      throw new MortiseError('invalid-argument', `${problem}. Draw it with Streams.drawAuto.`);
    }
    const vertex = declarationsOf(pass.wgsl ?? effect.wgsl).find(
      ({ name }) => name === pass.vertex,
    );
    if (pass.inputs.length > 0 || namesIn(vertex?.text ?? '').includes('Attributes')) {
      const problem = `Effect "${effect.name}" reads the attributes of a mesh, and a ${this.host.key} has none`;
      throw new MortiseError(
        'invalid-argument',
        `${problem}. Use a pass with only a fragment shader: in HLSL, leave out its VertexShader.`,
      );
    }
    return {
      program: this.linker.link(effect, pass, this.host, pass.fragment),
      state: { ...pass.state, constants: { ...pass.state.constants, ...constants } },
    };
  }
}

export function checkNotRead(material: Material, target: DrawTarget): void {
  if (!readsTexture(material, target)) return;
  const what = `A texture of effect "${material.effect.name}"`;
  throw invalidArgument(what, 'other than the target it is drawn to', `"${target.label}"`);
}

/** An effect is easily given where a material of it is wanted. */
export function checkMaterial(what: string, material: Material): void {
  if ((material as Partial<Material> | undefined)?.constants) return;
  throw invalidArgument(what, 'a material, such as new ShaderMaterial(effect)', material);
}
