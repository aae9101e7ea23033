import { unknownName } from '../../errors/mortise-error.js';
import type { InputSource } from '../../interfaces/input-source.js';
import type { Input, InputMap, Pointer, TouchPoint } from '../../interfaces/input.js';
import { CONTROL_EXAMPLES, isControl } from './controls.js';
import type { InputState } from './input-state.js';

interface Axis {
  readonly negative: readonly string[];
  readonly positive: readonly string[];
  readonly analog: readonly string[];
}

/** Answers for actions and axes from the state of their controls. */
export class MappedInput implements Input {
  deadZone = 0.15;
  private readonly actions = new Map<string, readonly string[]>();
  private readonly axes = new Map<string, Axis>();
  /** Controls that were asked for by their own names, as axes of one. */
  private readonly bareControls = new Map<string, Axis>();

  constructor(
    private readonly state: InputState,
    private readonly source: InputSource,
    maps: readonly InputMap[],
  ) {
    for (const map of maps) this.extend(map);
  }

  get focused(): boolean {
    return this.state.focused;
  }

  get pointer(): Pointer {
    return this.state.current.pointer;
  }

  get touches(): readonly TouchPoint[] {
    return this.state.current.touches;
  }

  get pointerLocked(): boolean {
    return this.source.pointerLocked;
  }

  setPointerLock(locked: boolean): Promise<boolean> {
    return this.source.setPointerLock(locked);
  }

  down(name: string): boolean {
    return this.anyIs(this.controlsOf(name), true);
  }

  pressed(name: string): boolean {
    return this.anyIs(this.controlsOf(name), true, true);
  }

  released(name: string): boolean {
    const controls = this.controlsOf(name);
    return this.anyIs(controls, false, true) && !this.anyIs(controls, true);
  }

  axis(name: string): number {
    const { negative, positive, analog } =
      this.axes.get(name) ?? this.bare(name, 'axis', this.axes);
    let sum = this.strongest(positive) - this.strongest(negative);
    for (let index = 0; index < analog.length; index++) sum += this.reading(analog[index]);
    return Math.min(Math.max(sum, -1), 1);
  }

  remap(map: InputMap): void {
    checkControls(map);
    for (const name of Object.keys(map.actions ?? {})) this.actions.delete(name);
    for (const name of Object.keys(map.axes ?? {})) this.axes.delete(name);
    this.extend(map);
  }

  private extend(map: InputMap): void {
    checkControls(map);
    for (const [name, controls] of Object.entries(map.actions ?? {})) {
      this.actions.set(name, union(this.actions.get(name), controls));
    }
    for (const [name, { negative, positive, analog }] of Object.entries(map.axes ?? {})) {
      const known = this.axes.get(name);
      this.axes.set(name, {
        negative: union(known?.negative, negative),
        positive: union(known?.positive, positive),
        analog: union(known?.analog, analog),
      });
    }
  }

  private controlsOf(name: string): readonly string[] {
    return this.actions.get(name) ?? this.bare(name, 'action', this.actions).analog;
  }

  private bare(control: string, what: string, mapped: ReadonlyMap<string, unknown>): Axis {
    let axis = this.bareControls.get(control);
    if (!axis) {
      if (!isControl(control)) {
        throw unknownName(`input ${what}`, control, [...mapped.keys(), CONTROL_EXAMPLES]);
      }
      axis = { negative: [], positive: [], analog: [control] };
      this.bareControls.set(control, axis);
    }
    return axis;
  }

  private anyIs(controls: readonly string[], down: boolean, justNow = false): boolean {
    for (let index = 0; index < controls.length; index++) {
      const button = this.state.current.button(controls[index]);
      if (button.down === down && (button.changed || !justNow)) return true;
    }
    return false;
  }

  private strongest(controls: readonly string[]): number {
    let most = 0;
    for (let index = 0; index < controls.length; index++) {
      most = Math.max(most, this.reading(controls[index]));
    }
    return most;
  }

  private reading(control: string): number {
    const value = this.state.analogs.get(control);
    if (value === undefined) return this.state.current.button(control).down ? 1 : 0;
    const beyond = Math.abs(value) - this.deadZone;
    return beyond > 0 ? (Math.sign(value) * beyond) / (1 - this.deadZone) : 0;
  }
}

function union(first: readonly string[] = [], second: readonly string[] = []): string[] {
  return [...new Set([...first, ...second])];
}

function checkControls({ actions = {}, axes = {} }: InputMap): void {
  const ofAxes = Object.values(axes).flatMap(({ negative, positive, analog }) => [
    negative,
    positive,
    analog,
  ]);
  for (const control of [...Object.values(actions), ...ofAxes].flatMap((list) => list ?? [])) {
    if (!isControl(control)) throw unknownName('control', control, [CONTROL_EXAMPLES]);
  }
}
