import type { Scope } from './canvas-window.js';

/** Watches how large a canvas is laid out, and works out the buffer that fills it exactly. */
export class CanvasSizer {
  width = 0;
  height = 0;
  pixelRatio = 1;
  #css: { width: number; height: number };
  /** The browser's own count of device pixels, where it gives one. */
  #exact: ResizeObserverSize | undefined;
  readonly #observer: ResizeObserver;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly scope: Scope,
    private readonly maxPixelRatio: number,
  ) {
    // Unstyled, a canvas is laid out at its buffer's size, and would grow by the ratio each frame.
    canvas.style.containIntrinsicSize ||= `${canvas.width}px ${canvas.height}px`;
    canvas.style.contain ||= 'size';
    if (scope.getComputedStyle(canvas).aspectRatio.startsWith('auto')) {
      canvas.style.aspectRatio = `${canvas.width} / ${canvas.height}`;
    }
    this.#css = { width: canvas.clientWidth, height: canvas.clientHeight };
    this.#observer = new scope.ResizeObserver((entries) => {
      for (const { contentRect, devicePixelContentBoxSize } of entries) {
        this.#css = contentRect;
        this.#exact = (devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
      }
    });
    this.#observer.observe(canvas);
  }

  measure(): void {
    const css = this.#css;
    const exact = this.#exact;
    const ratio = (this.pixelRatio = Math.min(this.scope.devicePixelRatio, this.maxPixelRatio));
    this.width = pixels(css.width * ratio, exact?.inlineSize);
    this.height = pixels(css.height * ratio, exact?.blockSize);
  }

  dispose(): void {
    this.#observer.disconnect();
  }
}

/** The browser knows which way it rounded, but its count is no use if made at another ratio. */
function pixels(estimate: number, exact = NaN): number {
  return Math.abs(exact - estimate) <= 1 ? exact : Math.round(estimate);
}
