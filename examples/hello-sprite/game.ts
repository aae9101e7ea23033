import {
  bind,
  Clock,
  defineModule,
  Sprite,
  sprites,
  Surface,
  TextureCache,
  token,
  withServices,
} from 'mortise';
import type { Entity, EntityFactory, Script, Texture } from 'mortise';

class Spinner implements Script {
  constructor(
    private readonly clock: Clock,
    private readonly surface: Surface,
    texture: Texture,
    private readonly entity: Entity,
  ) {
    entity.add(new Sprite(texture));
  }

  update(): void {
    const { entity, surface } = this;
    entity.position.set(surface.width / 2, surface.height / 2);
    entity.scale.set(surface.pixelRatio, surface.pixelRatio);
    entity.angle += this.clock.delta;
  }
}

const Logo = token<Texture>('Logo');
const Spinners = token<EntityFactory>('Spinners');

export const game = defineModule({
  name: 'hello-sprite',
  needs: [sprites],
  bindings: [
    bind(Logo).toAsyncResult((textures) => textures.load('art/logo.png'), [TextureCache]),
    bind(Spinners).toEntityFactory(Spinner, [Clock, Surface, Logo]),
  ],
  scenes: [{ name: 'main', start: withServices([Spinners], (spinners) => spinners.create()) }],
});
