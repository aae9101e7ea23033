import { World, type Engine, type Entity } from 'mortise';
import type { TestHost } from 'mortise/testing';
import { Enemy } from '../../examples/shooter/enemies/enemy.js';
import { Orb } from '../../examples/shooter/enemies/orb.js';
import { CENTRE, clamp, FIELD, type Point } from '../../examples/shooter/field.js';
import { Hitbox } from '../../examples/shooter/rules/hitbox.js';
import { Pickup } from '../../examples/shooter/rules/pickup.js';
import { Ship } from '../../examples/shooter/ship/ship.js';

/** It looks five times a second, acts a tenth of a second later, and only goes left or right. */
const STEPS_PER_LOOK = 12;
const REACTION_STEPS = 6;
const LOOKS_AHEAD = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3];
/** How far the ship gets between looks at full stick. */
const STRIDE = 144;
const STICKS = [0, -0.25, 0.25, -0.5, 0.5, -1, 1];

/** A fair player: it sees only where things are and were, and plays through the gamepad. */
export class ShooterBot {
  private stick = 0;
  private seen = new Map<Entity, Point>();

  constructor(
    private readonly engine: Engine,
    private readonly input: TestHost['input'],
  ) {}

  /** Decides, then plays until its next look. */
  play(): void {
    const world = this.engine.get(World);
    const [ship] = [...world.query(Ship)].map(([entity]) => entity.position);
    const enemies = [...world.query(Enemy)].map(([entity]) => entity);
    const threats = [...enemies, ...[...world.query(Orb)].map(([entity]) => entity)];
    let stick = 0;
    if (ship) {
      const prizes = [...world.query(Pickup)].filter(([{ position }]) => position.y > 700);
      const goal = prizes[0]?.[0].position.x ?? this.aim(ship, enemies);
      const cost = (stick: number) =>
        this.danger(ship, stick, threats) * 20 + Math.abs(this.course(ship, stick, 1.5) - goal);
      [stick] = STICKS.toSorted((a, b) => cost(a) - cost(b));
    }
    this.seen = new Map(threats.map((one) => [one, { x: one.position.x, y: one.position.y }]));
    this.engine.step(REACTION_STEPS);
    this.stick = stick;
    this.input.setAnalog('GamepadLeftX', stick);
    this.input.press('GamepadA');
    this.engine.step(STEPS_PER_LOOK - REACTION_STEPS);
  }

  private aim(ship: Point, enemies: Entity[]): number {
    const places = enemies
      .filter(({ position }) => position.y > 0 && position.y < ship.y - 200)
      .map((enemy) => this.foresee(enemy, 2).x);
    return places.toSorted((a, b) => Math.abs(a - ship.x) - Math.abs(b - ship.x))[0] ?? CENTRE;
  }

  private danger(ship: Point, stick: number, threats: Entity[]): number {
    let danger = 0;
    for (const looks of LOOKS_AHEAD) {
      const x = this.course(ship, stick, looks);
      for (const threat of threats) {
        const place = this.foresee(threat, looks);
        const gap = Math.hypot(place.x - x, place.y - ship.y) - threat.get(Hitbox).radius;
        danger += Math.max(50 - gap, 0);
      }
    }
    return danger;
  }

  /** Where the ship will be if it reacts with `stick`, and holds it for one look. */
  private course(ship: Point, stick: number, looks: number): number {
    const lag = REACTION_STEPS / STEPS_PER_LOOK;
    const strides = this.stick * Math.min(looks, lag) + stick * clamp(looks - lag, 0, 1);
    return clamp(ship.x + strides * STRIDE, 56, FIELD.width - 56);
  }

  private foresee(entity: Entity, looks: number): Point {
    const { x, y } = entity.position;
    const before = this.seen.get(entity) ?? { x, y };
    return { x: x + (x - before.x) * looks, y: y + (y - before.y) * looks };
  }
}
