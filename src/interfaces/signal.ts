/** Something that happens, and who wants to know. */
export interface Signal {
  /** Calls `listener` each time, until the returned function is called. */
  subscribe(listener: () => void): () => void;
}
