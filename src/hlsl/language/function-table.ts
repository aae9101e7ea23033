import type { Body, StageLimit } from '../code/body.js';
import type { Value } from '../code/value.js';
import { diagnosticAt, fail, HlslError } from '../diagnostics.js';
import type { Place } from '../place.js';
import type { FunctionSyntax, Variable } from '../syntax/tree.js';
import { describeType, innermost } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { Unsupported, unsupported } from '../unsupported.js';
import { withNewBody, type Context } from './context.js';
import { typesIn } from './expressions.js';
import { describeOverload, type Overload, type Parameter } from './overloads.js';
import { initialize } from './variables.js';
import { writeFunction } from './write-function.js';

/** A function as WGSL. There is one for each set of textures and samplers that it is called with. */
export interface Instance {
  readonly name: string;
  readonly hasEffects: boolean;
  readonly pixelOnly: StageLimit | undefined;
  /** The parameters that its body mentions. */
  readonly used: ReadonlySet<Parameter>;
}

const DEEPEST_CALL = 48;
const MOST_INSTANCES = 8192;
/** WGSL's limit. */
const MOST_PARAMETERS = 255;

/** A call of a bare prototype, which is no fault in a function that nothing uses. */
class NeverDefined extends HlslError {}

/** The user's functions. Each is compiled when it is first called. */
export class FunctionTable {
  readonly #overloads = new Map<string, Overload[]>();
  readonly #instances = new Map<Overload, Map<string, Instance | Unsupported>>();
  readonly #open: { overload: Overload; body: Body }[] = [];
  #count = 0;
  #declarations = 0;
  #dependsOnProfile = false;

  /** @param global Gives the context of the file's top level. */
  constructor(private readonly global: () => Context) {}

  names(): Iterable<string> {
    return this.#overloads.keys();
  }

  overloadsOf(name: string): readonly Overload[] {
    return this.#overloads.get(name) ?? [];
  }

  /** Whether it comes before the function being compiled. What follows cannot change a call's meaning. */
  isDeclaredEarlier(overload: Overload): boolean {
    const current = this.#open.at(-1)?.overload;
    return !current || (overload !== current && overload.declaredAt < current.definedAt);
  }

  declare(syntax: FunctionSyntax): void {
    if (syntax.parameters.length > MOST_PARAMETERS) {
      fail(syntax.place, `"${syntax.name}" has over ${MOST_PARAMETERS} parameters`);
    }
    const context = this.global();
    const parameters = syntax.parameters.map((one) => parameterOf(context, one));
    const result = typesIn(context).resolve(syntax.result);
    const position = this.#declarations++;
    const overload = { syntax, parameters, result, declaredAt: position, definedAt: position };
    const known = this.overloadsOf(syntax.name);
    const wanted = signature(overload);
    const earlier = known.find((one) => signature(one) === wanted);
    this.#dependsOnProfile ||= syntax.profile !== undefined;
    if (!earlier) return void this.#overloads.set(syntax.name, [...known, overload]);

    if (describeType(earlier.result) !== describeType(overload.result)) {
      fail(
        syntax.place,
        `${describeOverload(overload)} was declared to return ${describeType(earlier.result)}`,
      );
    }
    if (!syntax.body) return;
    if (earlier.syntax.body) fail(syntax.place, `${describeOverload(overload)} is defined twice`);
    const initials = earlier.parameters.map(({ initial }) => initial);
    earlier.parameters = parameters.map((one, at) => ({
      ...one,
      initial: one.initial ?? initials[at],
    }));
    earlier.syntax = syntax;
    earlier.definedAt = position;
  }

  /** Finds the faults of functions that no technique may call. Those that take objects need a call. */
  checkAll(): void {
    for (const overload of [...this.#overloads.values()].flat()) {
      const { syntax, parameters } = overload;
      const takesObjects = parameters.some(({ type }) => innermost(type).kind === 'object');
      if (!syntax.body || takesObjects || this.#dependsOnProfile) continue;
      try {
        this.instance(overload, [], '', syntax.place);
      } catch (error) {
        if (!(error instanceof Unsupported || error instanceof NeverDefined)) throw error;
      }
    }
  }

  /** @param values The arguments, of which only textures, samplers and streams matter. */
  instance(overload: Overload, values: readonly Value[], profile: string, place: Place): Instance {
    const objects = values.flatMap(({ resources = [] }) => resources.map(({ name }) => name));
    const key = `${this.#dependsOnProfile ? profile : ''} ${objects.join()}`;
    const known = this.#instances.get(overload) ?? new Map<string, Instance | Unsupported>();
    const instance = known.get(key) ?? this.#compile(overload, values, profile, place);
    this.#instances.set(overload, known.set(key, instance));
    if (instance instanceof Unsupported) throw instance;
    return instance;
  }

  /** Notes that the function being compiled changes something outside itself. */
  noteEffect(): void {
    const current = this.#open.at(-1);
    if (current) current.body.hasEffects = true;
  }

  /** Notes that it reads a variable whose first value only a pixel shader can work out. */
  noteLimit(limit: StageLimit | undefined): void {
    const current = this.#open.at(-1);
    if (current) current.body.pixelOnly ??= limit;
  }

  #compile(
    overload: Overload,
    values: readonly Value[],
    profile: string,
    place: Place,
  ): Instance | Unsupported {
    const name = describeOverload(overload);
    if (!overload.syntax.body) {
      throw new NeverDefined([diagnosticAt(place, `${name} is declared, but never defined`)]);
    }
    if (this.#open.some((one) => one.overload === overload)) {
      fail(place, `${name} calls itself, which a shader cannot do`);
    }
    if (this.#open.length === DEEPEST_CALL) {
      fail(place, `calls nest over ${DEEPEST_CALL} deep here`);
    }
    if (++this.#count > MOST_INSTANCES) fail(place, `this makes over ${MOST_INSTANCES} functions`);
    if (innermost(overload.result).kind === 'object') {
      unsupported(place, `a WGSL function cannot return a ${describeType(overload.result)}`);
    }
    const context = withNewBody({ ...this.global(), profile });
    this.#open.push({ overload, body: context.body });
    try {
      return writeFunction(context, overload, values);
    } catch (error) {
      if (error instanceof Unsupported) return error;
      throw error;
    } finally {
      this.#open.pop();
    }
  }
}

function parameterOf(context: Context, syntax: Variable): Parameter {
  const has = (modifier: string): boolean => syntax.modifiers.includes(modifier);
  const base = typesIn(context).resolve(syntax.type);
  if (innermost(base).kind === 'void') fail(syntax.place, 'a parameter cannot be void');
  const { type, initial } = initialize(withNewBody(context), syntax, base);
  const varies = initial?.choice ?? initial?.register?.offset;
  if (initial && (varies || !(initial.constant ?? initial.resources ?? initial.register))) {
    fail(syntax.place, `the default value of "${syntax.name}" must be a constant`);
  }
  const writes = has('out') || has('inout');
  const reads = has('in') || has('inout') || !writes;
  return { syntax, type, initial, reads, writes, rowMajor: context.unit.isRowMajor(syntax) };
}

function signature({ syntax, parameters }: Overload): string {
  const types = parameters.map(
    ({ type }) =>
      describeType(type) +
      wgslType(type) +
      (type.kind === 'object' && type.element ? describeType(type.element) : ''),
  );
  return `${syntax.profile ?? ''} ${types.join()}`;
}
