import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { callOverload } from '../language/calls.js';
import type { Context } from '../language/context.js';
import { convert } from '../language/convert.js';
import { evaluateAll } from '../language/expressions.js';
import { profileCost, type Overload, type Parameter } from '../language/overloads.js';
import { suggestion } from '../language/suggestion.js';
import type { ExpressionOf } from '../syntax/tree.js';
import { overChoices } from '../textures/choices.js';
import { innermost, VOID } from '../types/types.js';
import { markUsed, readPort, writePort, type Output, type Source } from './slots.js';

export type Shader = ExpressionOf<'compile'>;

export interface Invocation {
  readonly source: Source;
  /** Gives the parameters that are not made from slots. */
  readonly special?: (parameter: Parameter) => Value | undefined;
}

/** The function that `compile` names. */
export function entryOf(
  { functions }: Context,
  { name, profile, values, place }: Shader,
): Overload {
  const overloads = functions.overloadsOf(name);
  if (overloads.length === 0) {
    fail(place, `there is no function "${name}"${suggestion(name, functions.names())}`);
  }
  const fitting = overloads
    .filter((overload) => {
      const uniforms = overload.parameters.filter(isUniform);
      const fits =
        values.length <= uniforms.length &&
        uniforms.slice(values.length).every((one) => one.initial);
      return fits && profileCost(overload, profile) < Infinity;
    })
    .sort((one, other) => profileCost(one, profile) - profileCost(other, profile));
  const wanted = overloads[0].parameters.filter(isUniform).length;
  return (
    fitting.at(0) ??
    fail(place, `"${name}" has ${wanted} uniform parameters, and is given ${values.length}`)
  );
}

/** Calls a shader's function from an entry point, and returns all that it gives. */
export function invoke(outer: Context, shader: Shader, { source, special }: Invocation): Output[] {
  const { profile, place } = shader;
  const context = { ...outer, profile };
  const { body, functions } = context;
  const overload = entryOf(context, shader);
  const { syntax, parameters, result } = overload;
  const given = evaluateAll(context, shader.values);
  const fixed = parameters.map((parameter) =>
    isUniform(parameter)
      ? convert(context, given.shift() ?? (parameter.initial as Value), parameter.type, place)
      : special?.(parameter),
  );
  const { used } = functions.instance(
    overload,
    fixed.map((one) => one ?? { type: VOID, code: '' }),
    profile,
    place,
  );
  for (const type of [result, ...parameters.filter((one) => one.writes).map((one) => one.type)]) {
    markUsed(type);
  }

  const values = parameters.map((parameter, at): Value => {
    const port = { ...parameter, used: parameter.writes || used.has(parameter) };
    const value = fixed[at] ?? (parameter.reads ? readPort(body, port, source) : undefined);
    if (value && (fixed[at] ?? !parameter.writes)) return value;
    const { type, code } = body.variable(parameter.type, value);
    return { type, code, target: { reference: code, onWrite: () => undefined } };
  });
  const returned = overChoices(context, values, (chosen) =>
    callOverload(context, overload, chosen, place),
  );
  const ports = parameters.flatMap((parameter, at) =>
    parameter.writes && !fixed[at] ? writePort(body, { ...parameter, used: true }, values[at]) : [],
  );
  if (result.kind === 'void') return ports;
  const port = {
    syntax,
    type: result,
    rowMajor: syntax.modifiers.includes('row_major'),
    used: true,
  };
  return [...writePort(body, port, body.snapshot(returned)), ...ports];
}

/** A vertex or geometry shader has no neighbouring pixels, and none to drop. */
export function checkNotPixelOnly({ body }: Context): void {
  if (!body.pixelOnly) return;
  const { what, place } = body.pixelOnly;
  const advice = /^(tex|Sample)/.test(what)
    ? `. Use ${what.startsWith('tex') ? 'tex2Dlod' : 'SampleLevel'} or the like`
    : '';
  fail(place, `only a pixel shader can use ${what}${advice}`);
}

function isUniform({ syntax, type }: Parameter): boolean {
  const item = innermost(type);
  return syntax.modifiers.includes('uniform') || (item.kind === 'object' && item.role !== 'stream');
}
