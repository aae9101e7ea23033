export interface Paint {
  /** `0xRRGGBB`: white unless set. */
  readonly color?: number;
  /** From 0 to 1. */
  readonly alpha?: number;
}

/** `butt` stops at the end point; the others reach half the width beyond it. */
export type LineCap = 'butt' | 'square' | 'round';

/** The shape of a corner between two segments. */
export type LineJoin = 'miter' | 'bevel' | 'round';

export interface LineStyle extends Paint {
  /** 1 unless set. */
  readonly width?: number;
  /** `'butt'` unless set. Each dash has caps too. */
  readonly cap?: LineCap;
  /** The lengths of a dash, a gap, a dash and so on, repeated. */
  readonly dash?: readonly number[];
  /** How far into `dash` the line starts. */
  readonly dashOffset?: number;
}

export interface PolylineStyle extends LineStyle {
  /** `'miter'` unless set. */
  readonly join?: LineJoin;
  /** A mitre longer than this many widths is bevelled: 4 unless set. */
  readonly miterLimit?: number;
  /** Joins the last point to the first. */
  readonly closed?: boolean;
}
