import { bind, Clock, contribute, Systems, token, toMermaid, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { onMock } from '../support/engines.js';

describe('the service graph', () => {
  it('says what each service is, where it came from and what it is given', async () => {
    class HighScore {}
    class Gravity {}
    const Score = token('Score');
    const { engine } = await onMock({
      bindings: [
        bind(Score).toClass(HighScore, [Clock] as never),
        contribute(Systems)
          .toClass(Gravity, [World, Score] as never)
          .perScene(),
      ],
    });
    const { nodes } = JSON.parse(JSON.stringify(engine.graph));
    const described = (name) => {
      const node = nodes.findLast((one) => one.name === name);
      return { ...node, needs: node.needs.map((id) => nodes[id].name) };
    };
    expect(described('Score')).toMatchObject({
      provider: 'HighScore',
      origin: 'game',
      lifetime: 'engine',
      needs: ['Clock'],
    });
    expect(described('Systems[Gravity]')).toMatchObject({
      lifetime: 'scene',
      scene: 'main',
      needs: ['World', 'Score'],
    });
    expect(described('Systems').needs).toContain('Systems[Gravity]');
    expect(nodes.map(({ id }) => id)).toEqual([...nodes.keys()]);
  });

  it('is drawn as Mermaid, with names escaped', () => {
    const node = { origin: 'game', lifetime: 'engine' as const };
    const nodes = [
      { ...node, id: 0, name: 'Score', provider: '<"High">', needs: [] },
      { ...node, id: 1, name: 'Hud', provider: 'Hud', scene: 'play', needs: [0] },
    ];
    expect(toMermaid({ nodes }).split('\n')).toEqual([
      'flowchart LR',
      '  n0["Score: #60;#34;High#34;#62;"]',
      '  subgraph scene0["scene: play"]',
      '    n1["Hud"]',
      '  end',
      '  n1 --> n0',
    ]);
  });
});
