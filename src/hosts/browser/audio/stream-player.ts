import type { VoiceMix } from '../../../interfaces/audio-output.js';
import { onChanceToPlay } from './gestures.js';
import type { Player } from './player.js';

/** Plays a file as it arrives, through a media element. */
export class StreamPlayer implements Player {
  ended = false;
  private readonly element = document.createElement('audio');
  private readonly closing = new AbortController();
  private readonly node: AudioNode;
  private pitch = 1;
  private paused = true;

  /** @param onFailure Called if the browser cannot stream the file. */
  constructor(
    into: AudioNode,
    private readonly mix: VoiceMix,
    url: string,
    onFailure: () => void,
  ) {
    const { element } = this;
    const { signal } = this.closing;
    // Without this, Web Audio gets only silence from another origin.
    element.crossOrigin = 'anonymous';
    element.preservesPitch = false;
    element.loop = mix.loop;
    element.src = url;
    element.addEventListener('error', onFailure, { signal });
    element.addEventListener('ended', () => (this.ended = true), { signal });
    this.node = (into.context as AudioContext).createMediaElementSource(element);
    this.node.connect(into);
    onChanceToPlay(() => this.playOrPause(), signal);
  }

  update(): void {
    const { mix } = this;
    if (this.pitch !== mix.pitch) this.element.playbackRate = this.pitch = mix.pitch;
    if (this.paused === mix.paused) return;
    this.paused = mix.paused;
    this.playOrPause();
  }

  close(): void {
    const { element } = this;
    this.closing.abort();
    this.node.disconnect();
    // This is what stops the download.
    element.removeAttribute('src');
    element.load();
  }

  private playOrPause(): void {
    const { element } = this;
    if (this.paused || document.hidden) element.pause();
    // A refusal is tried again at the next gesture, and a bad file raises the error event.
    else if (element.paused && !this.ended) element.play().catch(() => undefined);
  }
}
