// Pixi's special path: no scene graph, and only position and rotation are uploaded each frame.
import { ParticleContainer } from 'pixi.js';
import { createPixi } from './pixi-renderer.js';
import { createSprites, moveSprites } from './scene.js';

const opaqueWhite = 0xffffffff | 0;

const plain = (texture) => () => ({ texture, scale: 1, color: opaqueWhite });

export const setUp = (canvas, count) => startParticles(canvas, plain, count);

/** `looks(texture)` gives the function that says how particle `i` looks. */
export async function startParticles(canvas, looks, count) {
  const { renderer, texture, drain } = await createPixi(canvas);
  const sprites = createSprites(count);
  const { x, y, rotation } = sprites;
  const container = new ParticleContainer({
    texture,
    dynamicProperties: { position: true, rotation: true, vertex: false, uvs: false, color: false },
  });
  // Any object with these fields is a particle, and these are smaller and faster than `Particle`.
  const lookOf = looks(texture);
  const particles = Array.from(x, (_, i) => lookOf(i)).map(({ texture, scale, color }, i) => ({
    x: x[i],
    y: y[i],
    rotation: rotation[i],
    scaleX: scale,
    scaleY: scale,
    anchorX: 0.5,
    anchorY: 0.5,
    color,
    texture,
  }));
  for (const particle of particles) container.addParticle(particle);

  return {
    frame() {
      moveSprites(sprites);
      place(particles, sprites);
      renderer.render(container);
    },
    drain,
  };
}

function place(particles, { x, y, rotation }) {
  for (let i = 0; i < particles.length; i++) {
    const particle = particles[i];
    particle.x = x[i];
    particle.y = y[i];
    particle.rotation = rotation[i];
  }
}
