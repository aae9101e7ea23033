import { MortiseError } from '../errors/mortise-error.js';
import type { Diagnostic } from './compiled-effect.js';
import type { Place } from './place.js';
import { lineShiftOf } from './preprocessor/source-file.js';

const WIDEST_EXCERPT = 200;
const MOST_NOTES = 10;

/** What is wrong with an effect file. Its message holds the `text` of each diagnostic. */
export class HlslError extends MortiseError {
  override readonly name: string = 'HlslError';

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super('shader-invalid', diagnostics.map(({ text }) => text).join('\n'));
  }
}

export function fail(place: Place, message: string): never {
  throw new HlslError([diagnosticAt(place, message)]);
}

/** A fault within a macro is put where the macro was used, and notes lead on into its body. */
export function diagnosticAt(place: Place, message: string): Diagnostic {
  const macros: { macro: string; body: Place }[] = [];
  let use = place;
  for (; use.expansion; use = use.expansion.place) {
    macros.push({ macro: use.expansion.macro, body: use });
  }
  const includes: Place[] = [];
  for (let at = use.file.includedAt; at; at = at.file.includedAt) includes.push(at);

  const text = [
    describe(use, message),
    ...notes(macros.reverse(), ({ macro, body }) => describe(body, `note: in the macro ${macro}`)),
    ...notes(includes, (at) => describe(at, 'note: included from here')),
  ].join('\n');
  return { message, ...locate(use), text };
}

/** The middle of a long chain is left out. */
function notes<Step>(steps: readonly Step[], note: (step: Step) => string): string[] {
  if (steps.length <= MOST_NOTES) return steps.map(note);
  return [
    ...steps.slice(0, MOST_NOTES / 2).map(note),
    `(and ${steps.length - MOST_NOTES} more)`,
    ...steps.slice(-MOST_NOTES / 2).map(note),
  ];
}

function locate({ file, offset }: Place): Pick<Diagnostic, 'file' | 'line' | 'column'> {
  let line = 1 + lineShiftOf(file);
  let start = 0;
  for (let end; (end = file.text.indexOf('\n', start)) >= 0 && end < offset; start = end + 1) {
    line++;
  }
  return { file: file.name, line, column: offset - start + 1 };
}

function describe(place: Place, message: string): string {
  const { file, line, column } = locate(place);
  const start = place.offset - column + 1;
  const end = place.file.text.indexOf('\n', place.offset);
  const whole = place.file.text.slice(start, end < 0 ? undefined : end);
  const from = whole.length > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
  // A control character would act on the terminal.
  const excerpt = whole.slice(from, from + WIDEST_EXCERPT).replace(/(?!\t)\p{Cc}/gu, ' ');
  // Tabs are kept, so that the caret lines up however wide they are shown.
  const indent = excerpt.slice(0, column - 1 - from).replace(/[^\t]/gu, ' ');
  return `${file}:${line}:${column}: ${message}\n${excerpt.trimEnd()}\n${indent}^`;
}
