/** Notices changes to an object's fields, so that a dragged slider costs one redraw a frame. */
export class Watch<Values extends object> {
  private seen: Values;

  constructor(private readonly values: Values) {
    this.seen = { ...values };
  }

  /** Whether a field has changed since the last call. */
  changed(): boolean {
    for (const key in this.values) {
      if (this.values[key] === this.seen[key]) continue;
      this.seen = { ...this.values };
      return true;
    }
    return false;
  }
}
