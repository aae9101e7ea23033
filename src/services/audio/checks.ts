import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Sound, SoundOptions } from '../../interfaces/audio.js';

export const VOICE_OPTIONS = ['volume', 'pitch', 'pan', 'loop', 'fade', 'bus'];
export const SOURCE_OPTIONS = [...VOICE_OPTIONS, 'priority', 'near', 'far'];
export const SOUND_OPTIONS = [...SOURCE_OPTIONS, 'at', 'from'];

export function checkVolume(volume: number): number {
  if (Number.isFinite(volume) && volume >= 0) return volume;
  throw invalidArgument('A volume', 'a number, 0 or more', volume);
}

export function checkPitch(pitch: number): number {
  if (Number.isFinite(pitch) && pitch >= 1 / 16 && pitch <= 16) return pitch;
  throw invalidArgument('A pitch', 'a speed from 1/16 to 16, where 1 is as recorded', pitch);
}

export function checkPan(pan: number): number {
  if (Number.isFinite(pan) && Math.abs(pan) <= 1) return pan;
  throw invalidArgument('A pan', 'from -1 to 1', pan);
}

export function checkFade(seconds: number): number {
  if (Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw invalidArgument('A fade', 'a number of seconds, 0 or more', seconds);
}

export function checkSound(sound: Sound): Sound {
  if (Array.isArray((sound as Partial<Sound> | undefined)?.channels)) return sound;
  throw invalidArgument('A sound', 'from Audio.create, or an awaited Audio.load', sound);
}

export function checkOptions(owner: string, options: SoundOptions, known: readonly string[]): void {
  checkOptionNames(owner, options, known);
  const { volume = 1, pitch = 1, pan = 0, fade = 0, priority = 0, at, from, near, far } = options;
  checkVolume(volume);
  checkPitch(pitch);
  checkPan(pan);
  checkFade(fade);
  if (!Number.isFinite(priority)) throw invalidArgument('A priority', 'a number', priority);
  if (near !== undefined && !(near > 0 && near < Infinity)) {
    throw invalidArgument("A sound's near", 'a distance above 0', near);
  }
  if (far !== undefined && !(far > (near ?? 0))) {
    throw invalidArgument("A sound's far", `beyond ${near ?? 0}`, far);
  }
  if (at && from) throw invalidArgument("A sound's place", 'either at or from', 'both');
  if (at && !Number.isFinite(at.x + at.y + (at.z ?? 0))) {
    throw invalidArgument("A sound's at", 'a finite { x, y, z }', `${at.x}, ${at.y}, ${at.z ?? 0}`);
  }
  if (from && typeof from.getWorldMatrix !== 'function') {
    throw invalidArgument("A sound's from", 'an entity (a point is given as at)', from);
  }
}
