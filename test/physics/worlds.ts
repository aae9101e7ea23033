import { World, type Entity } from 'mortise';
import {
  Physics2D,
  Physics3D,
  physics2D,
  physics3D,
  type CollisionListener,
  type Contact,
} from 'mortise/physics';
import type { TestHostOptions } from 'mortise/testing';
import { onMock, type Game } from '../support/engines.js';

/** An engine with both simulations, and a short way to fill its scene. */
export async function withPhysics(game: Game = {}, options: TestHostOptions = {}) {
  const modules = [physics2D, physics3D, ...(game.modules ?? [])];
  const { engine, host } = await onMock({ ...game, modules }, options);
  const world = engine.get(World);
  const put = (name: string, [x, y, z = 0]: number[], ...components: object[]) => {
    const entity = world.create(name);
    entity.position.set(x, y, z);
    for (const component of components) entity.add(component);
    return entity;
  };
  return { engine, host, world, put, in2D: engine.get(Physics2D), in3D: engine.get(Physics3D) };
}

export class Ear implements CollisionListener {
  readonly heard: string[] = [];
  readonly contacts: Contact[] = [];

  onCollisionEnter(other: Entity, contact: Contact): void {
    this.heard.push(`hit ${other.name}`);
    this.contacts.push(contact);
  }
  onCollisionExit(other: Entity): void {
    this.heard.push(`off ${other.name}`);
  }
  onTriggerEnter(other: Entity): void {
    this.heard.push(`in ${other.name}`);
  }
  onTriggerExit(other: Entity): void {
    this.heard.push(`out ${other.name}`);
  }
}
