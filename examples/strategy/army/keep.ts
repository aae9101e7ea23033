import { Label, Sprite, token } from 'mortise';
import type { Entity, EntityFactory, MapObject, World } from 'mortise';
import type { Terrain } from '../island.js';

export const Keeps = token<EntityFactory<[MapObject]>>('Keeps');

/** Made from a tile object on the map: a castle, with its name beneath. */
export class Keep {
  readonly name: string;

  constructor(world: World, terrain: Terrain, entity: Entity, object: MapObject) {
    const { tile, look, name, y, height } = object;
    this.name = name;
    const depth = 1 - (y + height / 3) / terrain.height;
    if (tile) entity.add(new Sprite(tile.texture, { ...look, depth }));

    const sign = (color: number, offset: number): void => {
      const child = world.create(name);
      child.parent = entity;
      child.position.set(offset, height / 2 + offset, 0);
      child.add(new Label(name, { size: 27, color, depth: offset - 10 }));
    };
    sign(0x141a2a, 2);
    sign(0xffffff, 0);
  }
}
