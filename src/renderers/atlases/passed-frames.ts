import type { FrameEvent } from './sprite-play-options.js';
import type { Timeline } from './timeline.js';

/** However fast a clip plays, the list of events stays short. */
const MOST_OF_ONE_EVENT = 100;

/** The steps that the latest update came to. Events are worked out only for whoever asks. */
export class PassedFrames {
  timeline: Timeline | undefined = undefined;
  events: readonly FrameEvent[] = [];
  first = 0;
  last = -1;

  clear(): void {
    this.timeline = undefined;
  }

  includes(name: string): boolean {
    const { events } = this;
    for (let at = 0; at < events.length; at++) {
      if (events[at].name === name && this.#count(events[at]) > 0) return true;
    }
    return false;
  }

  names(): string[] {
    return this.events.flatMap((event) =>
      new Array<string>(Math.min(this.#count(event), MOST_OF_ONE_EVENT)).fill(event.name),
    );
  }

  #count({ frame }: FrameEvent): number {
    if (!this.timeline || this.last < this.first) return 0;
    return this.timeline.countShowings(frame, this.first, this.last);
  }
}
