import type { InputMap } from 'mortise';

export const controls: InputMap = {
  actions: {
    fire: ['Space', 'GamepadA', 'GamepadRightTrigger', 'MouseLeft', 'Touch'],
    follow: ['MouseLeft', 'Touch'],
    start: ['KeyR', 'GamepadStart'],
    pause: ['KeyP', 'Escape', 'GamepadStart', 'MouseRight'],
    restart: ['KeyR'],
    mute: ['KeyM'],
    previous: ['ArrowUp', 'KeyW', 'GamepadUp'],
    next: ['ArrowDown', 'KeyS', 'GamepadDown'],
    choose: ['Enter', 'Space', 'GamepadA'],
    point: ['MouseLeft', 'Touch'],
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
