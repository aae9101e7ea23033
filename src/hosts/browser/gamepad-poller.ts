import type { InputChange } from '../../interfaces/input-source.js';
import {
  GAMEPAD_BUTTONS,
  GAMEPAD_PREFIXES,
  GAMEPAD_STICKS,
} from '../../services/input/controls.js';

interface Player {
  /** The browser's index of this player's pad, or -1. */
  pad: number;
  readonly buttons: readonly string[];
  readonly sticks: readonly string[];
}

/** The Gamepad API has no events for buttons, so this finds the changes by comparing. */
export class GamepadPoller {
  readonly #players: Player[] = GAMEPAD_PREFIXES.map((prefix) => ({
    pad: -1,
    buttons: GAMEPAD_BUTTONS.map((name) => prefix + name),
    sticks: GAMEPAD_STICKS.map((name) => prefix + name),
  }));
  readonly #held = new Set<string>();
  readonly #values = new Map<string, number>();

  constructor(private readonly send: (change: InputChange) => void) {}

  /** Returns whether any pad is connected. */
  poll(pads: readonly (Gamepad | null)[]): boolean {
    let any = false;
    for (const pad of pads) if (pad) this.#seat(pad.index);
    for (const player of this.#players) {
      if (player.pad < 0) continue;
      const pad = pads.at(player.pad);
      this.#compare(player, pad);
      if (pad) any = true;
      else player.pad = -1;
    }
    return any;
  }

  /** After a blur the game holds nothing, so whatever is still held must be sent again. */
  forget(): void {
    this.#held.clear();
    this.#values.clear();
  }

  #seat(pad: number): void {
    let free: Player | undefined;
    for (const player of this.#players) {
      if (player.pad === pad) return;
      if (player.pad < 0) free ??= player;
    }
    if (free) free.pad = pad;
  }

  #compare({ buttons, sticks }: Player, pad: Gamepad | null | undefined): void {
    for (let index = 0; index < buttons.length; index++) {
      const control = buttons[index];
      const button = pad?.buttons.at(index);
      const down = button?.pressed ?? false;
      if (control.endsWith('Trigger')) this.#setValue(control, button?.value ?? 0);
      if (down === this.#held.has(control)) continue;
      if (down) this.#held.add(control);
      else this.#held.delete(control);
      this.send({ type: 'button', control, down });
    }
    for (let index = 0; index < sticks.length; index++) {
      this.#setValue(sticks[index], pad?.axes.at(index) ?? 0);
    }
  }

  #setValue(control: string, value: number): void {
    if (value === (this.#values.get(control) ?? 0)) return;
    this.#values.set(control, value);
    this.send({ type: 'analog', control, value });
  }
}
