import { createAnswerer, type WorkerRequest } from '../../radiance/simulation/threads.js';

const { parentPort } = process.getBuiltinModule('node:worker_threads');
const answer = createAnswerer();
parentPort?.on('message', (request: WorkerRequest) => parentPort.postMessage(answer(request)));
parentPort?.on('messageerror', (error) => {
  throw error;
});
