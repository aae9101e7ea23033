import type { EntityRow, Inspector } from '../../../interfaces/inspector.js';
import { button, make, searchBox, setText, type Panel } from './elements.js';
import { fieldForm } from './field-form.js';

const ROW_HEIGHT = 22;
const MOST_INDENTS = 14;

/** The tree has elements only for the lines in view, and reuses them as it scrolls. */
export function entityPanel(inspector: Inspector): Panel {
  const form = fieldForm(inspector);
  const sheet = make('div', 'sheet');
  const viewport = make('div', 'scroll tree', sheet);
  const lines: ((row: EntityRow | undefined, index: number) => void)[] = [];
  let rows: EntityRow[] = [];

  const addLine = (): void => {
    let shown: EntityRow | undefined;
    const acting = (act: (row: EntityRow) => void) => (): void => {
      if (shown) act(shown);
      refresh();
    };
    const fold = button(
      '',
      acting(({ id, expanded }) => inspector.expand(id, !expanded)),
      'fold',
    );
    const name = button(
      '',
      acting(({ id }) => inspector.select(id)),
      'name',
    );
    const note = make('i');
    const line = sheet.appendChild(make('div', 'line', fold, name, note));
    lines.push((row, index) => {
      shown = row;
      line.hidden = !row;
      if (!row) return;
      line.classList.toggle('on', row.selected);
      line.style.top = `${index * ROW_HEIGHT}px`;
      line.style.paddingLeft = `${Math.min(row.depth, MOST_INDENTS) * 12}px`;
      fold.disabled = row.children === 0;
      setText(fold, fold.disabled ? '' : row.expanded ? '▾' : '▸');
      setText(name, row.name || 'entity');
      setText(note, `${row.children > 0 ? `${row.children} inside  ` : ''}#${row.id}`);
    });
  };
  const layOut = (): void => {
    sheet.style.height = `${rows.length * ROW_HEIGHT}px`;
    const first = Math.max(Math.floor(viewport.scrollTop / ROW_HEIGHT), 0);
    while (lines.length <= viewport.clientHeight / ROW_HEIGHT + 1) addLine();
    lines.forEach((show, index) => show(rows.at(first + index), first + index));
  };
  const refresh = (): void => {
    rows = inspector.entities(search.value);
    form.refresh();
    layOut();
  };
  const search = searchBox('Find an entity', refresh);
  viewport.onscroll = layOut;
  return { element: make('div', 'panel', search, viewport, form.element), refresh };
}
