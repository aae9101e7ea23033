import type { Device } from '../../interfaces/device.js';
import type { EffectDescription, Effects } from '../../interfaces/effects.js';
import type { Logger } from '../../interfaces/logger.js';
import type { EffectPass, ShaderEffect } from '../../interfaces/shader-effect.js';
import { boundResources, materialLayout } from '../material-group.js';
import { checkBindings } from './check-bindings.js';
import { linkWgsl, type LinkedWgsl } from './link-wgsl.js';
import { passCode } from './pass-code.js';
import { Program } from './program.js';

/** What a kind of drawing (meshes of one layout, sprites, a full screen) offers to an effect. */
export interface EffectHost {
  /** Equal for hosts that link alike. Errors call the host by its first word. */
  readonly key: string;
  /** The declarations that an effect may use without making them. */
  readonly library: string;
  /** The library's entry point for a pass that has no vertex shader. */
  readonly vertex: string;
  /** Changes the linked code, for what a library cannot do by itself. It must move no line. */
  adapt?(linked: LinkedWgsl): string;
  /** Bind groups 0 and 1, and the vertex input. */
  describe(
    pass: EffectPass,
    used: ReadonlySet<string>,
  ): Required<Pick<EffectDescription, 'groups'>> &
    Pick<EffectDescription, 'vertexBuffers' | 'topology'>;
}

/** A pipeline for a colour target needs a fragment stage, even if its mask lets nothing through. */
const NO_COLOR = 'writeOnlyDepth';

/** The whole module of a pass, with the entry points that the library supplies if it has none. */
export function linkPass(
  effect: ShaderEffect,
  pass: EffectPass,
  host: Pick<EffectHost, 'library' | 'vertex' | 'adapt'>,
): LinkedWgsl {
  const roots = [...(pass.vertex ? [] : [host.vertex]), ...(pass.fragment ? [] : [NO_COLOR])];
  const library = `${host.library}\n@fragment fn ${NO_COLOR}() {}`;
  const linked = linkWgsl(passCode(effect, pass), library, roots);
  return { ...linked, wgsl: host.adapt?.(linked) ?? linked.wgsl };
}

/** Joins effects to the renderers that draw with them. */
export class Linker {
  /** By an effect's techniques, which a live effect replaces along with its code. */
  readonly #programs = new WeakMap<object, Map<string, Program>>();

  constructor(
    private readonly device: Device,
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
    const { techniques, watcher } = effect;
    const programs = this.#programs.get(techniques) ?? new Map<string, Program>();
    this.#programs.set(techniques, programs);
    const key = [host.key, pass.vertex, fragment, !pass.fragment, pass.wgsl].join(' ');
    let program = programs.get(key);
    if (!program) {
      const { wgsl, used } = linkPass(effect, pass, host);
      const { groups: hostGroups, ...input } = host.describe(pass, used);
      const groups = [...hostGroups, materialLayout(effect, pass)];
      checkBindings(this.device.limits, effect.name, groups);
      const linked = this.effects.create({
        ...input,
        name: effect.name,
        wgsl,
        vertex: pass.vertex ?? host.vertex,
        fragment: pass.fragment ? fragment : NO_COLOR,
        groups,
      });
      const use = host.key.split(' ')[0];
      const origin = { code: passCode(effect, pass), vertex: pass.vertex, fragment, use, watcher };
      const needs = { used, resources: boundResources(effect, pass) };
      programs.set(key, (program = new Program(linked, needs, origin, this.logger)));
    }
    return program;
  }
}
