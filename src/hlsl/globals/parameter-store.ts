import type { Value } from '../code/value.js';
import type { CompiledConstant } from '../compiled-effect.js';
import type { Context } from '../language/context.js';
import type { Variable } from '../syntax/tree.js';

/** A numeric global that the application may set. */
export interface Parameter {
  readonly variable: Variable;
  readonly about: Pick<CompiledConstant, 'name' | 'hlslType' | 'semantic' | 'annotations'>;
  /** A constant: zero, if it was given none. */
  readonly initial: Value;
}

/** Decides where parameters come from. */
export interface ParameterStore {
  /** Returns how a shader reads it. */
  add(context: Context, parameter: Parameter): Value;
}
