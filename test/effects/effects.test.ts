import {
  contribute,
  EffectDescriptions,
  Effects,
  Frame,
  RenderTargets,
  renderTargets,
  Surface,
  type RenderState,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { onDawn, onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';
import { expectColor, pixelAt } from '../support/pictures.js';

/** Fills the target with one colour, by a triangle that is counter-clockwise on screen. */
const fill = {
  name: 'fill',
  wgsl: `
    override red = 0.4; override alpha = 0.5; override depth = 0.5;
    @vertex fn v(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {
      return vec4f(f32(i & 1) * 4 - 1, f32(i & 2) * 2 - 1, depth, 1);
    }
    @fragment fn f() -> @location(0) vec4f { return vec4f(red, 0, 0, alpha); }`,
};
const game = { bindings: [contribute(EffectDescriptions).toValue(fill)] };

/** The pixel after drawing with each state in turn over an opaque (51, 102, 0). */
async function after(...states: RenderState[]) {
  const { engine } = await onDawn({ ...game, modules: [renderTargets] });
  const target = engine.get(RenderTargets).create({ depth: true });
  const pass = engine.get(Frame).pass(target, { color: 0x336600 });
  for (const state of states) {
    pass.setPipeline(engine.get(Effects).get('fill').pipeline(target, state));
    pass.draw(3);
  }
  return pixelAt(await engine.get(Surface).read(target), 3, 3);
}

describe('the effect library', () => {
  it('knows effects by name, and lists them for a wrong one', async () => {
    const effects = (await onMock(game)).engine.get(Effects);
    expect(effects.add({ ...fill, name: 'other' })).toBe(effects.get('other'));
    expect(() => effects.get('fil')).toThrow(failure('unknown-name', 'fill, other'));
    expect(() => effects.add(fill)).toThrow(failure('duplicate-name', '"fill"'));
    expect(() => effects.get('fill').layout(0)).toThrow(failure('invalid-argument', 'below 0'));
  });

  it('makes one pipeline for each distinct target format and state', async () => {
    const { engine } = await onMock(game);
    const effects = engine.get(Effects);
    const target = { format: 'rgba8unorm', samples: 1, depthFormat: 'depth24plus' } as const;
    const variants = () => [
      ...[{}, { format: 'bgra8unorm' }, { samples: 4 }, { depthFormat: undefined }].map(
        (change) => [{ ...target, ...change }],
      ),
      ...[
        { blend: 'additive' },
        { blend: { color: {}, alpha: {} } },
        { depth: 'read' },
        { cull: 'clockwise' },
        { constants: { red: 1 } },
        { constants: { red: 0 } },
      ].map((state) => [target, state]),
    ];
    const pipelines = [...variants(), ...variants(), [target, { blend: 'opaque' }]].map(
      ([format, state]) => effects.get('fill').pipeline(format as never, state as never),
    );
    expect([new Set(pipelines).size, effects.pipelineCount]).toEqual([10, 10]);
  });

  it('shares samplers, by name or by contents', async () => {
    const effects = (await onMock()).engine.get(Effects);
    const states = () =>
      ['pointClamp', 'linearWrap', 'anisotropicMirror', { compare: 'less' }] as const;
    expect(
      new Set([...states(), ...states()].map((state) => effects.sampler(state).current)).size,
    ).toBe(4);
    expect(() => effects.sampler('nearest' as never)).toThrow(
      failure('unknown-name', 'pointClamp'),
    );
  });

  it('explains a wrong state', async () => {
    const { engine } = await onMock(game);
    const pipeline = (state) => () =>
      engine.get(Effects).get('fill').pipeline(engine.get(Surface), state);
    expect(pipeline({ blend: 'add' })).toThrow(failure('unknown-name', 'additive'));
    expect(pipeline({ cull: 'constructor' })).toThrow(failure('unknown-name', 'clockwise'));
    expect(pipeline({ depth: 'default' })).toThrow(failure('invalid-argument', 'no depth buffer'));
  });
});

describe('the common states, on a real device', () => {
  it.each([
    ['opaque', [102, 0, 0, 128]],
    ['alphaBlend', [102 + 25.5, 51, 0, 255]],
    ['nonPremultiplied', [51 + 25.5, 51, 0, 255]],
    ['additive', [51 + 51, 102, 0, 255]],
    ['premultipliedAdditive', [102 + 51, 102, 0, 255]],
  ] as const)(
    'blend %s, and only opaque lowers the alpha of an opaque pixel',
    async (blend, expected) => {
      expectColor(await after({ blend }), [...expected]);
    },
  );

  it.each([
    ['default', 'default', 0.6, 102],
    ['default', 'default', 0.5, 255],
    ['default', 'read', 0.6, 102],
    ['read', 'default', 0.6, 255],
    ['default', 'none', 0.6, 255],
    ['none', 'read', 0.6, 255],
  ] as const)('test depth: %s, then %s at %f', async (first, second, depth, red) => {
    expect(
      (await after({ depth: first }, { depth: second, constants: { depth, red: 1 } }))[0],
    ).toBe(red);
  });

  it('cull by winding on screen', async () => {
    const reds = [];
    for (const cull of ['none', 'clockwise', 'counterClockwise'] as const) {
      reds.push((await after({ cull }))[0]);
    }
    expect(reds).toEqual([102, 102, 51]);
  });
});
