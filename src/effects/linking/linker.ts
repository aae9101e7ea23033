import type { EffectDescription, Effects } from '../../interfaces/effects.js';
import type { Logger } from '../../interfaces/logger.js';
import type { EffectPass, ShaderEffect } from '../../interfaces/shader-effect.js';
import { materialLayout } from '../material-group.js';
import { linkWgsl } from './link-wgsl.js';
import { Program } from './program.js';

/** What a kind of drawing (meshes of one layout, sprites, a full screen) offers to an effect. */
export interface EffectHost {
  /** Equal for hosts that link alike. Errors call the host by its first word. */
  readonly key: string;
  /** The declarations that an effect may use without making them. */
  readonly library: string;
  /** The library's entry point for a pass that has no vertex shader. */
  readonly vertex: string;
  /** Bind groups 0 and 1, and the vertex input. */
  describe(
    pass: EffectPass,
    used: ReadonlySet<string>,
  ): Required<Pick<EffectDescription, 'groups'>> &
    Pick<EffectDescription, 'vertexBuffers' | 'topology'>;
}

/** Joins effects to the renderers that draw with them. */
export class Linker {
  readonly #programs = new WeakMap<ShaderEffect, Map<string, Program>>();

  constructor(
    private readonly effects: Effects,
    private readonly logger: Logger,
  ) {}

  /** @param fragment The entry point to use, or none for a pass that writes only depth. */
  link(
    effect: ShaderEffect,
    pass: EffectPass,
    host: EffectHost,
    fragment: string | undefined,
  ): Program {
    const programs = this.#programs.get(effect) ?? new Map<string, Program>();
    this.#programs.set(effect, programs);
    const key = `${host.key} ${pass.vertex ?? ''} ${fragment ?? ''}`;
    let program = programs.get(key);
    if (!program) {
      const { wgsl, used } = linkWgsl(effect, host.library, pass.vertex ? [] : [host.vertex]);
      const { groups, ...input } = host.describe(pass, used);
      const linked = this.effects.create({
        ...input,
        name: effect.name,
        wgsl,
        vertex: pass.vertex ?? host.vertex,
        fragment,
        groups: [...groups, materialLayout(effect)],
      });
      const origin = { effect, vertex: pass.vertex, fragment, use: host.key.split(' ')[0] };
      programs.set(key, (program = new Program(linked, used, origin, this.logger)));
    }
    return program;
  }
}
