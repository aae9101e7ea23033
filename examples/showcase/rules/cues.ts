import { listToken } from 'mortise';
import type { Xyz } from 'mortise';

export type Cue =
  'begin' | 'jump' | 'land' | 'splash' | 'gather' | 'ready' | 'tick' | 'win' | 'lose';

/** Adds sound or sparkle to what happens. The rules never hear back from one. */
export interface Reaction {
  react(cue: Cue, place?: Xyz): void;
}
export const Reactions = listToken<Reaction>('Reactions');

export class Cues {
  constructor(private readonly reactions: readonly Reaction[]) {}

  raise(cue: Cue, place?: Xyz): void {
    for (const reaction of this.reactions) reaction.react(cue, place);
  }
}
