const KEYS =
  'Key[A-Z]|Digit\\d|F\\d\\d?|Numpad\\w+|Arrow(Up|Down|Left|Right)|Page(Up|Down)|(Caps|Num|Scroll)Lock|' +
  '(Shift|Control|Alt|Meta|Bracket)(Left|Right)|Space|Enter|Escape|Tab|Insert|Delete|Home|End|Pause|' +
  'Back(space|quote|slash)|Minus|Equal|Comma|Period|Slash|Semicolon|Quote|PrintScreen|ContextMenu|' +
  '(Intl|Lang|Media|Audio|Browser)\\w+|(Non)?Convert|KanaMode';
const POINTERS = 'Mouse(Left|Middle|Right|Back|Forward)|Touch';

/** In the order of the Gamepad API's standard mapping. */
export const GAMEPAD_BUTTONS: readonly string[] = [
  ...['A', 'B', 'X', 'Y', 'LeftBumper', 'RightBumper', 'LeftTrigger', 'RightTrigger', 'Back'],
  ...['Start', 'LeftStick', 'RightStick', 'Up', 'Down', 'Left', 'Right', 'Home'],
];
export const GAMEPAD_STICKS: readonly string[] = ['LeftX', 'LeftY', 'RightX', 'RightY'];
/** One for each player, in the order that their pads were connected. */
export const GAMEPAD_PREFIXES: readonly string[] = ['Gamepad', 'Gamepad2', 'Gamepad3', 'Gamepad4'];

const KEY = new RegExp(`^(${KEYS})$`);
const OTHER = new RegExp(
  `^(${POINTERS}|(${GAMEPAD_PREFIXES.join('|')})(${[...GAMEPAD_BUTTONS, ...GAMEPAD_STICKS].join('|')}))$`,
);

export const CONTROL_EXAMPLES =
  'controls such as Space, KeyW, ArrowUp, MouseLeft, Touch and GamepadA';

export function isControl(name: string): boolean {
  return KEY.test(name) || OTHER.test(name);
}

/** macOS sends no release for these when they are let go while Meta is held. */
export function isSwallowedByMeta(name: string): boolean {
  return KEY.test(name) && !/^(Shift|Control|Alt|Meta)/.test(name);
}
