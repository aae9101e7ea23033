import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { writeVector, VECTOR_RULE } from './vectors.js';

/** What a number may be. */
export interface Rule {
  readonly text: string;
  readonly least: number;
  readonly most: number;
  readonly whole?: boolean;
}

/** Beyond this, 32-bit floats overflow as soon as they are squared. */
const HUGE = 1e18;

export const FINITE: Rule = { text: 'a finite number', least: -HUGE, most: HUGE };
export const NOT_NEGATIVE: Rule = { text: 'a finite number, 0 or more', least: 0, most: HUGE };
export const POSITIVE: Rule = { text: 'a finite number above 0', least: 1 / HUGE, most: HUGE };
export const SHARE: Rule = { text: 'a number from 0 to 1', least: 0, most: 1 };
export const ANGLE: Rule = { text: 'an angle from 0 to π, in radians', least: 0, most: Math.PI };
export const COLOR: Rule = { text: 'a colour, 0xRRGGBB', least: 0, most: 0xffffff, whole: true };
export const COUNT: Rule = { text: 'a whole number, 0 or more', least: 0, most: HUGE, whole: true };

export function wholeBetween(least: number, most: number): Rule {
  return { text: `a whole number from ${least} to ${most}`, least, most, whole: true };
}

export function obeys(value: unknown, { least, most, whole }: Rule): value is number {
  if (typeof value !== 'number') return false;
  return value >= least && value <= most && (!whole || Number.isInteger(value));
}

/** A value as an error quotes it. */
export function quoted(value: unknown): string | number {
  if (typeof value === 'number') return value;
  if (Array.isArray(value)) return `[${value.map(quoted).join(', ')}]`;
  if (typeof value === 'string') return `"${value}"`;
  if (value instanceof Promise) return 'a promise';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

/** Reads one object of a description. Its errors name the description and the path to the field. */
export class Fields {
  readonly #values: Readonly<Record<string, unknown>>;

  /** @param path Empty for the description itself. */
  constructor(
    readonly title: string,
    values: unknown,
    private readonly path = '',
  ) {
    if (!values || typeof values !== 'object' || Array.isArray(values)) {
      throw invalidArgument(
        `The ${path || 'description'} of ${title}`,
        'an object',
        quoted(values),
      );
    }
    this.#values = values as Record<string, unknown>;
  }

  only(names: readonly string[]): this {
    checkOptionNames(
      this.path ? `the ${this.path} of ${this.title}` : this.title,
      this.#values,
      names,
    );
    return this;
  }

  get(name: string): unknown {
    return this.#values[name];
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  fail(name: string, rule: string): never {
    const what = `The ${this.#pathTo(name)} of ${this.title}`;
    throw invalidArgument(what, rule, quoted(this.get(name)));
  }

  /** With no `usual`, it is required. */
  number(name: string, rule: Rule, usual?: number): number {
    const value = this.get(name);
    if (value === undefined && usual !== undefined) return usual;
    return obeys(value, rule) ? value : this.fail(name, rule.text);
  }

  range(name: string, rule: Rule, usual?: number): [number, number] {
    const value = this.get(name) ?? usual;
    const ends: unknown[] = Array.isArray(value) ? value : [value, value];
    const [from, to] = ends;
    if (ends.length === 2 && obeys(from, rule) && obeys(to, rule)) return [from, to];
    return this.fail(name, `${rule.text}, or a list of two`);
  }

  flag(name: string): boolean {
    const value = this.get(name) ?? false;
    return typeof value === 'boolean' ? value : this.fail(name, 'true or false');
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[], usual?: Choice): Choice {
    const value = (this.get(name) ?? usual) as Choice;
    if (choices.includes(value)) return value;
    throw unknownName(`${this.#pathTo(name)} of ${this.title} named`, value, choices);
  }

  vector(name: string, usual?: readonly number[]): number[] {
    const vector = [0, 0, 0];
    return writeVector(vector, 0, this.get(name) ?? usual) ? vector : this.fail(name, VECTOR_RULE);
  }

  child(name: string): Fields {
    return new Fields(this.title, this.get(name), this.#pathTo(name));
  }

  /** One object counts as a list of one. */
  children(name: string): Fields[] {
    const value = this.get(name) ?? [];
    if (!Array.isArray(value)) return [this.child(name)];
    return value.map((one, at) => new Fields(this.title, one, `${this.#pathTo(name)}[${at}]`));
  }

  #pathTo(name: string): string {
    return this.path ? `${this.path}.${name}` : name;
  }
}
