import { checkOptionNames } from '../../errors/options.js';
import type { Material } from '../../interfaces/material.js';
import type { ParameterValue, ShaderEffect } from '../../interfaces/shader-effect.js';
import { ShaderMaterial } from '../shader-material.js';

/** Any of the properties of a material's class, for its constructor. */
export type StockOptions<T> = Partial<
  Omit<
    T,
    | Exclude<keyof Material, 'state'>
    | 'lights'
    | 'enableDefaultLighting'
    | 'disableSpecular'
    | 'setBoneTransforms'
    | 'resetBoneTransforms'
  >
>;

/** A material whose parameters are also its properties. */
export abstract class StockMaterial extends ShaderMaterial {
  /** @internal Gives a class an accessor for each parameter of its effect. */
  protected static expose(effect: ShaderEffect): void {
    for (const name of effect.parameters.keys()) {
      Object.defineProperty(this.prototype, name, {
        get(this: Material) {
          return this.get(name);
        },
        set(this: Material, value: ParameterValue) {
          this.set(name, value);
        },
      });
    }
  }

  /** @internal @param extras The options that are properties but not parameters. */
  protected configure(options: object, extras: readonly string[] = []): void {
    const known = [...this.effect.parameters.keys(), ...extras, 'state'];
    checkOptionNames(this.effect.name, options, known);
    for (const [name, value] of Object.entries(options) as [string, unknown][]) {
      if (value !== undefined) Reflect.set(this, name, value);
    }
  }

  /** @internal */
  protected override blank(): this {
    return new (this.constructor as new () => this)();
  }
}
