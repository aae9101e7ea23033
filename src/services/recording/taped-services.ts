import type { InputSource } from '../../interfaces/input-source.js';
import type { StateProbe } from '../../interfaces/recorder.js';
import type { SaveStore } from '../../interfaces/saves.js';
import type { System } from '../../interfaces/system.js';
import type { SceneFactory } from '../../scene/scene-manager.js';
import type { Tape } from './tape.js';

export function tapedInput(inner: InputSource, tape: Tape): InputSource {
  return {
    get pointerLocked() {
      return tape.pointerLocked;
    },
    drain: (receive) => tape.drain(inner, receive),
    setPointerLock: (locked) => tape.capture('pointer lock', () => inner.setPointerLock(locked)),
  };
}

/** A replay sees the saves that the player had, and touches none of the watcher's. */
export function tapedSaves(inner: SaveStore, tape: Tape): SaveStore {
  return {
    read: (save) => tape.capture(`read ${save.name}`, () => inner.read(save)),
    write: (save, value, options) =>
      tape.capture(`write ${save.name}`, () => inner.write(save, value, options)),
    delete: (name) => tape.capture(`delete ${name}`, () => inner.delete(name)),
    list: () => tape.capture('list saves', () => inner.list()),
  };
}

/** A scene that loads takes over at the frame that the tape has, however long the load takes. */
export function tapedScenes(inner: SceneFactory, tape: Tape): SceneFactory {
  return {
    get names() {
      return inner.names;
    },
    async open(name, onOpen) {
      const arrive = tape.expect(`scene ${name}`);
      try {
        await inner.open(name, (scene) => arrive(() => onOpen(scene)));
      } catch (error) {
        await new Promise<void>(arrive);
        throw error;
      }
    },
  };
}

/** Hashes the state once all else has updated. */
export function stepWatcher(tape: Tape, probes: readonly StateProbe[]): System {
  return { order: Number.MAX_SAFE_INTEGER, update: () => tape.endStep(probes) };
}
