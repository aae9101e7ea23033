/** What the page's controls change. */
export class Settings {
  wireframe = true;
  /** Whether the camera moves in and out by itself. */
  touring = true;
  /** Scales every level. */
  detail = 1;
}
