// `node --import ./scripts/register-source.js` can import the TypeScript in src/.
import { register } from 'node:module';

register('./source-hooks.js', import.meta.url);
