import { constantValue } from '../code/constants.js';
import { fail } from '../diagnostics.js';
import type { Expression, Statement, StatementOf, SwitchCase } from '../syntax/tree.js';
import { BOOL, describeType, INT, type Type } from '../types/types.js';
import type { Context } from './context.js';
import { convert } from './convert.js';
import { evaluate, wholeNumber } from './expressions.js';
import { Scope } from './scope.js';
import { declareAll, localBinding } from './variables.js';

/** A place in a function's body. */
export interface Flow extends Context {
  readonly result: Type;
  readonly inLoop?: boolean;
  readonly inSwitch?: boolean;
}

export function writeStatements(flow: Flow, statements: readonly Statement[]): void {
  for (const statement of statements) write(flow, statement);
}

/** Whether control can surely run off the end. It is taken that loops and switches may return. */
export function fallsThrough(statement: Statement | undefined): boolean {
  if (!statement) return true;
  if (statement.kind === 'block') return statement.statements.every(fallsThrough);
  if (statement.kind === 'if')
    {return fallsThrough(statement.ifTrue) || fallsThrough(statement.ifFalse);}
  return !['return', 'discard', 'switch', 'for', 'do'].includes(statement.kind);
}

/** Whether WGSL's own rules see that it never ends. They warn of a statement after it. */
export function alwaysReturns(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return statement.statements.some(alwaysReturns);
  if (statement?.kind === 'if')
    {return alwaysReturns(statement.ifTrue) && alwaysReturns(statement.ifFalse);}
  return statement?.kind === 'return';
}

function write(flow: Flow, statement: Statement, ofLoop = false): void {
  const { body, scope } = flow;
  switch (statement.kind) {
    case 'variables':
    case 'typedef':
      return declareAll(flow, statement, (variable, base) =>
        scope.declare(variable.name, variable.place, localBinding(flow, variable, base), ofLoop),
      );
    case 'block':
      return body.block('', nested(flow, statement));
    case 'expression':
      return void evaluate(flow, statement.value);
    case 'if':
      return writeIf(flow, statement);
    case 'for':
      return writeFor(flow, statement);
    case 'do':
      return writeDo(flow, statement);
    case 'switch':
      return writeSwitch(flow, statement);
    case 'return':
      return writeReturn(flow, statement);
    default:
      return writeJump(flow, statement);
  }
}

/** The lines of a statement that has a scope of its own. */
function nested(flow: Flow, statement: Statement): string[] {
  const statements = statement.kind === 'block' ? statement.statements : [statement];
  const inner = { ...flow, scope: new Scope(flow.scope) };
  return flow.body.capture(() => writeStatements(inner, statements));
}

function test(flow: Flow, condition: Expression): string {
  return convert(flow, evaluate(flow, condition), BOOL, condition.place).code;
}

function writeIf(flow: Flow, { condition, ifTrue, ifFalse }: StatementOf<'if'>): void {
  const { body } = flow;
  body.block(`if ${test(flow, condition)}`, nested(flow, ifTrue));
  if (!ifFalse) return;
  const lines = nested(flow, ifFalse);
  body.lines.pop();
  // WGSL limits how deep blocks may nest, which a long chain would soon reach.
  if (
    ifFalse.kind === 'if' &&
    lines[0].startsWith('if ') &&
    lines.indexOf('}') === lines.length - 1
  ) {
    lines.forEach((line, at) => body.emit(at === 0 ? `} else ${line}` : line));
  } else body.block('} else', lines);
}

function writeFor(
  flow: Flow,
  { start, condition, step, body: repeated }: StatementOf<'for'>,
): void {
  const { body } = flow;
  if (start) write(flow, start, true);
  const lines = body.capture(() => {
    // WGSL refuses a loop that has no way out, even where it is never entered.
    body.emit(`if !${condition ? test(flow, condition) : 'true'} { break; }`);
    body.block('', nested({ ...flow, inLoop: true }, repeated));
    if (step)
      {body.block(
        'continuing',
        body.capture(() => evaluate(flow, step)),
      );}
  });
  body.block('loop', lines);
}

function writeDo(flow: Flow, { body: repeated, condition }: StatementOf<'do'>): void {
  const { body } = flow;
  const lines = body.capture(() => {
    body.block('', nested({ ...flow, inLoop: true }, repeated));
    body.block(
      'continuing',
      body.capture(() => body.emit(`break if !${test(flow, condition)};`)),
    );
  });
  body.block('loop', lines);
}

function writeSwitch(flow: Flow, { value, cases }: StatementOf<'switch'>): void {
  const { body } = flow;
  const selector = convert(flow, evaluate(flow, value), INT, value.place).code;
  const seen = new Set<string>();
  const lines = body.capture(() => {
    let labels: string[] = [];
    cases.forEach((one, at) => {
      const label = one.value ? constantValue(INT, [wholeNumber(flow, one.value)]).code : 'default';
      if (seen.has(label)) fail(one.place, 'this case is in the switch already');
      seen.add(label);
      labels.push(label);
      if (one.statements.length === 0 && at < cases.length - 1) return;
      const block = { kind: 'block', statements: runFrom(cases, at), place: one.place } as const;
      body.block(`case ${labels.join(', ')}`, nested({ ...flow, inSwitch: true }, block));
      labels = [];
    });
    if (!seen.has('default')) body.emit('default {}');
  });
  body.block(`switch ${selector}`, lines);
}

/** WGSL's cases do not fall through, so one that does takes copies of those it would run into. */
function runFrom(cases: readonly SwitchCase[], first: number): Statement[] {
  const last = cases.findIndex(({ statements }, at) => at >= first && statements.some(jumps));
  return cases
    .slice(first, last < 0 ? undefined : last + 1)
    .flatMap(({ statements }) => statements);
}

function jumps(statement: Statement): boolean {
  if (statement.kind === 'block') return statement.statements.some(jumps);
  return ['break', 'continue', 'return'].includes(statement.kind);
}

function writeReturn(flow: Flow, { value, place }: StatementOf<'return'>): void {
  const { body, result } = flow;
  const given = value && evaluate(flow, value);
  if (result.kind === 'void') {
    if (given && given.type.kind !== 'void') fail(place, 'a void function cannot return a value');
    return body.emit('return;');
  }
  if (!given) fail(place, `this function must return a ${describeType(result)}`);
  body.emit(`return ${convert(flow, given, result, place).code};`);
}

function writeJump({ body, inLoop, inSwitch }: Flow, { kind, place }: Statement): void {
  if (kind === 'discard') {
    body.hasEffects = true;
    body.pixelOnly ??= { what: kind, place };
  } else if (!inLoop && !(inSwitch && kind === 'break')) fail(place, `"${kind}" is not in a loop`);
  body.emit(`${kind};`);
}
