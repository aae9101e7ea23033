import { it } from 'vitest';
import { exampleFolders } from '../examples/support.js';
import { expectCleanCycles } from './cycles.js';

// Every other example, so that two processes can share the work.
const folders = exampleFolders.filter((_, at) => at % 2 === 0);

it.each(folders)('%s leaves nothing after 100 engines', expectCleanCycles, 300_000);
