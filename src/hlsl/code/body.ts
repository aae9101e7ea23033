import type { Place } from '../place.js';
import type { Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import type { Value } from './value.js';

/** Something that only one kind of shader may do. */
export interface StageLimit {
  readonly what: string;
  readonly place: Place;
}

/** The statements of one WGSL function, as they are written. */
export class Body {
  lines: string[] = [];
  /** Whether it does more than give a result. */
  hasEffects = false;
  pixelOnly: StageLimit | undefined;
  #changes = 0;
  #temporaries = 0;

  emit(line: string): void {
    this.lines.push(line);
  }

  emitAll(lines: readonly string[]): void {
    for (const line of lines) this.emit(line);
  }

  /** Emits a statement that may change what earlier expressions would read. */
  change(line: string): void {
    this.#changes++;
    this.lines.push(line);
  }

  /** Returns the lines that `write` emits, in place of keeping them. */
  capture(write: () => unknown): string[] {
    const outer = this.lines;
    const inner: string[] = (this.lines = []);
    write();
    this.lines = outer;
    return inner;
  }

  block(head: string, lines: readonly string[]): void {
    this.emit(`${head} {`.trimStart());
    for (const line of lines) this.emit(`  ${line}`);
    this.emit('}');
  }

  /** A block that goes on from the last, as `else` does. */
  nextBlock(head: string, lines: readonly string[]): void {
    this.lines.pop();
    this.block(`} ${head}`, lines);
  }

  temporary(): string {
    return `t${this.#temporaries++}`;
  }

  /** A variable of its own, which starts as `initial` or zero. */
  variable<Of extends Type>(type: Of, initial?: Value): Value<Of> {
    const code = this.temporary();
    this.emit(`var ${code}: ${wgslType(type)}${initial ? ` = ${initial.code}` : ''};`);
    return { type, code };
  }

  /** The value as it is now. WGSL does not fold it either, even if it is a constant. */
  snapshot<Of extends Type>(value: Value<Of>): Value<Of> {
    const code = this.temporary();
    this.emit(`let ${code} = ${value.code};`);
    return { type: value.type, code };
  }

  /** The same value, in a form that is cheap to mention several times. */
  share<Of extends Type>(value: Value<Of>): Value<Of> {
    const cheap = value.constant ?? value.register ?? /^[\w.]+$/.test(value.code);
    return cheap ? value : this.snapshot(value);
  }

  /** The same value, by a name if its code has grown long: WGSL limits how deep brackets nest. */
  shorten(value: Value): Value {
    if (value.constant ?? value.register) return value;
    const { code, target } = value;
    const isLong = code.length > 240 || (code.length > 40 && code.split('(').length > 16);
    return isLong ? { ...this.snapshot(value), target } : value;
  }

  /** Evaluates operands from left to right: one keeps its value if a later one changes it. */
  inOrder<Item>(items: readonly Item[], evaluate: (item: Item) => Value): Value[] {
    if (items.length === 1) return [evaluate(items[0])];
    const marks = items.map((item) => {
      const value = evaluate(item);
      return { value, line: this.lines.length, changes: this.#changes };
    });
    for (let at = marks.length - 1; at >= 0; at--) {
      const { value, line, changes } = marks[at];
      const isFixed =
        value.constant ?? value.resources ?? (value.register && !value.register.offset);
      if (changes === this.#changes || isFixed || value.code === '') continue;
      const code = this.temporary();
      this.lines.splice(line, 0, `let ${code} = ${value.code};`);
      marks[at].value = { type: value.type, code, target: value.target };
    }
    return marks.map(({ value }) => value);
  }

  toFunction(head: string): string {
    return `${head} {\n${this.lines.map((line) => `  ${line}\n`).join('')}}`;
  }
}
