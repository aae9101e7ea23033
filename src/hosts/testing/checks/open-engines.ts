import { token } from '../../../wiring/token.js';
import { failed } from './failed.js';

/** Text only, so that being watched keeps no engine alive. */
const open = new Set<{ readonly origin: string }>();

/** A service of the test host, whose disposal shows that the engine has ended. */
export const EngineWatch = token<{ dispose(): void }>('EngineWatch');

/** Notes who called `testHost`, and gives the function that makes an `EngineWatch`. */
export function engineWatch(): () => { dispose(): void } {
  const calls = new Error().stack?.split('\n') ?? [];
  const host = calls.findIndex((line) => line.includes('testHost'));
  const origin = calls.at(host + 1)?.trim() ?? '';
  return () => {
    const entry = { origin };
    open.add(entry);
    return { dispose: () => void open.delete(entry) };
  };
}

/**
 * Fails if an engine on a `testHost` has not been disposed, saying where its host was made. Each is
 * reported once. It looks at all the tests of a file, so with concurrent ones use `afterAll`.
 *
 * @example
 * afterEach(expectEnginesDisposed);
 */
export function expectEnginesDisposed(): void {
  const origins = [...open].map(({ origin }) => `its host was made ${origin}`);
  open.clear();
  if (origins.length === 0) return;
  throw failed(`${origins.length} engine(s) never ended. Await engine.dispose().`, origins);
}
