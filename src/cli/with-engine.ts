import { createEngine } from '../composition-root.js';
import { MortiseError } from '../errors/mortise-error.js';
import { nodeHost } from '../hosts/node/node-host.js';
import type { Engine } from '../interfaces/engine.js';
import { LogSink, type LogEntry } from '../interfaces/log-sink.js';
import { bind } from '../wiring/bind.js';
import type { Module } from '../wiring/module.js';

/** Runs `work` with an engine on Dawn. An error that the engine logs is thrown. */
export async function withEngine<Result>(
  modules: readonly Module[],
  work: (engine: Engine) => Promise<Result>,
): Promise<{ result: Result; warnings: string[] }> {
  const log: LogEntry[] = [];
  const engine = await createEngine({
    host: nodeHost({ width: 1, height: 1 }),
    modules,
    overrides: [bind(LogSink).toValue({ write: (entry) => log.push(entry) })],
  });
  try {
    const result = await work(engine);
    const failure = log.find(({ level }) => level === 'error');
    // Dawn goes on, over many lines, to say what it was doing.
    if (failure) throw new MortiseError('gpu-error', failure.message.split('\n')[0]);
    const warnings = log.filter(({ level }) => level === 'warn').map(({ message }) => message);
    return { result, warnings };
  } finally {
    await engine.dispose();
  }
}
