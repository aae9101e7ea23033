import { MortiseError } from '../../errors/mortise-error.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { MATERIAL_BINDINGS } from '../material-group.js';
import { offsetOf, type Declaration } from './declarations.js';

export type ShaderCode = Pick<ShaderEffect, 'name' | 'wgsl' | 'source'>;

export interface ShaderFault {
  readonly message: string;
  /** In the effect's `wgsl`, from 1. The line is 0 if the fault has no one place. */
  readonly line: number;
  readonly column: number;
}

/** A fault at an offset in the code, at the name of a declaration, or nowhere. */
export function faultAt(
  { wgsl }: ShaderCode,
  place: number | Declaration | undefined,
  message: string,
): ShaderFault {
  if (place === undefined) return { message, line: 0, column: 0 };
  const before = wgsl.slice(0, typeof place === 'number' ? place : offsetOf(place));
  const column = before.length - before.lastIndexOf('\n');
  return { message, line: before.split('\n').length, column };
}

/**
 * An error that gives the file, line and column of each fault, and quotes the line.
 * @param use What the effect was to draw, since each kind of drawing offers other names.
 */
export function shaderError(
  { name, wgsl, source }: ShaderCode,
  faults: readonly ShaderFault[],
  use?: string,
): MortiseError {
  const { file, text } = source ?? { file: name, text: wgsl };
  const written = text.split('\n');
  const compiled = wgsl.split('\n');
  const accounts = faults.map(({ message, line, column }) => {
    if (!(line - 1 in written)) return `${file}: ${message}`;
    const quoted = written[line - 1];
    const before = compiled[line - 1].slice(0, column - 1);
    // The bindings that Mortise put in are not in the user's line.
    const { length } = text === wgsl ? before : before.replace(MATERIAL_BINDINGS, '');
    const indent = quoted.slice(0, length).replace(/[^\t]/g, ' ');
    return `${file}:${line}:${length + 1}: ${message}\n${quoted}\n${indent}^`;
  });
  const title = `Effect "${name}" does not compile${use ? ` for a ${use}` : ''}.`;
  return new MortiseError('shader-invalid', [title, ...accounts].join('\n'));
}
