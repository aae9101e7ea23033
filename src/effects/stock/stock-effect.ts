import type {
  EffectParameter,
  EffectPass,
  EffectResource,
  ParameterValue,
  ShaderEffect,
} from '../../interfaces/shader-effect.js';
import { materialBinding } from '../material-group.js';

/**
 * A parameter, by its initial value. A number, or a list of 2 to 4 or (a 3×2 matrix) 6, is a member
 * of the uniform `material`. A texture comes with `…Sampler`, `…IsSet` and `…IsLinear`. The rest
 * are variants, of which a list of choices starts at the first.
 */
export type StockParameter =
  | number
  | readonly number[]
  | { readonly texture: '2d' | 'cube' }
  | boolean
  | { readonly variant: number }
  | { readonly choices: readonly string[] };

export type StockParameters = Readonly<Record<string, StockParameter>>;

export const TEXTURE = { texture: '2d' } as const;
export const CUBE = { texture: 'cube' } as const;

interface StockOptions {
  readonly name: string;
  readonly parameters: StockParameters;
  /** The code, less the declarations of the parameters. */
  readonly wgsl: string;
  /** Each technique's passes, whose entry points are `vertex` and `fragment` unless they say. */
  readonly techniques?: Readonly<Record<string, readonly Partial<EffectPass>[]>>;
}

/** Declares an effect's parameters and lays them out, so that the engine's own need no reflector. */
export function stockEffect({ name, parameters, wgsl, techniques }: StockOptions): ShaderEffect {
  const layout = new StockLayout();
  for (const entry of Object.entries(parameters)) layout.add(...entry);
  const vertex = wgsl.includes('@vertex') ? 'vertex' : undefined;
  const standard = { name, vertex, fragment: 'fragment', inputs: [], state: {} };
  return {
    name,
    wgsl: layout.declarations + wgsl,
    blocks: [{ offset: 0, size: Math.ceil(layout.words / 4) * 16 }],
    resources: layout.resources,
    parameters: layout.parameters,
    defaults: layout.defaults,
    techniques: Object.entries(techniques ?? { default: [{}] }).map(([technique, passes]) => ({
      name: technique,
      passes: passes.map((pass) => ({ ...standard, ...pass })),
    })),
  };
}

class StockLayout {
  readonly parameters = new Map<string, EffectParameter>();
  readonly defaults: Record<string, ParameterValue> = {};
  readonly resources: EffectResource[] = [];
  words = 0;
  #members = '';
  #globals = '';

  get declarations(): string {
    const uniform = `${materialBinding(0)} var<uniform> material: Constants;`;
    return `struct Constants { ${this.#members}}\n${uniform}\n${this.#globals}`;
  }

  add(name: string, initial: StockParameter): void {
    if (typeof initial === 'boolean') this.#addVariant(name, initial);
    else if (typeof initial === 'number' || 'length' in initial) this.#addConstant(name, initial);
    else if ('texture' in initial) this.#addTexture(name, initial.texture);
    else if ('variant' in initial) this.#addVariant(name, initial.variant);
    else this.#addVariant(name, initial.choices[0], initial.choices);
  }

  #addConstant(name: string, initial: number | readonly number[]): void {
    const length = typeof initial === 'number' ? 1 : initial.length;
    const [rows, columns] = length === 6 ? [2, 3] : [length, 1];
    const alignment = rows === 3 ? 4 : rows;
    const offset = Math.ceil(this.words / alignment) * alignment;
    this.words = offset + length;
    this.#members += `${name}: ${length === 1 ? 'f32' : columns > 1 ? 'mat3x2f' : `vec${rows}f`}, `;
    const shape = { type: 'f32', rows, columns, offset, count: 1, stride: 0 } as const;
    this.parameters.set(name, { kind: 'constant', ...shape });
    this.defaults[name] = initial;
  }

  #addTexture(name: string, viewDimension: '2d' | 'cube'): void {
    const flags = {
      isSet: `${name}IsSet`,
      isLinear: `${name}IsLinear`,
      isSigned: `${name}IsSigned`,
    };
    const layout = { texture: { viewDimension } };
    this.#addResource('texture', `texture_${viewDimension}<f32>`, { name, layout, ...flags });
    this.#addResource('sampler', 'sampler', { name: `${name}Sampler`, layout: { sampler: {} } });
    for (const flag of Object.values(flags)) this.#globals += `override ${flag}: bool;\n`;
    this.defaults[name] = undefined;
  }

  #addResource(kind: 'texture' | 'sampler', type: string, resource: EffectResource): void {
    const index = this.resources.push(resource) - 1;
    this.parameters.set(resource.name, { kind, index });
    this.#globals += `${materialBinding(index + 1)} var ${resource.name}: ${type};\n`;
  }

  #addVariant(name: string, initial: boolean | number | string, choices?: readonly string[]): void {
    this.#globals += `override ${name}: ${typeof initial === 'boolean' ? 'bool' : 'u32'};\n`;
    this.parameters.set(name, { kind: 'variant', key: name, choices });
    this.defaults[name] = initial;
  }
}
