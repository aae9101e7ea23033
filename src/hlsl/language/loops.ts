import type { StatementOf } from '../syntax/tree.js';
import { evaluate } from './expressions.js';
import { nested, test, type Block, type Exit, type Flow } from './flow.js';

/** Its first statement has been written already. */
export function writeFor(flow: Flow, statement: StatementOf<'for'>): Exit[] {
  const { body } = flow;
  const { condition, step } = statement;
  // WGSL refuses a loop that has no way out, even where it is never entered.
  const head = body.capture(() =>
    body.emit(`if !${condition ? test(flow, condition) : 'true'} { break; }`),
  );
  const { lines, exits } = nested({ ...flow, inLoop: true }, statement.body);
  const between = body.capture(() => step && evaluate(flow, step));
  return writeLoop(flow, { lines: [...head, ...lines], exits: [...exits, 'break'] }, between);
}

export function writeDo(flow: Flow, statement: StatementOf<'do'>): Exit[] {
  const { body } = flow;
  const block = nested({ ...flow, inLoop: true }, statement.body);
  const between = body.capture(() => body.emit(`break if !${test(flow, statement.condition)};`));
  return writeLoop(flow, block, between);
}

/** @param between What runs after each turn. */
function writeLoop({ body }: Flow, { lines, exits }: Block, between: readonly string[]): Exit[] {
  const repeats = exits.some((exit) => exit !== 'break');
  const tail = body.capture(() => {
    if (repeats && between.length > 0) body.block('continuing', between);
  });
  body.block('loop', [...lines, ...tail]);
  return exits.length > 0 ? ['next'] : [];
}
