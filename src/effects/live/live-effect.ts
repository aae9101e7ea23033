import type { EffectWatcher, ShaderEffect } from '../../interfaces/shader-effect.js';
import { ShaderMaterial } from '../shader-material.js';
import { LiveMaterials } from './live-materials.js';

/** An effect whose code can be replaced under the materials that use it. */
export interface LiveEffect extends ShaderEffect {
  /**
   * Becomes `next`, as do its materials. They keep their state, their technique and the values that
   * they were given, as far as those still fit. If the GPU then refuses the code, that is logged and
   * the code before it comes back. Call it between frames.
   */
  replace(next: ShaderEffect): void;
}

/** How many versions are kept to fall back on. */
const HISTORY = 8;

/**
 * Makes an effect that can be changed while it is in use, as hot reload and editors need.
 *
 * @example
 * const effect = liveEffect(hlslEffect({ source }));
 * const material = new ShaderMaterial(effect);
 * editor.oninput = () => effect.replace(hlslEffect({ source: editor.value }));
 */
export function liveEffect(first: ShaderEffect): LiveEffect {
  const materials = new LiveMaterials();
  let versions = [versionOf(first)];
  const live: LiveEffect = {
    ...versions[0],
    replace(next) {
      versions = [versionOf(next), ...versions].slice(0, HISTORY);
      showNewest();
    },
  };

  function versionOf(effect: ShaderEffect): ShaderEffect {
    // Throws for an effect that no material could be made of, before anything has changed.
    new ShaderMaterial(effect);
    const watcher: EffectWatcher = {
      adopt: (material) => materials.add(material as ShaderMaterial),
      refused() {
        if (versions.length === 1) return;
        versions = versions.filter((one) => one.watcher !== watcher);
        if (live.watcher === watcher) showNewest();
      },
    };
    const { name, wgsl, source, blocks, resources, parameters, defaults, globals, warnings } =
      effect;
    // A list of its own, by which its programs are told from those of other versions.
    const techniques = [...effect.techniques];
    const code = { name, wgsl, source, techniques, warnings, watcher };
    return { ...code, blocks, resources, parameters, defaults, globals };
  }

  function showNewest(): void {
    materials.carryOver(live, () => Object.assign(live, versions[0]));
  }

  return live;
}
