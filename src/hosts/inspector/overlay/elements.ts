/** One tab of the overlay. */
export interface Panel {
  readonly element: HTMLElement;
  refresh(): void;
}

/** A string among the `children` becomes text. Nothing in the overlay is ever parsed as HTML. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

export function button(text: string, onClick: () => void, className = ''): HTMLButtonElement {
  const element = make('button', className, text);
  element.type = 'button';
  element.onclick = onClick;
  // So that a click leaves the keyboard with the game.
  element.onmousedown = (event) => event.preventDefault();
  return element;
}

export function searchBox(hint: string, onInput: () => void): HTMLInputElement {
  const input = make('input', 'search');
  input.placeholder = input.ariaLabel = hint;
  input.oninput = onInput;
  return input;
}

/** A line of a table, over a bar that is `share` of its width. */
export function barRow(name: string, note: string, value: string, share: number): HTMLElement {
  const row = make(
    'div',
    'bar',
    make('span', 'name', name),
    make('i', '', note),
    make('b', '', value),
  );
  row.title = name;
  row.style.setProperty('--share', `${(share || 0) * 100}%`);
  return row;
}

/** Changing text that is the same would cancel a click on it. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function bytesText(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 2 ** 20
    ? `${(bytes / 1024).toFixed(1)} KiB`
    : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
