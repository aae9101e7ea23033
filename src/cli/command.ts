export interface Terminal {
  /** Writes a line to standard output. */
  print(text: string): void;
  printError(text: string): void;
  /** Shows a line until it is replaced; an empty one clears it. Absent unless someone is watching. */
  readonly showProgress?: (text: string) => void;
}

export interface CommandOption {
  readonly help: string;
  /** What the help calls its value. An option without one is a flag. */
  readonly value?: string;
  readonly short?: string;
  readonly required?: boolean;
  /** It may be given many times, and its value is the list of them. */
  readonly repeats?: boolean;
}

export interface Arguments {
  /** One for each that the command declares. */
  readonly operands: readonly string[];
  readonly options: Readonly<
    Partial<Record<string, string | boolean | readonly (string | boolean)[]>>
  >;
}

/** One command of `mortise`. Its help and the checks of its usage are made from this. */
export interface Command {
  readonly name: string;
  readonly summary: string;
  /** A paragraph for its own help. */
  readonly details?: string;
  /** Their names, such as `FILE`. All are required. */
  readonly operands: readonly string[];
  readonly options: Readonly<Record<string, CommandOption>>;
  /** Throws a `UsageError` to exit with 2, and any other to exit with 1. */
  run(args: Arguments, terminal: Terminal): Promise<void>;
}

/** A word that other commands follow, as `texture` is in `mortise texture mips`. */
export interface CommandGroup {
  readonly name: string;
  readonly summary: string;
  readonly commands: readonly (Command | CommandGroup)[];
}

export class UsageError extends Error {}
