import type { ResampleFilter } from 'mortise/imaging';

/** In the order of the cases in `patterns.wgsl`. */
export const PATTERNS = ['cobbles', 'scales', 'weave', 'dunes'] as const;
export const GREENS = ['up', 'down'] as const;
export const FILTERS: readonly ResampleFilter[] = ['point', 'linear', 'triangle', 'box', 'none'];

/** What the page's controls change. It outlives the scenes, and is grouped by what must be redone. */
export class Settings {
  readonly fill = {
    pattern: 'cobbles' as (typeof PATTERNS)[number],
    repeats: 6,
    warp: 0.3,
    hue: 0,
  };
  readonly normals = {
    amplitude: 16,
    green: 'down' as (typeof GREENS)[number],
    mirror: false,
    invertSign: false,
    occlusion: true,
  };
  readonly mips = { srgb: true, keepCoverage: true, palette: false, dither: false };
  readonly mipView = { filter: 'box' as ResampleFilter, level: 2 };
  readonly padding = { gutter: 6 };
  readonly seamView = { level: 1 };
}
