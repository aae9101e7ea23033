/** Feeds a voice's samples into its nodes. */
export interface Player {
  readonly ended: boolean;
  /** Takes up the pitch and the pause. */
  update(): void;
  close(): void;
}

/** The time constant of a change of gain or pan, which would click if it were made at once. */
export const SMOOTHING = 0.004;
/** How long a stopped source sounds on, while its gain falls. */
export const RELEASE = SMOOTHING * 8;
