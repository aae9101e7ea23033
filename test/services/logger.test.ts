import { Logger } from 'mortise';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { consoleSink } from '../../src/hosts/shared/console-sink.js';
import { onMock } from '../support/engines.js';

async function logging() {
  const { engine, host } = await onMock({}, { quiet: true });
  const lines = () =>
    host.log.entries.map(({ level, scope, message }) => `${level} [${scope}] ${message}`);
  return { logger: engine.get(Logger), lines };
}

describe('the logger', () => {
  it('drops what is below its level, in every scope', async () => {
    const { logger, lines } = await logging();
    const inner = logger.scope('audio').scope('music');
    for (const level of [logger.level, 'debug', 'error', 'silent'] as const) {
      logger.level = level;
      inner.debug(level);
      logger.info(level);
      inner.error(new Error(level));
    }
    expect(lines()).toEqual([
      ...['info [] info', 'error [audio.music] info'],
      ...['debug [audio.music] debug', 'info [] debug', 'error [audio.music] debug'],
      'error [audio.music] error',
    ]);
  });

  it('warns once for each message in each scope', async () => {
    const { logger, lines } = await logging();
    for (const scope of ['a', 'a', 'b']) {
      for (const message of ['x', 'y', 'x']) logger.scope(scope).warnOnce(message);
    }
    expect(lines()).toEqual(['warn [a] x', 'warn [a] y', 'warn [b] x', 'warn [b] y']);
  });

  it('prints an error with the stack of what first went wrong', () => {
    const print = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    onTestFinished(() => print.mockRestore());
    const cause = new TypeError('first');
    consoleSink.write({
      level: 'error',
      scope: 'gpu',
      message: 'failed',
      error: new Error('failed', { cause }),
    });
    expect(print.mock.calls).toEqual([['[gpu] failed', cause]]);
  });
});
