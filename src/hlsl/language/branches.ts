import { constantValue } from '../code/constants.js';
import { fail } from '../diagnostics.js';
import type { Statement, StatementOf } from '../syntax/tree.js';
import { BOOL, INT } from '../types/types.js';
import { convert } from './convert.js';
import { evaluate, wholeNumber } from './expressions.js';
import { blockOf, exitsOf, nested, test, type Block, type Exit, type Flow } from './flow.js';
import { Scope } from './scope.js';

/** To WGSL, each `else if` is one more level of nesting. */
const LONGEST_CHAIN = 6;

export function writeIf(flow: Flow, first: StatementOf<'if'>): Exit[] {
  const { body } = flow;
  const chain: StatementOf<'if'>[] = [];
  let rest: Statement | undefined = first;
  for (; rest?.kind === 'if'; rest = rest.ifFalse) chain.push(rest);
  const levels = chain.length === 1 ? 2 : Math.min(chain.length + 2, LONGEST_CHAIN + 1);
  const arms = chain.map(({ condition, ifTrue }) => {
    let code = '';
    const before = body.capture(() => (code = test(flow, condition)));
    return { before, code, ...nested(flow, ifTrue, levels) };
  });
  const otherwise = rest && nested(flow, rest, levels);
  const exits = exitsOf([...arms, otherwise ?? { exits: ['next'] }]);

  if (arms.length <= LONGEST_CHAIN && arms.slice(1).every(({ before }) => before.length === 0)) {
    body.emitAll(arms[0].before);
    body.block(`if ${arms[0].code}`, arms[0].lines);
    for (const { code, lines } of arms.slice(1)) body.nextBlock(`else if ${code}`, lines);
    if (otherwise) body.nextBlock('else', otherwise.lines);
    return exits;
  }
  const open = body.variable(BOOL, constantValue(BOOL, [1])).code;
  for (const { before, code, lines } of arms) {
    const arm = body.capture(() => body.block(`if ${code}`, [`${open} = false;`, ...lines]));
    body.block(`if ${open}`, [...before, ...arm]);
  }
  if (otherwise) body.block(`if ${open}`, otherwise.lines);
  return [...exits, 'next'];
}

export function writeSwitch(flow: Flow, statement: StatementOf<'switch'>): Exit[] {
  const { body } = flow;
  const { value } = statement;
  const selector = convert(flow, evaluate(flow, value), INT, value.place).code;
  const shared = { scope: new Scope(flow.scope), lines: [] };
  const cases = casesOf({ ...flow, scope: shared.scope, shared, inSwitch: true }, statement);
  body.emitAll(shared.lines);
  const writeCases = (linesOf: (one: Block, at: number) => string[]): void =>
    body.block(
      `switch ${selector}`,
      body.capture(() =>
        cases.forEach((one, at) => body.block(`case ${one.labels.join(', ')}`, linesOf(one, at))),
      ),
    );
  const exits = exitsOf(cases).map((exit) => (exit === 'break' ? 'next' : exit));
  const runsOn = cases.some(
    ({ exits }, at) => exits.includes('next') && cases.at(at + 1)?.isImplied === false,
  );
  if (!runsOn) {
    writeCases(({ lines }) => lines);
    return exits;
  }

  // WGSL's cases do not fall through. So one switch finds the first, and another takes the breaks.
  const start = body.variable(INT).code;
  writeCases((_, at) => [`${start} = ${at};`]);
  const all = body.capture(() =>
    cases.forEach(({ lines }, at) => body.block(`if ${start} <= ${at}`, lines)),
  );
  body.block(
    'switch 0',
    body.capture(() => body.block('default', all)),
  );
  return [...exits, 'next'];
}

interface Case extends Block {
  readonly labels: readonly string[];
  /** Whether it is a `default` that only WGSL needs. */
  readonly isImplied: boolean;
}

function casesOf(flow: Flow, { cases }: StatementOf<'switch'>): Case[] {
  const seen = new Set<string>();
  let labels: string[] = [];
  const written = cases.flatMap(({ value, statements, place }, at): Case[] => {
    const label = value ? constantValue(INT, [wholeNumber(flow, value)]).code : 'default';
    if (seen.has(label)) fail(place, 'this case is in the switch already');
    seen.add(label);
    labels.push(label);
    if (statements.length === 0 && at < cases.length - 1) return [];
    const one = { ...blockOf(flow, statements, 5), labels, isImplied: false };
    labels = [];
    return [one];
  });
  if (seen.has('default')) return written;
  return [...written, { labels: ['default'], lines: [], exits: ['next'], isImplied: true }];
}
