import { fail } from '../diagnostics.js';
import type { Statement, StatementOf } from '../syntax/tree.js';
import { describeType } from '../types/types.js';
import { writeIf, writeSwitch } from './branches.js';
import { convert } from './convert.js';
import { evaluate } from './expressions.js';
import type { Exit, Flow } from './flow.js';
import { writeDo, writeFor } from './loops.js';
import { Scope } from './scope.js';
import { declareAll, localBinding } from './variables.js';

/** Statements that cannot be reached are checked, but left out, since WGSL warns of them. */
export function writeStatements(flow: Flow, statements: readonly Statement[]): Exit[] {
  const exits = new Set<Exit>(['next']);
  for (const statement of statements) {
    const writeIt = (): Exit[] => flow.unit.budget.deeper(statement.place, write, flow, statement);
    if (exits.delete('next')) for (const exit of writeIt()) exits.add(exit);
    else flow.body.capture(writeIt);
  }
  return [...exits];
}

function write(flow: Flow, statement: Statement, ofLoop = false): Exit[] {
  const { scope } = flow;
  switch (statement.kind) {
    case 'variables':
    case 'typedef': {
      const ahead = flow.shared?.scope === scope ? flow.shared.lines : undefined;
      declareAll(flow, statement, (variable, base) => {
        const binding = localBinding(flow, variable, base, ahead);
        scope.declare(variable.name, variable.place, binding, ofLoop || ahead !== undefined);
      });
      return ['next'];
    }
    case 'block':
      // No two variables have the same WGSL name, so it needs no braces.
      return writeStatements({ ...flow, scope: new Scope(scope) }, statement.statements);
    case 'expression':
      evaluate(flow, statement.value);
      return ['next'];
    case 'if':
      return writeIf(flow, statement);
    case 'for':
      if (statement.start) write(flow, statement.start, true);
      return writeFor(flow, statement);
    case 'do':
      return writeDo(flow, statement);
    case 'switch':
      return writeSwitch(flow, statement);
    case 'return':
      writeReturn(flow, statement);
      return [];
    default:
      return writeJump(flow, statement);
  }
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

function writeJump(
  { body, inLoop, inSwitch }: Flow,
  { kind, place }: Extract<Statement, { kind: 'break' | 'continue' | 'discard' }>,
): Exit[] {
  body.emit(`${kind};`);
  if (kind === 'discard') {
    body.hasEffects = true;
    body.pixelOnly ??= { what: kind, place };
    return ['next'];
  }
  if (kind === 'continue' && !inLoop) fail(place, '"continue" is not in a loop');
  if (!inLoop && !inSwitch) fail(place, '"break" is not in a loop or a switch');
  return [kind];
}
