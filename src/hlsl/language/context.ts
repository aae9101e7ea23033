import { Body } from '../code/body.js';
import { ModuleCode } from '../code/module-code.js';
import type { Diagnostic } from '../compiled-effect.js';
import { diagnosticAt } from '../diagnostics.js';
import type { Place } from '../place.js';
import type { Variable } from '../syntax/tree.js';
import { ResourceTable } from '../textures/resource-table.js';
import { Budget } from './budget.js';
import type { FunctionTable } from './function-table.js';
import { Scope } from './scope.js';

const MOST_WARNINGS = 200;

/** What all the functions of a file share. */
export class Unit {
  readonly code = new ModuleCode();
  readonly scope = new Scope();
  readonly budget = new Budget();
  readonly resources = new ResourceTable(this.code);
  /** By each static variable's WGSL name, the function that gives it its first value, in order. */
  readonly initializers = new Map<string, string>();
  /** The WGSL name and type of each static variable that lies in a function. */
  readonly localStatics = new Map<Variable, { code: string; type: string }>();
  /** As `#pragma pack_matrix` has left it. */
  packsRows = false;
  readonly #warned = new Map<Place, Diagnostic>();

  get warnings(): Diagnostic[] {
    return [...this.#warned.values()];
  }

  /** Whether each attribute of a matrix that is a shader's input holds a row, rather than a column. */
  isRowMajor({ modifiers }: Variable): boolean {
    return (
      modifiers.includes('row_major') || (this.packsRows && !modifiers.includes('column_major'))
    );
  }

  warn(place: Place, message: string): void {
    if (this.#warned.has(place) || this.#warned.size === MOST_WARNINGS) return;
    this.#warned.set(place, diagnosticAt(place, message));
  }
}

/** Where an expression or statement is being compiled. */
export interface Context {
  readonly unit: Unit;
  readonly functions: FunctionTable;
  readonly scope: Scope;
  readonly body: Body;
  /** The shader profile being compiled for, such as `ps_2_0`. Overloads may differ by it. */
  readonly profile: string;
}

/** The same place, writing to a function of its own. */
export function withNewBody(context: Context): Context {
  return { ...context, body: new Body() };
}
