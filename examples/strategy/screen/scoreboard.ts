import type { Shapes, Text } from 'mortise';
import type { Battle } from '../army/battle.js';
import type { Selection } from '../command/selection.js';
import { CHOSEN, INK } from './palette.js';

const ROWS = ['Soldiers', 'Selected', 'Blue losses', 'Red losses'];
const COLORS = [0xffffff, CHOSEN, 0x4da6ff, 0xff5a4d];

/** The panel of figures at the top left. */
export class Scoreboard {
  private readonly panel = { x: 0, y: 0, width: 0, height: 0, radius: 0, color: INK, alpha: 0.92 };
  private readonly name = { x: 0, y: 0, size: 0, color: 0xb4bce0 };
  private readonly figure = { x: 0, y: 0, size: 0, color: 0, align: 'right' as const };

  constructor(
    private readonly shapes: Shapes,
    private readonly text: Text,
    private readonly battle: Battle,
    private readonly selection: Selection,
  ) {}

  /** @param unit The pixels in one dot of the font: a whole number keeps it crisp. */
  draw(unit: number): void {
    const { panel, name, figure, battle } = this;
    panel.x = panel.y = 5 * unit;
    panel.width = 104 * unit;
    panel.height = 52 * unit;
    panel.radius = 3 * unit;
    this.shapes.rectangle(panel);

    name.size = figure.size = 10 * unit;
    name.x = 11 * unit;
    figure.x = 103 * unit;
    this.drawRow(0, unit, battle.soldiers.size);
    this.drawRow(1, unit, this.selection.soldiers.length);
    this.drawRow(2, unit, battle.fallen.blue);
    this.drawRow(3, unit, battle.fallen.red);
  }

  private drawRow(row: number, unit: number, value: number): void {
    const { text, name, figure } = this;
    name.y = figure.y = (9 + row * 11) * unit;
    figure.color = COLORS[row];
    text.draw(ROWS[row], name);
    text.draw(value, figure);
  }
}
