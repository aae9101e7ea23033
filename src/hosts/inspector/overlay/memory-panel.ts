import type { Inspector } from '../../../interfaces/inspector.js';
import { shortLabel } from '../value-text.js';
import { barRow, bytesText, make, searchBox, type Panel } from './elements.js';

const MOST_ROWS = 200;

export function memoryPanel(inspector: Inspector): Panel {
  const [heading, rows] = [make('h2'), make('div', 'scroll')];
  const refresh = (): void => {
    const wanted = search.value.toLowerCase();
    const uses = inspector
      .memory()
      .filter(({ label, shape }) => `${label} ${shape}`.toLowerCase().includes(wanted));
    const sum = (field: 'bytes' | 'count'): number =>
      uses.reduce((total, use) => total + use[field], 0);
    heading.textContent = `${bytesText(sum('bytes'))} in ${sum('count')} buffers and textures`;
    rows.replaceChildren(
      ...uses.slice(0, MOST_ROWS).map(({ label, shape, count, bytes }) => {
        const note = count > 1 ? `${count} × ${shape}` : shape;
        return barRow(shortLabel(label), note, bytesText(bytes), bytes / uses[0].bytes);
      }),
    );
    if (uses.length > MOST_ROWS) rows.append(make('p', '', `and ${uses.length - MOST_ROWS} more`));
  };
  const search = searchBox('Find a resource', refresh);
  return { element: make('div', 'panel', search, heading, rows), refresh };
}
