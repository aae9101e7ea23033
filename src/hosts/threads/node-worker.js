// Stands in for the compiled node-worker.ts when Mortise runs from its source. It is not shipped.
import { register } from 'node:module';

register('../../../scripts/source-hooks.js', import.meta.url);
await import('./node-worker.ts');
