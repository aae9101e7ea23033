import * as mortise from 'mortise';
import { contribute, Label, Scenes, Systems, World } from 'mortise';
import { inspection } from 'mortise/inspector';
import { describe, expect, it } from 'vitest';
import { componentModules } from '../../../src/hosts/shared/component-modules.js';
import { moduleCheck } from '../../../src/hosts/shared/module-check.js';
import { EntityWorld } from '../../../src/scene/entity-world.js';
import { nodeHost } from 'mortise/node';
import { onMock } from '../../support/engines.js';

const warningsOf = (host) => host.log.warnings.map(({ message }) => message);

describe('a component whose module is not listed', () => {
  it('is warned of once, whenever it comes and however many scenes have it', async () => {
    const { engine, host } = await onMock({
      modules: [{ name: 'game', scenes: [{ name: 'play' }] }],
    });
    for (let visit = 0; visit < 2; visit++) {
      engine.step(2);
      expect(warningsOf(host)).toHaveLength(visit);
      for (const words of ['a', 'b']) engine.get(World).create().add(new Label(words));
      engine.step(2);
      await engine.get(Scenes).switchTo('play');
    }
    expect(warningsOf(host)).toEqual([
      "An entity's Label does nothing without its module. Add text to your module's needs.",
    ]);
  });

  it.each([
    ['its module', { modules: [mortise.text] }],
    [
      'a system of the game',
      {
        bindings: [
          contribute(Systems)
            .toResult((world) => ({ labels: world.query(Label), order: 1 }), [World])
            .perScene(),
        ],
      },
    ],
  ])('is not warned of once %s looks for it', async (_, game) => {
    const { engine, host } = await onMock(game);
    engine.get(World).create().add(new Label('a'));
    engine.step(2);
    expect(warningsOf(host)).toEqual([]);
  });

  it.each(componentModules.map(([type, name, modules]) => ({ type, name, modules })))(
    'is told the right one for $name: $modules',
    async ({ type, name, modules }) => {
      expect(mortise[name]).toBe(type);
      for (const module of modules.split(' or ')) {
        const { engine } = await onMock({ modules: [mortise[module]] });
        expect(engine.get(EntityWorld).queries.flatMap(({ types }) => types)).toContain(type);
      }
    },
  );

  it('is looked for in Node and under the inspector too', () => {
    for (const { needs } of [nodeHost(), inspection]) expect(needs).toContain(moduleCheck);
  });
});
