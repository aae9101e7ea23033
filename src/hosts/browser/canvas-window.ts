export type Canvas = HTMLCanvasElement | OffscreenCanvas;
export type Scope = Window & typeof globalThis;

export function isElement(canvas: Canvas): canvas is HTMLCanvasElement {
  return 'ownerDocument' in canvas;
}

/** The window that a canvas is in, which for one in a frame is not this script's; or the worker. */
export function scopeOf(canvas: Canvas): Scope {
  return (isElement(canvas) ? canvas.ownerDocument.defaultView : null) ?? (globalThis as Scope);
}
