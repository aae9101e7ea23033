import type { ColorSettings } from '../color-options.js';

export interface PadSettings {
  readonly gutter: number;
  /** Undefined unless an option says. */
  readonly wrap: boolean | undefined;
  readonly color: ColorSettings;
  readonly warn: (warning: string) => void;
}
