import { invalidArgument, unknownName } from '../errors/mortise-error.js';
import { isLinear } from '../imaging/is-linear.js';
import type { Material, MaterialPass } from '../interfaces/material.js';
import type { RenderState } from '../interfaces/render-state.js';
import type {
  ConstantParameter,
  EffectParameter,
  MaterialResource,
  ParameterValue,
  ParameterValues,
  ShaderEffect,
  Technique,
} from '../interfaces/shader-effect.js';
import type { Texture } from '../interfaces/texture.js';
import { checkResource } from './check-resource.js';
import { checkState } from './check-state.js';
import { chooseAlternative, findTechnique } from './choose-passes.js';
import { ConstantBlock, wrongShape } from './constant-block.js';

/**
 * A material of any effect.
 *
 * @example
 * const toon = wgslEffect({ name: 'toon', wgsl });
 * entity.add(new MeshInstance(mesh, new ShaderMaterial(toon, { bands: 4, ramp: texture })));
 */
export class ShaderMaterial<
  Values extends ParameterValues = ParameterValues,
  TechniqueName extends string = string,
> implements Material {
  /** @internal */
  constants!: Int32Array;
  /** @internal */
  resources!: MaterialResource[];
  /** @internal */
  protected block!: ConstantBlock;
  #variants: Record<string, number> = {};
  #technique!: Technique;
  #state: RenderState = Object.freeze({});
  #passes: readonly MaterialPass[] | undefined;

  constructor(
    readonly effect: ShaderEffect<Values, TechniqueName>,
    values: NoInfer<Partial<Values>> = {},
  ) {
    if (!(effect as Partial<ShaderEffect> | undefined)?.parameters) {
      throw invalidArgument("A material's effect", 'what wgslEffect returns', effect);
    }
    this.reset();
    this.#setAll(values);
    effect.watcher?.adopt(this);
    // So that `material.amount = 1`, which needs `set` here, fails rather than does nothing.
    if (new.target === ShaderMaterial) Object.preventExtensions(this);
  }

  get technique(): TechniqueName {
    return this.#technique.name as TechniqueName;
  }

  set technique(name: TechniqueName) {
    if (name !== this.#technique.name) this.#switchTo(name);
  }

  get state(): RenderState {
    return this.#state;
  }

  set state(state: RenderState) {
    this.#state = Object.freeze({ ...checkState(state) });
    this.#passes = undefined;
  }

  /** @internal */
  get passes(): readonly MaterialPass[] {
    return (this.#passes ??= this.#resolvePasses());
  }

  // Short enough for V8 to inline, since it would box a fraction that crossed the call.
  set<Name extends keyof Values & string>(name: Name, value: Values[Name]): this {
    const parameter = this.effect.parameters.get(name);
    if (typeof value === 'number' && value === value && isFloat(parameter)) {
      this.block.f32[parameter.offset] = value;
    } else this.#assign(name, value);
    return this;
  }

  get(name: keyof Values & string): ParameterValue {
    const parameter = this.effect.parameters.get(name) ?? this.#failUnknown(name);
    if (parameter.kind === 'constant') return this.block.read(parameter);
    if (parameter.kind !== 'variant') return this.resources[parameter.index];
    const value = this.#variants[parameter.key] as number | undefined;
    if (value === undefined || parameter.choices) return parameter.choices?.[value ?? 0];
    return typeof this.effect.defaults[name] === 'boolean' ? value !== 0 : value;
  }

  clone(): this {
    const copy = this.blank();
    copy.constants.set(this.constants);
    Object.assign(copy.resources, this.resources);
    Object.assign(copy.#variants, this.#variants);
    copy.#technique = this.#technique;
    copy.state = this.#state;
    return copy;
  }

  /** @internal Lays the material out for its effect as that is now, with the defaults. */
  reset(): void {
    const { blocks, resources, defaults } = this.effect;
    const last = blocks.at(-1);
    this.block = new ConstantBlock(last ? last.offset + last.size : 0);
    this.constants = this.block.i32;
    this.resources = resources.map(() => undefined);
    this.#variants = {};
    this.#switchTo(undefined);
    this.#setAll(defaults);
  }

  /** @internal The value of a variant that may be no parameter. */
  variant(key: string): number | undefined {
    return this.#variants[key];
  }

  /** @internal A new material of the same class and effect. */
  protected blank(): this {
    return new (this.constructor as new (effect: object) => this)(this.effect);
  }

  /**
   * The attributes that the standard vertex input must supply. It may depend only on variants.
   * @internal
   */
  protected attributesNeeded(): string[] {
    return [];
  }

  #setAll(values: object): void {
    for (const [name, value] of Object.entries(values)) this.#assign(name, value as ParameterValue);
  }

  #failUnknown(name: string): never {
    // The last name of a parameter is its shortest, and an array's first item stands for the rest.
    const names = new Map([...this.effect.parameters].map(([one, parameter]) => [parameter, one]));
    const known = [...names.values()].filter((one) => !/\[[1-9]/.test(one));
    throw unknownName(`parameter of effect "${this.effect.name}" named`, name, known);
  }

  /** In one piece on purpose: too long for V8 to inline into `set`, it leaves `set` short. */
  #assign(name: string, value: ParameterValue): void {
    const parameter = this.effect.parameters.get(name) ?? this.#failUnknown(name);
    if (parameter.kind === 'constant') {
      const { isSet } = parameter;
      if (isSet && value === undefined) return this.changeVariant(isSet, 0);
      if (this.block.write(parameter, value)) {
        return isSet ? this.changeVariant(isSet, 1) : undefined;
      }
      throw wrongShape(`"${name}" of effect "${this.effect.name}"`, parameter, value);
    }

    if (parameter.kind === 'variant') {
      const { key, choices, values } = parameter;
      const number = choices ? choices.indexOf(value as string) : Number(value);
      const isWrong = choices ? number < 0 : typeof value !== 'boolean' && !Number.isFinite(value);
      if (isWrong || values?.includes(number) === false) {
        const allowed = choices ?? values;
        const rule = allowed ? `one of ${allowed.join(', ')}` : 'a boolean or a number';
        throw invalidArgument(`"${name}" of effect "${this.effect.name}"`, rule, value);
      }
      return this.changeVariant(key, number);
    }

    const { index } = parameter;
    const { defaults, resources } = this.effect;
    const declared = parameter.kind === 'sampler' && Object.hasOwn(defaults, resources[index].name);
    const given = value === undefined && declared ? defaults[resources[index].name] : value;
    this.resources[index] = checkResource(this.effect, index, given);
    if (parameter.kind !== 'texture') return;
    const texture = value as Texture | undefined;
    const { isSet, isLinear: inLinearLight, isSigned } = resources[index];
    if (isSet) this.changeVariant(isSet, texture ? 1 : 0);
    if (isSigned) this.changeVariant(isSigned, texture?.format.endsWith('snorm') ? 1 : 0);
    if (inLinearLight) {
      this.changeVariant(inLinearLight, texture && isLinear(texture.format) ? 1 : 0);
    }
  }

  /** @internal */
  protected changeVariant(key: string, value: number): void {
    if (this.#variants[key] === value) return;
    this.#variants[key] = value;
    this.#passes = undefined;
  }

  #switchTo(name: string | undefined): void {
    this.#technique = findTechnique(this.effect, name);
    this.#passes = undefined;
  }

  #resolvePasses(): MaterialPass[] {
    const own = this.#state;
    return this.#technique.passes.map((written) => {
      const pass = chooseAlternative(this.effect, written, { ...this.#variants, ...own.constants });
      return {
        ...pass,
        needs: [
          ...this.attributesNeeded(),
          ...(pass.stream ?? pass).inputs.map(({ name }) => name),
        ],
        state: {
          blend: own.blend ?? pass.state.blend,
          depth: own.depth ?? pass.state.depth,
          cull: own.cull ?? pass.state.cull,
          frontFace: own.frontFace ?? pass.state.frontFace,
          stencilReference: own.stencilReference ?? pass.state.stencilReference,
          blendConstant: own.blendConstant ?? pass.state.blendConstant,
          writeMask: pass.fragment ? (own.writeMask ?? pass.state.writeMask) : 0,
          constants: { ...this.#variants, ...pass.state.constants, ...own.constants },
        },
      };
    });
  }
}

function isFloat(parameter: EffectParameter | undefined): parameter is ConstantParameter {
  return (
    parameter?.kind === 'constant' &&
    parameter.type === 'f32' &&
    parameter.rows * parameter.columns * parameter.count === 1 &&
    !parameter.isSet
  );
}
