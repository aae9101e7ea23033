import { createAnswerer, type WorkerRequest } from '../../radiance/simulation/threads.js';

const answer = createAnswerer();
self.onmessage = ({ data }: MessageEvent<WorkerRequest>) => self.postMessage(answer(data));
self.onmessageerror = () => {
  throw new Error('A request could not be read.');
};
