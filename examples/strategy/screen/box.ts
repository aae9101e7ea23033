import type { RectangleOptions } from 'mortise';

/**
 * Options for `shapes.rectangle`, to be filled in and drawn many times.
 */
export class Box implements RectangleOptions {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  radius = 0;
  stroke: number | undefined = undefined;

  constructor(
    public color = 0xffffff,
    readonly depth = 0,
    readonly alpha = 1,
  ) {}
}
