import { resolve } from 'node:path';
import type { Rollup } from 'vite';
import { messageOf } from '../errors/mortise-error.js';

/** How both compilers give a fault: its place and message, then the line, then a caret. */
const ACCOUNT = /^(.+?):(\d+):(\d+): .*\n(?:.*\n)*?(.*)\n([ \t]*\^)$/m;

/** A compiler's error as Vite's overlay and terminal show one, with a link to the place. */
export function overlayError(error: unknown, root: string, id: string): Rollup.RollupError {
  const message = messageOf(error);
  const account = ACCOUNT.exec(message);
  if (!account) return { message, id, stack: '' };
  const [, name, line, column, quoted, caret] = account;
  // The overlay shows a frame only if it has this gutter.
  const frame = `${line} | ${quoted}\n${' '.repeat(line.length)} | ${caret}\n`;
  const file = resolve(root, name);
  const loc = { file, line: Number(line), column: Number(column) };
  // The compiler's own stack would only hide the fault.
  return { message: message.replace(`\n${quoted}\n${caret}`, ''), id: file, loc, frame, stack: '' };
}
