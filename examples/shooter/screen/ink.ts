export const INK = {
  white: 0xffffff,
  quiet: 0x93a3dc,
  cyan: 0x6de6ff,
  gold: 0xffd45e,
  red: 0xff6b86,
  night: 0x070a1e,
} as const;
