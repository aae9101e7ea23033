import { HeightField } from 'mortise/geometry';
import {
  Body3D,
  Character2D,
  Character3D,
  Collider2D,
  Collider3D,
  type CharacterOptions,
} from 'mortise/physics';
import { describe, expect, it } from 'vitest';
import { Ear, withPhysics } from './worlds.js';

const box = (...size: number[]) => new Collider3D({ shape: 'box', size });

async function onFloor(options: Partial<CharacterOptions> = {}) {
  const scene = await withPhysics();
  const character = new Character3D({ radius: 0.4, height: 1.8, ...options });
  const ear = new Ear();
  scene.put('floor', [0, -0.5, 0], box(100, 1, 100));
  return { ...scene, character, ear, hero: scene.put('hero', [0, 0, 0], character, ear) };
}

describe('a character', () => {
  it('walks at its speed with its feet on the floor, and stops at a wall', async () => {
    const { engine, put, character, hero, ear } = await onFloor();
    put('wall', [5.5, 2, 0], box(1, 4, 10));
    character.velocity.x = 3;
    engine.step(60);
    expect(hero.position.x).toBeCloseTo(3, 1);
    expect(hero.position.y).toBeCloseTo(0, 1);
    expect(character.grounded).toBe(true);
    engine.step(60);
    expect(hero.position.x).toBeCloseTo(5 - 0.4 - 0.018, 2);
    expect(ear.heard).toEqual(['hit floor', 'hit wall']);
    expect(ear.contacts[1].normal.x).toBeCloseTo(-1, 3);
  });

  it('jumps to v²/2g, and lands as fast as it left', async () => {
    const { engine, character, hero, ear } = await onFloor();
    engine.step(5);
    character.velocity.y = 5;
    let top = 0;
    for (let step = 0; step < 90; step++) {
      engine.step(1);
      top = Math.max(top, hero.position.y);
      if (step < 50) expect(character.grounded).toBe(false);
    }
    expect(top).toBeCloseTo(25 / 19.62 - 5 / 120, 1);
    expect(character.grounded).toBe(true);
    expect(ear.heard).toEqual(['hit floor', 'off floor', 'hit floor']);
    expect(ear.contacts[1].speed).toBeCloseTo(5, 0);
  });

  it('stops rising at a ceiling', async () => {
    const { engine, put, character } = await onFloor();
    put('ceiling', [0, 2.5, 0], box(4, 1, 4));
    engine.step(2);
    character.velocity.y = 8;
    engine.step(4);
    expect(character.velocity.y).toBeLessThanOrEqual(0);
  });

  it.each([
    [0.25, true],
    [0.6, false],
  ])('meets a step of %f, and climbs it: %s', async (height, climbs) => {
    const { engine, put, character, hero } = await onFloor();
    put('step', [7, height / 2, 0], box(10, height, 10));
    character.velocity.x = 3;
    engine.step(90);
    expect(hero.position.y).toBeCloseTo(climbs ? height : 0, 1);
    expect(hero.position.x > 3).toBe(climbs);
  });

  it.each([
    [0.5, true],
    [1, false],
  ])('meets a slope of %f, and climbs it: %s', async (angle, climbs) => {
    const { engine, put, character, hero } = await onFloor();
    put('slope', [2, 0, 0], box(40, 0.01, 10)).angle = angle;
    character.velocity.x = 3;
    engine.step(120);
    expect(hero.position.y > 1).toBe(climbs);
  });

  it.each([
    [0.5, true],
    [1, false],
  ])('is put on a slope of %f, and stands: %s', async (angle, stands) => {
    const { engine, put, character, hero } = await onFloor();
    put('slope', [0, 20, 0], box(40, 0.01, 10)).angle = angle;
    hero.position.y = 20.5;
    engine.step(90);
    expect(character.grounded).toBe(stands);
    if (stands) expect(Math.abs(hero.position.x)).toBeLessThan(0.05);
    else expect(hero.position.y).toBeLessThan(17);
  });

  it('keeps to hilly terrain, up and down, and sets off triggers on the way', async () => {
    const { engine, put } = await withPhysics();
    const heights = Float32Array.from(
      { length: 65 * 65 },
      (_, at) => Math.sin((at % 65) / 3) + Math.cos(at / 65 / 4),
    );
    const field = new HeightField({ columns: 65, rows: 65, heights });
    const character = new Character3D({ radius: 0.4, height: 1.8 });
    const [ear, gate] = [new Ear(), new Ear()];
    put('ground', [0, 0, 0], new Collider3D({ shape: 'terrain', field }));
    put(
      'gate',
      [0, 0, 0],
      new Collider3D({ shape: 'box', size: [1, 20, 60], trigger: true }),
      gate,
    );
    const hero = put('hero', [-20, 3, 0.3], character, ear);
    engine.step(90);
    Object.assign(character.velocity, { x: 6, z: 1 });
    for (let step = 0; step < 360; step++) {
      engine.step(1);
      const { x, y, z } = hero.position;
      expect(character.grounded).toBe(true);
      expect(Math.abs(y - (field.heightAt(x, z) ?? NaN))).toBeLessThan(0.08);
    }
    expect(hero.position.x).toBeGreaterThan(13);
    expect(gate.heard).toEqual(['in hero', 'out hero']);
    expect(ear.heard).toEqual(['hit ground', 'in gate', 'out gate']);
  });

  it.each([
    [70, true],
    [0, false],
  ])('of mass %f pushes a crate: %s', async (mass, pushes) => {
    const { engine, put, character } = await onFloor({ mass });
    const crate = put('crate', [2, 0.5, 0], new Body3D(), box(1, 1, 1));
    character.velocity.x = 2;
    engine.step(120);
    expect(crate.position.x > 3).toBe(pushes);
  });

  it.each([
    [1, 0],
    [0, 1],
    [0, -1],
  ])('rides a platform that moves by %f, %f', async (x, y) => {
    const { engine, put, hero, character } = await onFloor();
    const lift = put('lift', [0, 4.5, 0], new Body3D({ type: 'kinematic' }), box(3, 1, 3));
    hero.position.y = 5;
    engine.step(5);
    for (let step = 1; step <= 120; step++) {
      lift.position.set((x * step) / 60, 4.5 + (y * step) / 60);
      engine.step(1);
    }
    expect(hero.position.x).toBeCloseTo(2 * x, 1);
    expect(hero.position.y).toBeCloseTo(5 + 2 * y, 1);
    expect(character.grounded).toBe(true);
  });

  it('never falters on level ground', async () => {
    const { engine, put } = await withPhysics();
    const character = new Character2D({ radius: 12, height: 48 });
    put('floor', [0, 210], new Collider2D({ shape: 'box', size: [20000, 20] }));
    const hero = put('hero', [0, 200], character);
    engine.step(5);
    character.velocity.x = 180;
    for (let step = 0; step < 200; step++) {
      const before = hero.position.x;
      engine.step(1);
      expect(Math.abs(hero.position.x - before - 3)).toBeLessThan(0.3);
    }
  });

  it('walks and jumps in 2D, where up is −Y', async () => {
    const { engine, put } = await withPhysics();
    const character = new Character2D({ radius: 12, height: 48 });
    put('floor', [0, 210], new Collider2D({ shape: 'box', size: [2000, 20] }));
    put('step', [300, 197], new Collider2D({ shape: 'box', size: [400, 6] }));
    const hero = put('hero', [0, 100], character);
    engine.step(60);
    expect(hero.position.y).toBeCloseTo(200, 0);
    character.velocity.x = 200;
    engine.step(60);
    expect(hero.position.x).toBeGreaterThan(185);
    expect(hero.position.y).toBeCloseTo(194, 0);
    expect(character.grounded).toBe(true);
    character.velocity.y = -400;
    engine.step(24);
    expect(hero.position.y).toBeCloseTo(194 - 160000 / 1962 + 400 / 120, 0);
  });
});
