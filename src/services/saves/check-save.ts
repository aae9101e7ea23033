import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { Save } from '../../interfaces/saves.js';

/** Lower case only, because some disks take `Best` and `best` for one file. */
const NAME = /^[a-z0-9_-]{1,64}$/;

export function isSaveName(name: unknown): boolean {
  return typeof name === 'string' && NAME.test(name);
}

export function checkSaveName(name: string): string {
  if (isSaveName(name)) return name;
  const rule = '1 to 64 lower-case letters, digits, - and _';
  throw invalidArgument("A save's name", rule, asJson(name));
}

export function checkSave(save: Save<unknown>): void {
  if (typeof save !== 'object') {
    throw invalidArgument('A save', 'an object with a name, a version and an initial value', save);
  }
  checkSaveName(save.name);
  if (!Number.isSafeInteger(save.version) || save.version < 1) {
    throw invalidArgument(`The version of "${save.name}"`, 'a whole number from 1', save.version);
  }
}
