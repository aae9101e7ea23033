import type { VoiceMix } from '../../../interfaces/audio-output.js';
import type { Sound } from '../../../interfaces/audio.js';
import { Playhead } from '../../shared/playhead.js';
import { RELEASE, type Player } from './player.js';

/** Plays samples from memory. A source node cannot pause, so each resumption has a new one. */
export class BufferPlayer implements Player {
  ended = false;
  private readonly playhead = new Playhead();
  private node: AudioBufferSourceNode | undefined;

  constructor(
    private readonly into: AudioNode,
    private readonly mix: VoiceMix,
    sound: Sound,
    private readonly buffer: AudioBuffer,
  ) {
    if (mix.loop) this.playhead.looped = sound;
  }

  update(): void {
    const { mix, playhead } = this;
    const speed = mix.paused ? 0 : mix.pitch;
    if (speed === playhead.speed || this.ended) return;
    playhead.catchUp({ time: this.into.context.currentTime });
    playhead.speed = speed;
    if (mix.paused) this.close();
    else if (this.node) this.node.playbackRate.value = speed;
    else this.start();
  }

  close(): void {
    this.node?.stop(this.into.context.currentTime + RELEASE);
    this.node = undefined;
  }

  private start(): void {
    const { into, buffer } = this;
    const { looped, speed, position } = this.playhead;
    const node = new AudioBufferSourceNode(into.context, {
      buffer,
      playbackRate: speed,
      loop: looped !== undefined,
      loopStart: looped?.loopStart,
      loopEnd: looped?.loopEnd,
    });
    node.onended = () => {
      node.disconnect();
      if (node === this.node) this.ended = true;
    };
    node.connect(into);
    node.start(0, position);
    this.node = node;
  }
}
