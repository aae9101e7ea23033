import type { Animator, ClipEvent, Playback } from 'mortise';

/** In seconds of the Walk clip. Each is named after the bone that lands. */
const FOOTFALLS: readonly ClipEvent[] = [
  { name: 'LeftFoot', time: 0.02 },
  { name: 'RightFoot', time: 0.42 },
];

/** Blends standing, walking and running by one number. */
export class Gait {
  /** 0 stands, 1 walks and 2 runs. */
  pace = 1;
  private readonly idle: Playback;
  private readonly walk: Playback;
  private readonly run: Playback;

  constructor(animator: Animator) {
    this.idle = animator.blend('Idle');
    // The run keeps in step with the walk, so these events serve for both.
    this.walk = animator.blend('Walk', { events: FOOTFALLS });
    this.run = animator.blend('Run');
  }

  update(): void {
    const { idle, walk, run, pace } = this;
    idle.weight = Math.max(1 - pace, 0);
    run.weight = Math.max(pace - 1, 0);
    walk.weight = 1 - idle.weight - run.weight;

    // Both clips must take as long over a stride, or their legs would cancel out.
    const strideSeconds =
      walk.clip.duration + (run.clip.duration - walk.clip.duration) * run.weight;
    const stridesASecond = pace > 0 ? 1 / strideSeconds : 0;
    walk.speed = walk.clip.duration * stridesASecond;
    run.speed = run.clip.duration * stridesASecond;
  }
}
