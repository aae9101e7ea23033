import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { ShaderMaterial } from '../shader-material.js';
import { attempt, changedValues, restoreValue, type KeptValue } from './changed-values.js';

/** What waits for a version of the effect that it fits, so that a slip in an edit loses nothing. */
interface Waiting {
  readonly values: Map<string, KeptValue>;
  technique?: string;
}

/** The materials of one effect. It keeps none of them alive. */
export class LiveMaterials {
  readonly #all = new Map<WeakRef<ShaderMaterial>, Waiting>();
  readonly #cleaner = new FinalizationRegistry<WeakRef<ShaderMaterial>>((gone) => {
    this.#all.delete(gone);
  });

  add(material: ShaderMaterial): void {
    const reference = new WeakRef(material);
    this.#all.set(reference, { values: new Map() });
    this.#cleaner.register(material, reference);
  }

  /** Takes the materials' values across a change to their effect. */
  carryOver(effect: ShaderEffect, change: () => void): void {
    const alive = [...this.#all].flatMap(([reference, waiting]) => {
      const material = reference.deref();
      return material ? { material, waiting } : [];
    });
    const fresh = new ShaderMaterial({ ...effect, watcher: undefined });
    for (const { material, waiting } of alive) {
      for (const [name, value] of changedValues(material, fresh)) waiting.values.set(name, value);
      if (material.technique !== fresh.technique) waiting.technique = material.technique;
    }
    change();
    for (const { material, waiting } of alive) restore(material, waiting);
  }
}

function restore(material: ShaderMaterial, waiting: Waiting): void {
  const { values, technique } = waiting;
  material.reset();
  for (const [name, value] of values) if (restoreValue(material, name, value)) values.delete(name);
  if (technique && attempt(() => (material.technique = technique))) waiting.technique = undefined;
}
