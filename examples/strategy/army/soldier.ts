import { AnimatedSprite, token } from 'mortise';
import type { Atlas, Clock, Entity, EntityFactory, Script, Vector3, Xy } from 'mortise';
import type { Terrain } from '../island.js';
import { CLIPS, type Team } from './uniforms.js';

/** The room that one takes in a formation. */
export const SPACING = 24;
/** Pixels of the map in a second. */
const SPEED = 110;

export const Soldiers = token<EntityFactory<[team: Team, home: Xy]>>('Soldiers');

/** One of the ten thousand: an ordinary entity, which makes for its goal on foot or by boat. */
export class Soldier implements Script {
  readonly position: Vector3;
  readonly goal: { x: number; y: number };
  /** From 0 to 1. */
  health = 1;
  selected = false;
  /** Once it has had an order, its company no longer sets its goal. */
  detached = false;
  moving = false;
  private readonly sprite: AnimatedSprite;

  constructor(
    private readonly clock: Clock,
    private readonly terrain: Terrain,
    uniforms: Atlas,
    entity: Entity,
    readonly team: Team,
    readonly home: Xy,
  ) {
    this.position = entity.position;
    this.position.set(home.x, home.y, 0);
    this.goal = { x: home.x, y: home.y };
    this.sprite = entity.add(new AnimatedSprite(uniforms));
    // Each keeps its own time, or the whole army would bob as one.
    this.sprite.speed = 0.85 + (entity.id % 7) * 0.05;
  }

  update(): void {
    this.march();
    const clips = CLIPS[this.team];
    const onFoot = this.moving ? clips.walk : clips.stand;
    this.sprite.play(this.terrain.isWater(this.position) ? clips.sail : onFoot);
  }

  /** A fresh soldier sets out from home in place of one that fell. */
  replace(): void {
    this.health = 1;
    this.position.set(this.home.x, this.home.y, 0);
  }

  private march(): void {
    const { position, goal, sprite } = this;
    const { x, y } = position;
    const towardX = goal.x - x;
    const towardY = goal.y - y;
    const distance = Math.sqrt(towardX * towardX + towardY * towardY);
    // Lower on the map is nearer.
    sprite.depth = 1 - y / this.terrain.height;
    this.moving = distance > 0.01;
    if (!this.moving) return;

    const share = Math.min((SPEED * this.clock.delta) / distance, 1);
    position.x = x + towardX * share;
    position.y = y + towardY * share;
    sprite.flipX = towardX < 0;
  }
}
