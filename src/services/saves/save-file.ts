import type { Limits } from '../../errors/file-limits.js';
import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import { plainJson } from '../../formats/json/plain-json.js';
import { sealJson, unsealJson } from '../../formats/json/sealed-json.js';
import type { Save } from '../../interfaces/saves.js';

const FORMAT = { name: 'save', version: 1 };

export function writeSaveFile(
  { name, version }: Save<unknown>,
  value: unknown,
  limits: Limits,
): string {
  // On its own first, so that a fault's path starts at the value.
  plainJson(value, `Cannot write the save "${name}"`);
  const text = sealJson(FORMAT, plainJson({ version, value }, `Cannot write the save "${name}"`));
  // What is past the limits could never be read back.
  try {
    unsealJson(FORMAT, text, limits);
  } catch (cause) {
    throw errorFrom('limit-exceeded', `Cannot write the save "${name}"`, cause);
  }
  return text;
}

/** The file's value, brought up to the save's version. */
export function readSaveFile<T>(
  { version, migrations = {} }: Save<T>,
  text: string,
  limits: Limits,
): T {
  const content = unsealJson(FORMAT, text, limits);
  const stored = content.get('version').count();
  if (stored > version) {
    const problem = `It is version ${stored}, and this game knows up to ${version}`;
    throw new MortiseError('file-newer', `${problem}. Use a newer version of the game.`);
  }
  if (!content.get('value').exists) throw content.get('value').fault('is missing');

  let value = content.get('value').unchecked;
  for (let from = stored; from < version; from++) {
    try {
      if (!Object.hasOwn(migrations, from)) throw new Error(`migrations[${from}] is missing.`);
      value = migrations[from](value as never);
      plainJson(value, 'What it returned cannot be saved');
    } catch (cause) {
      throw errorFrom('migration-failed', `The migration from version ${from} failed`, cause);
    }
  }
  return value as T;
}
