export interface SourceFile {
  readonly name: string;
  /** Decoded, with `\n` for every line end. */
  readonly text: string;
  readonly includedAt?: Place;
}

/** Where a token was written. */
export interface Place {
  readonly file: SourceFile;
  readonly offset: number;
  /** For a token of a macro's body: the use of the macro. */
  readonly expansion?: { readonly macro: string; readonly place: Place };
}
