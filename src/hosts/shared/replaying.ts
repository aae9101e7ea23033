import { ReplayPlayer } from './replay-player.js';
import { resolveLimits } from '../../errors/file-limits.js';
import { FileLimits } from '../../interfaces/file-limits.js';
import { FrameSource } from '../../interfaces/frame-source.js';
import { Replay } from '../../interfaces/recorder.js';
import { readReplayFile } from '../../services/recording/replay-file.js';
import { TapeReader, type ReplayScreen } from '../../services/recording/tape-reader.js';
import { Tape } from '../../services/recording/tape.js';
import { bind, wrap } from '../../wiring/bind.js';
import type { Module } from '../../wiring/module.js';
import { recording } from './recording.js';

/**
 * Makes a module that turns on `Replay`, and plays a recording once the engine is started.
 *
 * @param file What `Recorder.save` gave, as text or bytes.
 * @param screen Is given the recorded size: the canvas, or `host.window` in Node.
 * @example
 * const host = browserHost(canvas, { autoSize: false });
 * const engine = await createEngine({ host, modules: [game, replaying(file, canvas)] });
 * engine.start();
 */
export function replaying(file: string | Uint8Array, screen: ReplayScreen): Module {
  return {
    name: 'replaying',
    needs: [recording],
    bindings: [
      bind(TapeReader).toResult(
        (limits) => new TapeReader(readReplayFile(file, resolveLimits(limits)), screen),
        [FileLimits],
      ),
      wrap(Tape).withResult((_writer, reader) => reader, [TapeReader]),
      bind(ReplayPlayer).toClass(ReplayPlayer, [TapeReader]),
      bind(Replay).toAlias(ReplayPlayer),
      wrap(FrameSource).withResult((host, player) => player.pace(host), [ReplayPlayer]),
    ],
  };
}
