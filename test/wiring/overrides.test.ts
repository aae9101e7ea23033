import { bind, Clock, contribute, listToken, Logger, Scenes, token, World, wrap } from 'mortise';
import { describe, expect, it, vi } from 'vitest';
import { onMock } from '../support/engines.js';

const Word = token<string>('Word');
const Reader = token<string>('Reader');
const Words = listToken<string>('Words');
const reader = bind(Reader).toResult((word) => `read ${word}`, [Word]);
const tagged = (tag) => wrap(Word).withResult((inner) => `${tag}(${inner})`);

describe('overrides', () => {
  it('replace a binding for everyone, and the original is never made', async () => {
    const original = vi.fn(() => 'real');
    const { engine } = await onMock({
      bindings: [bind(Word).toResult(original), reader],
      overrides: [bind(Word).toValue('fake')],
    });
    expect(engine.get(Reader)).toBe('read fake');
    expect(original).not.toHaveBeenCalled();
  });

  it('are seen from every scene, even one with its own binding, and not by the next engine', async () => {
    const scenes = [{ name: 'one' }, { name: 'two', bindings: [bind(Word).toValue('own')] }];
    const modules = [
      { name: 'game', scenes, bindings: [bind(Word).toValue('real'), reader.perScene()] },
    ];
    const readInBoth = async (overrides) => {
      const { engine } = await onMock({ modules, overrides });
      const first = engine.get(Reader);
      await engine.get(Scenes).switchTo('two');
      return [first, engine.get(Reader)];
    };
    expect(await readInBoth([bind(Word).toValue('fake')])).toEqual(['read fake', 'read fake']);
    expect(await readInBoth([])).toEqual(['read real', 'read own']);
  });

  it('keep the scene lifetime of what they replace', async () => {
    const overrides = [bind(Word).toResult((world) => `${world.size} entities`, [World])];
    const { engine } = await onMock({
      bindings: [bind(Word).toValue('real').perScene()],
      overrides,
    });
    expect(engine.get(Word)).toBe('0 entities');
  });

  it('can fake a core service without stopping the loop', async () => {
    const clock = { time: 0, delta: 7 } as Clock;
    const { engine } = await onMock({ overrides: [bind(Clock).toValue(clock)] });
    const update = vi.fn();
    engine.get(World).create().add({ update });
    engine.step(2);
    expect(engine.get(Clock)).toBe(clock);
    expect(update).toHaveBeenCalledTimes(2);
  });
});

describe('wrappers', () => {
  it('nest in module order, with those among the overrides outermost', async () => {
    const { engine } = await onMock({
      modules: [{ name: 'early', bindings: [tagged('a')] }],
      bindings: [reader, bind(Word).toValue('real'), tagged('b')],
      overrides: [tagged('c'), bind(Word).toValue('fake')],
    });
    expect(engine.get(Reader)).toBe('read c(b(a(fake)))');
  });

  it('wrap a core service for the engine too', async () => {
    const scopes = [];
    const spy = (inner) =>
      Object.assign(Object.create(inner), { scope: (name) => (scopes.push(name), inner) });
    await onMock({ overrides: [wrap(Logger).withResult(spy)] });
    expect(scopes).toEqual(['gpu']);
  });

  it('take services of their own, and are disposed before what they wrap', async () => {
    const trace = [];
    const Thing = token<{ dispose(): void }>('Thing');
    class Outer {
      constructor(
        readonly inner,
        readonly word,
      ) {}
      dispose = () => trace.push(this.word);
    }
    const inner = bind(Thing).toResult(() => ({ dispose: () => trace.push('inner') }));
    const { engine } = await onMock({
      bindings: [inner, bind(Word).toValue('outer'), wrap(Thing).withClass(Outer, [Word])],
    });
    await engine.dispose();
    expect(trace).toEqual(['outer', 'inner']);
  });

  it.each([
    ['a Proxy', (inner) => new Proxy(inner, {})],
    [
      'a Proxy that binds',
      (inner) => new Proxy(inner, { get: (target, key) => target[key]?.bind(target) }),
    ],
    ['an heir', (inner) => Object.create(inner)],
  ])('that forward, as %s does, never dispose what they wrap', async (_, forward) => {
    const [Made, Given] = [token('Made'), token('Given')];
    const disposed = [];
    class Thing {
      dispose() {
        disposed.push(this);
      }
    }
    const wrappers = [Made, Given].map((what) => wrap(what).withResult(forward));
    const bindings = [bind(Made).toClass(Thing), bind(Given).toValue(new Thing()), ...wrappers];
    const { engine } = await onMock({
      modules: [{ name: 'game', bindings, scenes: [{ name: 'a', bindings: wrappers }] }],
    });
    await engine.get(Scenes).switchTo('a');
    expect(disposed).toEqual([]);
    await engine.dispose();
    expect(disposed).toHaveLength(1);
  });

  it('must return something', async () => {
    await expect(onMock({ overrides: [wrap(Logger).withResult(() => undefined)] })).rejects.toThrow(
      /^Logger .*wrapper returns/,
    );
  });

  it('follow a scene-lifetime service into each scene', async () => {
    const { engine } = await onMock({
      bindings: [bind(Word).toValue('real').perScene(), tagged('a')],
    });
    expect(engine.get(Word)).toBe('a(real)');
  });

  it("of a scene wrap the engine's service for that scene alone", async () => {
    const scenes = [{ name: 'one', bindings: [tagged('one')] }, { name: 'two' }];
    const { engine } = await onMock({
      modules: [
        { name: 'game', scenes, bindings: [bind(Word).toValue('real'), tagged('all'), reader] },
      ],
    });
    expect([engine.get(Word), engine.get(Reader)]).toEqual(['one(all(real))', 'read all(real)']);
    await engine.get(Scenes).switchTo('two');
    expect(engine.get(Word)).toBe('all(real)');
  });
});

describe('lists', () => {
  const add = (word) => contribute(Words).toValue(word);

  it('gather items in module order, whatever their lifetimes', async () => {
    const base = { name: 'base', bindings: [add('a').perScene()] };
    const game = {
      name: 'game',
      needs: [base],
      bindings: [add('b')],
      scenes: [{ name: 'one', bindings: [add('c')] }, { name: 'two' }],
    };
    const { engine } = await onMock({ modules: [game], overrides: [add('d')] });
    expect(engine.get(Words)).toEqual(['a', 'b', 'c', 'd']);
    await engine.get(Scenes).switchTo('two');
    expect(engine.get(Words)).toEqual(['a', 'b', 'd']);
  });

  it('are empty, not missing, with no contributions', async () => {
    const { engine } = await onMock({ bindings: [bind(Reader).toResult(JSON.stringify, [Words])] });
    expect(engine.get(Reader)).toBe('[]');
  });

  it('can be replaced whole, or wrapped', async () => {
    const bindings = [add('a'), add('b').perScene()];
    const replaced = await onMock({ bindings, overrides: [bind(Words).toValue(['z'])] });
    const wrapped = await onMock({
      bindings,
      overrides: [wrap(Words).withResult((all) => all.toReversed())],
    });
    expect([replaced.engine.get(Words), wrapped.engine.get(Words)]).toEqual([['z'], ['b', 'a']]);
  });
});
