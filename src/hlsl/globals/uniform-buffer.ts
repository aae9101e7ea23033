import type { Value } from '../code/value.js';
import type { CompiledConstant, CompiledVariant } from '../compiled-effect.js';
import { fail } from '../diagnostics.js';
import { withNewBody, type Context } from '../language/context.js';
import { reshape, reshaping } from '../language/convert.js';
import { partOf } from '../language/parts.js';
import type { Selectors } from '../passes/selectors.js';
import { GROUP } from '../textures/resource-table.js';
import { componentCount, describeType, type NumericType } from '../types/types.js';
import { storedScalar, wgslType } from '../types/wgsl-type.js';
import type { Parameter, ParameterStore } from './parameter-store.js';
import { registerCount, REGISTERS, registerValue } from './registers.js';
import { SCENE_DECLARATIONS, sceneValue } from './scene-semantics.js';

/** The 64 KiB that every device lets a uniform buffer hold. */
const MOST_REGISTERS = 4096;

/** A global that the scene fills until it is set. */
export interface SceneGlobal {
  readonly isSet: string;
  readonly projects: boolean;
  /** Its function where there is no camera. */
  readonly withoutScene: string;
}

/** Keeps an effect's parameters in one uniform buffer, but for those that choose shaders. */
export class UniformBuffer implements ParameterStore {
  readonly constants: CompiledConstant[] = [];
  readonly variants: CompiledVariant[] = [];
  /** A pipeline is given every override, so every pass declares them all. */
  readonly overrides: string[] = [];
  /** By the name of the function that reads each. */
  readonly fromScene = new Map<string, SceneGlobal>();
  #registers = 0;

  constructor(readonly selectors: Selectors) {}

  get bytes(): number {
    return this.#registers * 16;
  }

  add(context: Context, parameter: Parameter): Value {
    const { variable, about, initial } = parameter;
    const { type } = initial;
    const { code, resources } = context.unit;
    if (type.kind === 'numeric' && type.shape === 'scalar' && this.selectors.all.has(about.name)) {
      const key = this.#override(context, about.name, wgslType(type), initial.code);
      const [number = 0] = initial.constant ?? [];
      this.variants.push({
        ...about,
        key,
        initial: type.scalar === 'bool' ? number !== 0 : number,
      });
      // WGSL would check expressions of an override as it does constants, in dead branches too.
      const reader = code.nameFor(about.name);
      code.define(reader, `fn ${reader}() -> ${wgslType(type)} { return ${key}; }`);
      return { type, code: `${reader}()` };
    }

    const first = this.#registers;
    this.#registers += registerCount(type);
    if (this.#registers > MOST_REGISTERS) {
      fail(
        variable.place,
        `with "${about.name}", the parameters take over ${MOST_REGISTERS} registers`,
      );
    }
    resources.firstBinding = 1;
    code.define(
      REGISTERS,
      `${GROUP} @binding(0) var<uniform> ${REGISTERS}: array<vec4u, ${this.#registers}>;`,
    );
    const stored = registerValue(type, { first });
    const { value, isSet } = this.#withScene(context, parameter, stored);
    this.#describe({ ...about, isSet }, initial, first);
    return value;
  }

  #override({ unit }: Context, name: string, type: string, initial: string): string {
    const key = unit.code.nameFor(name);
    this.overrides.push(unit.code.define(key, `override ${key}: ${type} = ${initial};`));
    return key;
  }

  #withScene(
    outer: Context,
    { about }: Parameter,
    stored: Value,
  ): { value: Value; isSet?: string } {
    const { type } = stored;
    const given = about.semantic === undefined ? undefined : sceneValue(about.semantic);
    const fits = given && componentCount(type) > 1 && reshaping(given.type, type);
    if (!given || !fits) return { value: stored };

    const { unit, body } = withNewBody(outer);
    for (const [name, text] of Object.entries(SCENE_DECLARATIONS)) unit.code.define(name, text);
    const isSet = this.#override(outer, `${about.name}IsSet`, 'bool', 'false');
    const reader = unit.code.nameFor(about.name);
    const head = `fn ${reader}() -> ${wgslType(type)}`;
    body.emit(`if ${isSet} { return ${stored.code}; }`);
    body.emit(`return ${reshape(body, given, type).code};`);
    unit.code.define(reader, body.toFunction(head));
    const withoutScene = `${head} { return ${stored.code}; }`;
    this.fromScene.set(reader, { isSet, projects: given.projects, withoutScene });
    return { value: { type, code: `${reader}()` }, isSet };
  }

  /** Lists each number, vector, matrix or plain array in it by its path. */
  #describe(about: Parameter['about'] & { isSet?: string }, initial: Value, first: number): void {
    const { type, constant = [] } = initial;
    const item = type.kind === 'array' ? type.element : type;
    if (item.kind === 'numeric') {
      const count = type.kind === 'array' ? type.length : 1;
      const stride = type.kind === 'array' ? item.rows * 4 : 0;
      const given = constant.some((one) => one !== 0) ? constant : undefined;
      this.constants.push({
        ...about,
        ...layoutOf(item),
        offset: first * 4,
        count,
        stride,
        initial: given,
      });
      return;
    }
    const steps =
      type.kind === 'struct'
        ? type.members.map(({ name }) => `.${name}`)
        : Array.from({ length: type.kind === 'array' ? type.length : 0 }, (_, at) => `[${at}]`);
    let next = first;
    steps.forEach((step, at) => {
      const part = partOf(initial, at);
      this.#describe({ name: about.name + step, hlslType: describeType(part.type) }, part, next);
      next += registerCount(part.type);
    });
  }
}

function layoutOf({
  scalar,
  rows,
  columns,
}: NumericType): Pick<CompiledConstant, 'type' | 'rows' | 'columns'> {
  return { type: storedScalar(scalar), rows: columns, columns: rows };
}
