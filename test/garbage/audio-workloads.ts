import { Audio, audio, Camera, createEngine, SoundSource, World } from 'mortise';
import { testHost } from 'mortise/testing';

export const audioWorkloads = {
  /** Loops on entities, fading in, and heard from a moving camera. */
  async voices(count: number) {
    const engine = await createEngine({ host: testHost(), modules: [audio] });
    const sounds = engine.get(Audio);
    const world = engine.get(World);
    const hum = sounds.create({ samples: new Float32Array(4000) });
    // A tenth of the count, since each new voice looks at all the others.
    sounds.maxVoices = count / 10;
    for (let index = 0; index < count / 10; index++) {
      const entity = world.create();
      entity.position.set(index * 0.03, 0.5, -3.3);
      entity.add(new SoundSource(hum, { loop: true, pitch: 1.1, fade: 100 }));
    }
    const eye = world.create();
    eye.add(new Camera());
    return () => {
      eye.position.x += 0.01;
      engine.step();
    };
  },
};
