import type { AssetProgress } from 'mortise';

/** The shares of the bar for files, and for the rest of the engine's start. Shaders have the last. */
const FILES = 0.6;
const STARTED = 0.8;

/** The page's own bar, since until the engine has started there is nothing to draw one with. */
export class LoadingBar {
  constructor(private readonly bar: HTMLProgressElement) {}

  follow(files: AssetProgress): void {
    const show = (): void => {
      // More files may start, and the bar should not go back when they do.
      if (files.started > 0) this.bar.value = Math.max(this.bar.value, files.fraction * FILES);
      if (this.bar.isConnected) requestAnimationFrame(show);
    };
    show();
  }

  engineStarted(): void {
    this.bar.value = STARTED;
  }

  remove(): void {
    this.bar.parentElement?.remove();
  }
}
