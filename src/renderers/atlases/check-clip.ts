import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import type { AtlasFrame, SpriteClip } from '../../interfaces/atlases.js';
import { LOOP_MODES } from '../../scene/animation/clip-time.js';
import { PackedFrame } from './packed-frame.js';

export function checkClip(clip: SpriteClip): SpriteClip {
  const { name, frames, durations } = clip as Partial<SpriteClip>;
  if (!frames?.length) throw invalidArgument(`The frames of clip "${name}"`, '1 or more', 'none');
  frames.forEach(checkFrame);
  const timed = durations?.length === frames.length && durations.every(isDuration);
  if (!timed || !durations.some((duration) => duration > 0)) {
    const rule = `${frames.length} numbers of seconds, 0 or more and not all 0`;
    throw invalidArgument(`The durations of clip "${name}"`, rule, asJson(durations));
  }
  checkLooping(clip);
  return clip;
}

export function checkLooping({ loop, passes }: Pick<SpriteClip, 'loop' | 'passes'>): void {
  if (loop !== undefined && !LOOP_MODES.includes(loop)) {
    throw invalidArgument('loop', LOOP_MODES.join(' or '), loop);
  }
  if (passes !== undefined && !(passes >= 1 && Math.floor(passes) === passes)) {
    throw invalidArgument('passes', 'a whole number above 0, or Infinity', passes);
  }
}

/** Catches a name or a texture in place of a frame. */
export function checkFrame(frame: AtlasFrame): PackedFrame {
  if (frame instanceof PackedFrame) return frame;
  throw invalidArgument('A frame', 'what atlas.frame() gives', frame);
}

function isDuration(seconds: number): boolean {
  return Number.isFinite(seconds) && seconds >= 0;
}
