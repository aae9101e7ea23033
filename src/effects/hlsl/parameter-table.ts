import type { EffectParameter } from '../../interfaces/shader-effect.js';

/** Lists parameters by name. It also finds them by semantic, in any case, and items of arrays. */
export class ParameterTable extends Map<string, EffectParameter> {
  readonly #semantics = new Map<string, EffectParameter>();
  /** So that finding one again makes no garbage. */
  readonly #found = new Map<string, EffectParameter>();

  /** Of several with one semantic, the first answers to it. */
  add(name: string, semantic: string | undefined, parameter: EffectParameter): void {
    this.set(name, parameter);
    if (semantic && !this.#semantics.has(semantic)) this.#semantics.set(semantic, parameter);
  }

  override get(name: string): EffectParameter | undefined {
    return super.get(name) ?? this.#found.get(name) ?? this.#search(name);
  }

  override has(name: string): boolean {
    return !!this.get(name);
  }

  #search(name: unknown): EffectParameter | undefined {
    if (typeof name !== 'string') return undefined;
    const parameter = this.#semantics.get(name.toUpperCase()) ?? this.#item(name);
    if (parameter) this.#found.set(name, parameter);
    return parameter;
  }

  #item(name: string): EffectParameter | undefined {
    const match = /^(.+)\[(\d+)\]$/.exec(name);
    const array = match && this.get(match[1]);
    if (!match || array?.kind !== 'constant' || array.stride === 0) return undefined;
    const index = Number(match[2]);
    if (index >= array.count) return undefined;
    return { ...array, offset: array.offset + index * array.stride, count: 1, stride: 0 };
  }
}
