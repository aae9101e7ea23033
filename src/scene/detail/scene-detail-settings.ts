import type { DetailSettings } from '../../interfaces/detail-settings.js';
import { checkTolerance } from './level-of-detail.js';

export class SceneDetailSettings implements DetailSettings {
  morph = true;
  private pixels = 1;

  get tolerance(): number {
    return this.pixels;
  }
  set tolerance(pixels: number) {
    this.pixels = checkTolerance(pixels);
  }
}
