import type { Problem } from '../problems.js';
import { highlight } from './highlight.js';
import type { Piece } from './highlight.js';
import { make } from './make.js';

const INDENT = '    ';

/** A see-through textarea over a coloured copy of its text, which also bears the problems. */
export class CodeEditor {
  private problems: readonly Problem[] = [];
  /** The lines that the problems were found in. */
  private checked: string[] = [];
  /** What each line of the copy shows, so that a key redraws few of them. */
  private painted: string[] = [];
  private tabLeaves = false;
  private readonly caret = make('div', 'caret');

  constructor(
    private readonly input: HTMLTextAreaElement,
    private readonly copy: HTMLElement,
  ) {
    copy.before(this.caret);
    input.addEventListener('input', () => {
      this.paint();
      this.revealCaret();
    });
    input.addEventListener('keydown', (event) => this.onKeyDown(event));
  }

  get text(): string {
    return this.input.value;
  }

  set text(text: string) {
    // Leaving the page clears its undo steps, which would garble the new text.
    this.input.remove();
    this.input.value = text;
    this.copy.after(this.input);
    this.mark([], text);
    this.copy.closest('.scroller')?.scrollTo(0, 0);
  }

  /** @param source The text that was compiled, which may have been typed over since. */
  mark(problems: readonly Problem[], source: string): void {
    this.problems = problems;
    this.checked = source.split('\n');
    this.paint();
  }

  goTo(line: number, column: number): void {
    const above = this.text.split('\n').slice(0, line - 1);
    const offset = above.reduce((sum, text) => sum + text.length + 1, column - 1);
    this.input.setSelectionRange(offset, offset);
    this.input.focus({ preventScroll: true });
    this.copy.children
      .item(line - 1)
      ?.querySelector('mark')
      ?.scrollIntoView({ block: 'center' });
  }

  private paint(): void {
    const { copy } = this;
    const texts = this.text.split('\n');
    this.painted = highlight(this.text).map((pieces, index) => {
      const isCurrent = texts[index] === this.checked[index];
      const problems = this.problems.filter(({ line }) => isCurrent && line === index + 1);
      const key = JSON.stringify([pieces, problems]);
      if (key === this.painted[index]) return key;
      const [old, drawn] = [copy.children.item(index), drawLine(pieces, problems)];
      if (old) old.replaceWith(drawn);
      else copy.append(drawn);
      return key;
    });
    while (copy.children.length > texts.length) copy.lastElementChild?.remove();
  }

  /** The browser scrolled the textarea before it grew with the copy. Only their parent may scroll. */
  private revealCaret(): void {
    const { input, caret } = this;
    const lines = this.text.slice(0, input.selectionEnd).split('\n');
    caret.style.setProperty('--row', String(lines.length - 1));
    caret.textContent = lines[lines.length - 1];
    caret
      .appendChild(make('span', '', ' '))
      .scrollIntoView({ block: 'nearest', inline: 'nearest' });
    caret.replaceChildren();
    input.scrollTo(0, 0);
  }

  /** Tab indents, except straight after Escape, so that the keyboard can still leave. */
  private onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey, isComposing } = event;
    const { tabLeaves } = this;
    this.tabLeaves = key === 'Escape';
    if (shiftKey || ctrlKey || metaKey || altKey || isComposing) return;
    if (key !== 'Enter' && (key !== 'Tab' || tabLeaves)) return;

    const before = this.text.slice(0, this.input.selectionStart);
    const indent = /^[ \t]*/.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0] ?? '';
    event.preventDefault();
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else keeps undo working.
    document.execCommand('insertText', false, key === 'Tab' ? INDENT : `\n${indent}`);
  }
}

function drawLine(pieces: readonly Piece[], problems: readonly Problem[]): HTMLElement {
  const line = make('li', problems.at(0)?.severity ?? '');
  let start = 1;
  // The last piece gives a fault at the end of the line something to underline.
  for (const { kind, text } of [...pieces, { kind: '', text: ' ' }]) {
    const end = start + text.length;
    const here = problems.find(({ column = 0 }) => column >= start && column < end);
    if (here) line.append(make('mark', `${kind} ${here.severity}`, text));
    else line.append(kind ? make('span', kind, text) : text);
    start = end;
  }
  line.append(...problems.map(({ severity, message }) => make('em', severity, message)));
  return line;
}
