import { FileLimits } from '../../interfaces/file-limits.js';
import { browserSaves } from './browser-saves.js';
import { SaveBackend, SaveBackends, SaveStore } from '../../interfaces/saves.js';
import { createSaveStore } from '../../services/saves/versioned-saves.js';
import { bind } from '../../wiring/bind.js';
import { defineModule } from '../../wiring/module.js';

/** Turns on `SaveStore`: IndexedDB in a browser, a folder on `nodeHost`, memory on `testHost`. */
export const saves = defineModule({
  name: 'saves',
  bindings: [
    bind(SaveBackend).toResult((given) => given.at(-1) ?? browserSaves(), [SaveBackends]),
    bind(SaveStore).toResult(
      (backend, limits) => createSaveStore(backend, { limits }),
      [SaveBackend, FileLimits],
    ),
  ],
});
