import type { Clock, Scenes, Surface } from 'mortise';
import type { Scoreboard } from '../rules/scoreboard.js';
import type { MenuPage } from './menu.js';

const FIRST_WAVES = [1, 4, 8];

export function titleMenu(scenes: Scenes, scoreboard: Scoreboard, surface: Surface): MenuPage {
  return {
    top: 830,
    items: [
      { label: 'PLAY', choose: () => void scenes.switchTo('play') },
      {
        get label() {
          return `FIRST WAVE: ${scoreboard.firstWave}`;
        },
        choose() {
          scoreboard.firstWave = FIRST_WAVES.find((wave) => wave > scoreboard.firstWave) ?? 1;
        },
      },
      { label: 'FULL SCREEN', choose: () => void surface.setFullscreen(!surface.fullscreen) },
    ],
  };
}

export function pauseMenu(scenes: Scenes, clock: Clock): MenuPage {
  function leave(scene?: string): void {
    if (scene) void scenes.switchTo(scene);
    clock.paused = false;
  }
  return {
    top: 520,
    items: [
      { label: 'RESUME', choose: () => leave() },
      { label: 'RESTART', choose: () => leave('play') },
      { label: 'MAIN MENU', choose: () => leave('title') },
    ],
  };
}

export function gameOverMenu(scenes: Scenes): MenuPage {
  return {
    top: 790,
    items: [
      { label: 'PLAY AGAIN', choose: () => void scenes.switchTo('play') },
      { label: 'MAIN MENU', choose: () => void scenes.switchTo('title') },
    ],
  };
}
