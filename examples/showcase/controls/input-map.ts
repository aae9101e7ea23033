import type { InputMap } from 'mortise';

export const inputMap: InputMap = {
  actions: {
    jump: ['Space', 'GamepadA'],
    confirm: ['Enter', 'Space', 'GamepadA', 'GamepadStart', 'MouseLeft', 'Touch'],
    pause: ['KeyP', 'Escape', 'GamepadStart'],
    restart: ['KeyR', 'GamepadBack'],
  },
  axes: {
    east: {
      negative: ['KeyA', 'ArrowLeft', 'GamepadLeft'],
      positive: ['KeyD', 'ArrowRight', 'GamepadRight'],
      analog: ['GamepadLeftX'],
    },
    south: {
      negative: ['KeyW', 'ArrowUp', 'GamepadUp'],
      positive: ['KeyS', 'ArrowDown', 'GamepadDown'],
      analog: ['GamepadLeftY'],
    },
  },
};
