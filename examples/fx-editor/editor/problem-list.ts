import type { Problem } from '../problems.js';
import type { CodeEditor } from './code-editor.js';
import { make } from './make.js';

/** Lists the problems, since their lines may be out of sight. A click goes to one. */
export function listProblems(
  list: Element,
  problems: readonly Problem[],
  editor: CodeEditor,
): void {
  const items = problems.map(({ severity, message, line, column = 1 }) => {
    if (line === undefined) return make('li', severity, make('b', '', severity), ` ${message}`);
    const place = make('b', '', `${severity} at ${line}:${column}`);
    const button = make('button', '', place, ` ${message}`);
    button.addEventListener('click', () => editor.goTo(line, column));
    return make('li', severity, button);
  });
  list.replaceChildren(...items);
}
