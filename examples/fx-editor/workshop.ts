import { MeshInstance, MortiseError, ShaderMaterial } from 'mortise';
import type { MeshRenderer, ParameterValue, ShaderEffect } from 'mortise';
import { hlslEffect } from 'mortise/hlsl';
import type { Exhibit } from './exhibit.js';
import { problemAt, problemOf } from './problems.js';
import type { Problem } from './problems.js';

export interface Outcome {
  /** If not, the last good effect is still running. */
  readonly shown: boolean;
  readonly problems: readonly Problem[];
}

/** Compiles edits, and lets only those that can be drawn reach the exhibit. */
export class Workshop {
  private edits = 0;

  constructor(
    private readonly exhibit: Exhibit,
    private readonly renderer: MeshRenderer,
  ) {}

  /** Gives undefined if a later edit has overtaken this one. */
  async edit(source: string): Promise<Outcome | undefined> {
    const edit = ++this.edits;
    const problems: Problem[] = [];
    try {
      const effect = hlslEffect({ source });
      problems.push(...remarksOn(effect));
      const { techniques } = effect;
      if (techniques.length > 0 && techniques.every((one) => one.unsupported)) {
        return { shown: false, problems };
      }
      await this.rehearse(effect);
      if (edit !== this.edits) return undefined;
      this.show(effect);
      return { shown: true, problems };
    } catch (error) {
      if (edit !== this.edits) return undefined;
      return { shown: false, problems: [problemOf(error), ...problems] };
    }
  }

  /** Leaves the value as it was if no shader that the model can be drawn with goes with the new one. */
  set(name: string, value: ParameterValue): void {
    const { material, instance } = this.exhibit;
    try {
      new MeshInstance(instance.mesh, material.clone().set(name, value));
    } catch (error) {
      if (error instanceof MortiseError) return;
      throw error;
    }
    material.set(name, value);
  }

  /** Good HLSL may still want an attribute that the model lacks, or more than the GPU has. */
  private rehearse(effect: ShaderEffect): Promise<void> {
    // Only a texture of colours has a default.
    const wanting = effect.resources.find(
      ({ layout }) => layout.buffer ?? (layout.texture?.sampleType ?? 'float') !== 'float',
    );
    if (wanting) throw new Error(`The editor has only colour textures to give "${wanting.name}".`);

    const { mesh } = this.exhibit.instance;
    const usable = effect.techniques.filter((one) => !one.unsupported);
    const parts = usable.map(({ name }) => {
      const material = new ShaderMaterial(effect);
      material.technique = name;
      return { mesh, material };
    });
    return this.renderer.prepare(parts);
  }

  /** A value that a control has set outlasts edits, except an edit to that very value. */
  private show(effect: ShaderEffect): void {
    const { material } = this.exhibit;
    const before = material.effect.defaults;
    this.exhibit.replace(effect);
    for (const [name, value] of Object.entries(effect.defaults)) {
      if (JSON.stringify(value) !== JSON.stringify(before[name])) material.set(name, value);
    }
  }
}

function remarksOn({ techniques, warnings = [] }: ShaderEffect): Problem[] {
  const severity = techniques.some((one) => !one.unsupported) ? 'note' : 'error';
  return [
    ...warnings.map((warning) => problemAt('warning', warning)),
    ...techniques.flatMap(({ unsupported }) =>
      unsupported ? problemAt(severity, unsupported) : [],
    ),
  ];
}
