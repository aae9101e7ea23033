import { token, type Input, type Rectangle } from 'mortise';
import { CENTRE } from '../field.js';
import type { Viewport } from '../screen/viewport.js';

export interface MenuItem {
  readonly label: string;
  choose(): void;
}

export interface MenuPage {
  /** Of the first button, in the field. */
  readonly top: number;
  readonly items: readonly MenuItem[];
}

/** Each scene binds its own. */
export const MenuPage = token<MenuPage>('MenuPage');

const BUTTON = { width: 520, height: 92 };
const PITCH = 110;
/** How far a stick must lean to move the selection. */
const LEAN = 0.5;
const NONE = -1;

/** A column of buttons, worked by keys, gamepad, mouse or touch. */
export class Menu {
  selected = 0;
  /** The button that a click or a finger went down on. */
  private held = NONE;
  /** True at first, so that a stick which was flying the ship must come back to rest. */
  private leaning = true;

  constructor(
    private readonly input: Input,
    private readonly viewport: Viewport,
    private readonly page: MenuPage,
  ) {}

  get items(): readonly MenuItem[] {
    return this.page.items;
  }

  boxOf(index: number): Rectangle {
    return { x: CENTRE - BUTTON.width / 2, y: this.page.top + index * PITCH, ...BUTTON };
  }

  reset(): void {
    this.selected = 0;
    this.held = NONE;
    this.leaning = true;
  }

  update(): void {
    const { input, items } = this;
    this.selected = (this.selected + this.readStep() + items.length) % items.length;
    const clicked = this.readPointer();
    if (clicked || input.pressed('choose')) items[this.selected].choose();
  }

  private readStep(): number {
    const { input } = this;
    const stick = input.axis('GamepadLeftY');
    const leaning = Math.abs(stick) > LEAN;
    const flick = leaning && !this.leaning ? Math.sign(stick) : 0;
    this.leaning = leaning;
    return flick + Number(input.pressed('next')) - Number(input.pressed('previous'));
  }

  /** Selects what is pointed at, and says whether it was pressed and then let go. */
  private readPointer(): boolean {
    const { input } = this;
    const { x, y } = this.viewport.toField(input.pointer);
    const under = this.items.findIndex((_, index) => {
      const box = this.boxOf(index);
      return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
    });
    const [pressed, released] = [input.pressed('point'), input.released('point')];
    const moved = input.pointer.deltaX !== 0 || input.pointer.deltaY !== 0;
    if (under !== NONE && (moved || pressed || released)) this.selected = under;
    if (pressed) this.held = under;
    const clicked = released && under !== NONE && under === this.held;
    if (released) this.held = NONE;
    return clicked;
  }
}
