import { Interpolated } from 'mortise';
import type { Clock, Entity, Script, Xyz } from 'mortise';
import { Character3D } from 'mortise/physics';
import type { Controls } from '../controls/controls.js';
import { MEADOW, START, STONE } from '../layout.js';
import type { Cues } from '../rules/cues.js';
import type { Round } from '../rules/round.js';

// In metres and seconds.
export const RUN_SPEED = 5;
const JUMP_SPEED = 7.4;
const GRIP = 14;
/** A jump still counts this long after leaving an edge, or before landing. */
const GRACE = 0.12;
/** Deeper than this, it is fished out. */
const WADING_DEPTH = -0.7;
/** Above the stepping stones, from whose edge it would fall straight in again. */
const DRY_LAND = STONE.top + 0.1;

/** It does get there, since only a character that is quite still holds to a slope. */
function approach(speed: number, wanted: number, share: number): number {
  return Math.abs(wanted - speed) < 0.01 ? wanted : speed + (wanted - speed) * share;
}

/** Runs and jumps. It has no looks: those are the `Puppet`'s. */
export class Hero implements Script {
  readonly character = new Character3D({ radius: 0.32, height: 1.2, gravityScale: 2 });
  private readonly lastDryPlace = { x: 0, y: 0, z: 0 };
  private sinceGround = 0;
  private sinceAsked = Infinity;

  constructor(
    private readonly controls: Controls,
    private readonly clock: Clock,
    private readonly round: Round,
    private readonly cues: Cues,
    readonly entity: Entity,
  ) {
    entity.add(this.character);
  }

  reset(): void {
    this.sinceAsked = Infinity;
    this.placeAt({ x: START.x, y: MEADOW + 0.2, z: START.z });
  }

  fixedUpdate(): void {
    const playing = this.round.phase === 'playing';
    this.run(playing);
    this.jump(playing);
    this.keepDry();
  }

  private run(playing: boolean): void {
    const { east, south } = this.controls;
    const { velocity } = this.character;
    const speed = playing ? RUN_SPEED / Math.max(Math.sqrt(east * east + south * south), 1) : 0;
    const share = GRIP * this.clock.delta;
    velocity.x = approach(velocity.x, east * speed, share);
    velocity.z = approach(velocity.z, south * speed, share);
  }

  private jump(playing: boolean): void {
    const { character, clock } = this;
    if (character.grounded && this.sinceGround > 2 * GRACE) {
      this.cues.raise('land', this.entity.position);
    }
    this.sinceGround = character.grounded ? 0 : this.sinceGround + clock.delta;
    this.sinceAsked = playing && this.controls.jump ? 0 : this.sinceAsked + clock.delta;
    if (this.sinceGround >= GRACE || this.sinceAsked >= GRACE) return;
    character.velocity.y = JUMP_SPEED;
    this.sinceGround = this.sinceAsked = GRACE;
    this.cues.raise('jump', this.entity.position);
  }

  private keepDry(): void {
    const { x, y, z } = this.entity.position;
    const { lastDryPlace } = this;
    if (y < WADING_DEPTH) {
      this.cues.raise('splash', { x, y: 0, z });
      this.placeAt(lastDryPlace);
    } else if (this.character.grounded && y > DRY_LAND) {
      lastDryPlace.x = x;
      lastDryPlace.y = y + 0.2;
      lastDryPlace.z = z;
    }
  }

  private placeAt(place: Xyz): void {
    const { velocity } = this.character;
    velocity.x = velocity.y = velocity.z = 0;
    this.entity.position.copy(place);
    this.entity.find(Interpolated)?.reset();
  }
}
