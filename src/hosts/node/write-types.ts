import { readFile, writeFile } from 'node:fs/promises';
import { effectTypes } from '../../effects/loading/effect-types.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';

/** Writes an effect file's declarations beside it, unless they are there already, and says where. */
export async function writeTypes(effectPath: string, effect: ShaderEffect): Promise<string> {
  const path = `${effectPath}.d.ts`;
  const types = effectTypes(effect);
  const existing = await readFile(path, 'utf8').catch(() => '');
  if (existing.replaceAll('\r\n', '\n') !== types) await writeFile(path, types);
  return path;
}
