// A user's game: decorated classes beside Mortise bindings, with no type metadata emitted.
import 'reflect-metadata';
import { ContainerModule, inject, injectable } from 'inversify';
import { bind, Clock, defineModule, Sprite, sprites, TextureCache, token } from 'mortise';
import type { Entity, EntityFactory } from 'mortise';

@injectable()
export class Odometer {
  constructor(@inject(Clock) private readonly clock: Clock) {}

  get distance(): number {
    return Math.round(this.clock.time * 60);
  }
}

class Car {
  constructor(
    private readonly odometer: Odometer,
    textures: TextureCache,
    private readonly entity: Entity,
  ) {
    const red = textures.create({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) });
    entity.add(new Sprite(red, { originX: 0, originY: 0 }));
  }

  update(): void {
    this.entity.position.x = this.odometer.distance;
  }
}

export const Cars = token<EntityFactory>('Cars');

export const game = defineModule({
  name: 'game',
  needs: [
    sprites,
    new ContainerModule(({ bind }) => void bind(Odometer).toSelf().inSingletonScope()),
  ],
  bindings: [bind(Cars).toEntityFactory(Car, [Odometer, TextureCache])],
});
