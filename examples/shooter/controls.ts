import type { InputMap } from 'mortise';

export const controls: InputMap = {
  actions: {
    fire: ['Space', 'GamepadA', 'GamepadRightTrigger', 'MouseLeft', 'Touch'],
    follow: ['MouseLeft', 'Touch'],
    start: ['Enter', 'KeyR', 'GamepadStart'],
    pause: ['KeyP', 'Escape', 'GamepadStart', 'MouseRight'],
    restart: ['Enter', 'KeyR', 'GamepadStart'],
  },
  axes: {
    across: {
      negative: ['ArrowLeft', 'KeyA', 'GamepadLeft'],
      positive: ['ArrowRight', 'KeyD', 'GamepadRight'],
      analog: ['GamepadLeftX'],
    },
    along: {
      negative: ['ArrowUp', 'KeyW', 'GamepadUp'],
      positive: ['ArrowDown', 'KeyS', 'GamepadDown'],
      analog: ['GamepadLeftY'],
    },
  },
};
