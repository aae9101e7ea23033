import type { Rectangle, Surface, System } from 'mortise';
import { element } from '../page/page.js';
import type { Bench } from './bench.js';
import type { Board } from './board.js';

/** In CSS pixels. */
const HEIGHT = 20;

/** Keeps each panel's title, as text on the page, above it. */
export class Captions implements System {
  private readonly list = element('ul');
  private placed: readonly Rectangle[] = [];

  constructor(
    private readonly bench: Bench,
    private readonly board: Board,
    private readonly surface: Surface,
  ) {
    board.makeHeadroom(HEIGHT);
  }

  afterDraw(): void {
    if (this.placed === this.board.areas) return;
    this.placed = this.board.areas;
    const items = this.placed.map(({ x, y }, index) => {
      const item = document.createElement('li');
      item.textContent = this.bench.panels[index].title;
      item.style.left = `${x / this.surface.pixelRatio}px`;
      item.style.top = `${y / this.surface.pixelRatio}px`;
      return item;
    });
    this.list.replaceChildren(...items);
  }
}
