import type { Limits } from '../../errors/file-limits.js';
import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import { fail } from '../diagnostics.js';
import type { Place, SourceFile } from '../place.js';
import { decodeSource, isSource } from './source-file.js';

/**
 * Finds the file that an `#include` in the file `from` names, or gives undefined if there is none.
 * `path` has forward slashes. The `file` that it gives is that file's name from then on.
 */
export type Include = (
  path: string,
  from: string,
) => { file: string; source: string | Uint8Array } | undefined;

/** Opening a file costs something, however short it is. */
const LEAST_CHARGE = 1000;

/** Finds included files, asking once for each, and keeps them within the limits. */
export class Includes {
  /** The files that have said `#pragma once`. */
  readonly once = new Set<string>();
  readonly names = new Set<string>();
  readonly #include: Include | undefined;
  readonly #limits: Limits;
  readonly #found = new Map<string, SourceFile>();
  #characters = 0;

  constructor(include: Include | undefined, limits: Limits) {
    this.#include = include;
    this.#limits = limits;
  }

  /** `trail` names the files that are open, outermost first. Undefined means "read already". */
  open(written: string, trail: readonly string[], place: Place): SourceFile | undefined {
    const path = written.replace(/\\+/g, '/');
    const from = trail[trail.length - 1];
    const key = `${from}\n${path}`;
    const file = this.#found.get(key) ?? this.#find(path, from, place);
    this.#found.set(key, file);
    this.names.add(file.name);
    if (this.once.has(file.name)) return undefined;

    const { nesting, includedCharacters } = this.#limits;
    if (trail.length > nesting) {
      const advice = trail.includes(file.name)
        ? `${file.name} includes itself: give it #pragma once`
        : 'raise limits.nesting';
      fail(place, `includes nest more than ${nesting} deep; ${advice}`);
    }
    this.#characters += Math.max(file.text.length, LEAST_CHARGE);
    if (this.#characters > includedCharacters) {
      fail(
        place,
        `includes add more than ${includedCharacters} characters; ` +
          'give them #pragma once, or raise limits.includedCharacters',
      );
    }
    return { ...file, includedAt: place };
  }

  #find(path: string, from: string, place: Place): SourceFile {
    if (!this.#include) fail(place, `cannot include "${path}": no "include" option was given`);
    let found;
    try {
      found = this.#include(path, from);
    } catch (thrown) {
      if (!(thrown instanceof MortiseError)) throw thrown;
      fail(place, `cannot include "${path}": ${thrown.message}`);
    }
    if (!found) fail(place, `cannot find the included file "${path}"`);
    if (typeof found.file !== 'string' || !isSource(found.source)) {
      const rule = '{ file, source } or undefined';
      throw invalidArgument(`What "include" gives for "${path}"`, rule, found);
    }
    return { name: found.file, text: decodeSource(found.source) };
  }
}
