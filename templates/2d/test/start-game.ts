import { bind, createEngine, FailurePolicy, Files } from 'mortise';
import type { Binding, Engine } from 'mortise';
import { diskFiles } from 'mortise/node';
import { testHost, type TestHost } from 'mortise/testing';
import { onTestFinished } from 'vitest';
import { game } from '../src/composition-root.js';

/** The real game, with a mock GPU, a clock that waits for you, and scripted input. */
export async function startGame(
  ...overrides: Binding[]
): Promise<{ engine: Engine; host: TestHost }> {
  const host = testHost();
  const engine = await createEngine({
    host,
    modules: [game],
    overrides: [
      bind(Files).toValue(diskFiles('public')),
      // In play, an error in a script is only logged. Here it fails the test.
      bind(FailurePolicy).toValue({
        handle(error) {
          throw error;
        },
      }),
      ...overrides,
    ],
  });
  onTestFinished(() => engine.dispose());
  return { engine, host };
}
