import { HlslError } from 'mortise/hlsl';
import type { Diagnostic } from 'mortise/hlsl';

/** An error keeps an edit from being shown. A note says why one technique cannot be chosen. */
export type Severity = 'error' | 'warning' | 'note';

export interface Problem {
  readonly severity: Severity;
  readonly message: string;
  /** Both from 1. A fault of the whole effect has neither. */
  readonly line?: number;
  readonly column?: number;
}

export function problemAt(severity: Severity, { message, line, column }: Diagnostic): Problem {
  return { severity, message, line, column };
}

export function problemOf(error: unknown): Problem {
  if (error instanceof HlslError) return problemAt('error', error.diagnostics[0]);
  return { severity: 'error', message: error instanceof Error ? error.message : String(error) };
}
