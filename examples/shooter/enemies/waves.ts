import type { EntityFactory, Random, Timers, World } from 'mortise';
import { Enemy } from './enemy.js';
import { planWave, type Sortie } from './plan-wave.js';

/** Sends the enemies of a wave, each at its time. */
export class Waves {
  private waiting = 0;

  constructor(
    private readonly world: World,
    private readonly timers: Timers,
    private readonly random: Random,
    private readonly enemies: EntityFactory<[Sortie]>,
  ) {}

  /** Whether every enemy has come, and then fallen or flown away. */
  get cleared(): boolean {
    return this.waiting === 0 && this.world.query(Enemy).size === 0;
  }

  launch(wave: number): void {
    for (const sortie of planWave(wave, this.random)) {
      this.waiting++;
      this.timers.after(sortie.delay, () => {
        this.waiting--;
        this.enemies.create(sortie);
      });
    }
  }
}
