import { Body } from '../code/body.js';
import { zeroValue } from '../code/constants.js';
import { fail } from '../diagnostics.js';
import { Unit, withNewBody, type Context } from '../language/context.js';
import { typesIn } from '../language/expressions.js';
import { FunctionTable } from '../language/function-table.js';
import { Scope, type Binding } from '../language/scope.js';
import { privateBinding } from '../language/statics.js';
import { declareAll, initialize, leavesOf, staticBinding } from '../language/variables.js';
import { namesIn } from '../passes/selectors.js';
import type { Declaration, ExpressionOf, TopLevel, Variable } from '../syntax/tree.js';
import { describeType, innermost, type Type } from '../types/types.js';
import { unsupported } from '../unsupported.js';
import { annotationsOf } from './annotations.js';
import { declareResources } from './declare-resources.js';
import type { Parameter, ParameterStore } from './parameter-store.js';
import { registerValue } from './registers.js';
import { sceneValue } from './scene-semantics.js';

export interface GlobalOptions {
  readonly store: ParameterStore;
  /** For globals that have none, or in place of their own. */
  readonly semantics?: Readonly<Record<string, string>>;
  /** The parameters that shaders change. Each of those gets a copy. */
  readonly changed: Set<Variable>;
}

/** Declares everything at a file's top level but its techniques. */
export class Globals {
  /** For shader code. */
  readonly context: Context;
  /** For states and annotations, to which parameters are constants with their initial values. */
  readonly initially: Context;
  /** Shaders and state objects, which passes name. */
  readonly objects = new Map<string, Variable>();
  readonly #parameters = new Set<string>();

  constructor(
    items: readonly TopLevel[],
    private readonly options: GlobalOptions,
  ) {
    const unit = new Unit();
    const functions = new FunctionTable(() => this.context);
    this.context = { unit, functions, scope: unit.scope, body: new Body(), profile: '' };
    this.initially = { ...this.context, scope: new Scope(unit.scope) };
    for (const item of items) {
      if (item.kind === 'function') functions.declare(item);
      else if (item.kind === 'buffer') item.declarations.forEach((one) => this.#declare(one));
      else if (item.kind === 'packing') unit.packsRows = item.order === 'row_major';
      else if (item.kind !== 'technique') this.#declare(item);
    }
    functions.checkAll();
  }

  /** Warns of each parameter among these, in a state that cannot follow it. */
  warnOfFixed(names: readonly ExpressionOf<'name'>[]): void {
    for (const { name, place } of names) {
      if (!this.#parameters.has(name)) continue;
      this.context.unit.warn(place, `this state keeps the initial value of "${name}"`);
    }
  }

  #declare(declaration: Declaration): void {
    declareAll(this.context, declaration, (variable, base) =>
      this.context.scope.declare(variable.name, variable.place, this.#bind(variable, base)),
    );
  }

  #bind(variable: Variable, base: Type): Binding {
    const item = innermost(base);
    if (item.kind !== 'object') {
      return variable.modifiers.includes('static')
        ? staticBinding(this.context, variable, base)
        : this.#bindParameter(variable, base);
    }
    const count = variable.initial ? leavesOf(variable.initial).length : 0;
    const type = typesIn(this.initially).withLengths(
      base,
      variable,
      count ? () => count : undefined,
    );
    if (item.role === 'unsupported') {
      return (place) => unsupported(place, `Mortise's HLSL has no ${item.name}`);
    }
    if (item.role === 'state') this.objects.set(variable.name, variable);
    if (item.role === 'sampler' && variable.initial?.kind === 'states') {
      this.warnOfFixed(variable.initial.states.flatMap(({ value }) => namesIn(value)));
    }
    const isResource = item.role === 'texture' || item.role === 'sampler';
    const resources = isResource
      ? declareResources(this.initially, variable, type, this.#about(variable, type))
      : undefined;
    return () => ({ type, code: '', resources });
  }

  #bindParameter(variable: Variable, base: Type): Binding {
    const { name, place, modifiers } = variable;
    const { store, changed } = this.options;
    const { type, initial = zeroValue(type) } = initialize(
      withNewBody(this.initially),
      variable,
      base,
    );
    if (!initial.constant) {
      fail(place, `the initial value of "${name}" must be a constant, or it must be static`);
    }
    this.#parameters.add(name);
    this.initially.scope.declare(name, place, () => initial);
    const value = store.add(this.context, {
      variable,
      initial,
      about: this.#about(variable, type),
    });
    if (changed.has(variable)) return privateBinding(withNewBody(this.context), name, value, false);
    if (modifiers.includes('const')) return () => value;
    const target = { reference: '', onWrite: () => void changed.add(variable) };
    const writable = value.register
      ? registerValue(type, value.register, target)
      : { type, code: value.code, target };
    return () => writable;
  }

  #about({ name, semantic, annotations, place }: Variable, type: Type): Parameter['about'] {
    const { semantics = {} } = this.options;
    const given = Object.hasOwn(semantics, name) ? semantics[name] : undefined;
    if (given && !sceneValue(given.toUpperCase())) {
      this.context.unit.warn(place, `the scene has no "${given}" to give "${name}"`);
    }
    const chosen = given ?? semantic;
    return {
      name,
      hlslType: describeType(type),
      semantic: chosen ? chosen.toUpperCase() : undefined,
      annotations: annotationsOf(withNewBody(this.initially), annotations),
    };
  }
}
