import { MortiseError } from '../../errors/mortise-error.js';

export interface ShaderFault {
  readonly message: string;
  /** From 1. It is 0 if the fault has no one place. */
  readonly line: number;
  readonly column?: number;
}

/** An error that gives the file, line and column of each fault, and quotes the line. */
export function shaderError(
  effectName: string,
  { file, text }: { readonly file: string; readonly text: string },
  faults: readonly ShaderFault[],
): MortiseError {
  const lines = text.split(/\r\n|[\r\n]/);
  const accounts = faults.map(({ message, line, column }) => {
    if (!(line - 1 in lines)) return `${file}: ${message}`;
    const quoted = lines[line - 1];
    if (!column) return `${file}:${line}: ${message}\n${quoted}`;
    const indent = quoted.slice(0, column - 1).replace(/[^\t]/g, ' ');
    return `${file}:${line}:${column}: ${message}\n${quoted}\n${indent}^`;
  });
  const message = `Effect "${effectName}" does not compile.\n${accounts.join('\n')}`;
  return new MortiseError('shader-invalid', message);
}
