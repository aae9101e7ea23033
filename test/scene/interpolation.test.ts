import { contribute, Interpolated, interpolation, RenderPasses, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { onMock } from '../support/engines.js';

const STEP = 1 / 60;

async function moving(move) {
  const drawn = [];
  const draw = () =>
    drawn.push({ x: child.getWorldMatrix(new Float32Array(16))[12], angle: entity.angle });
  const { engine, host } = await onMock({
    modules: [interpolation],
    bindings: [contribute(RenderPasses).toValue({ draw })],
  });
  const [entity, child] = [engine.get(World).create(), engine.get(World).create()];
  child.parent = entity;
  entity.add(new Interpolated());
  entity.add({ update: () => move(entity) });
  engine.start();
  return { entity, drawn, advance: (steps) => host.clock.advance(steps * STEP) };
}

describe('an Interpolated entity', () => {
  it('is drawn, with its children, moving evenly between steps; updates see the truth', async () => {
    const { entity, drawn, advance } = await moving(({ position }) => (position.x += 8));
    advance(1);
    for (let frame = 0; frame < 6; frame++) advance(0.25);
    expect(drawn.map(({ x }) => Math.round(x * 1000) / 1000)).toEqual([0, 2, 4, 6, 8, 10, 12]);
    expect(entity.position.x).toBe(16);
  });

  it('turns the short way round', async () => {
    const { entity, drawn, advance } = await moving((entity) => (entity.angle = -3));
    entity.angle = 3;
    advance(1.5);
    expect(Math.abs(drawn[0].angle)).toBeCloseTo(Math.PI, 6);
  });

  it('is not drawn on its way through a jump', async () => {
    const { drawn, advance } = await moving(
      (entity) => (entity.position.set(100, 0), entity.get(Interpolated).reset()),
    );
    advance(1.5);
    expect(drawn[0].x).toBe(100);
  });
});
