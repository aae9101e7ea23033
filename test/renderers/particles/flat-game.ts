import { browserHost, createEngine, ParticleEmitter, particles2D, World } from 'mortise';

void createEngine({
  host: browserHost(document.querySelector('canvas')),
  modules: [particles2D],
}).then((engine) => {
  engine
    .get(World)
    .create()
    .add(new ParticleEmitter({ rate: 10 }));
  engine.start();
});
