import type { Threads } from '../../radiance/simulation/threads.js';

export function webThreads(): Threads {
  const { navigator } = globalThis as { navigator?: Partial<Navigator> };
  return {
    cores: navigator?.hardwareConcurrency ?? 1,
    start({ onAnswer, onFailure }) {
      // Bundlers find a worker's script by exactly this form.
      const worker = new Worker(new URL('./web-worker.js', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }: MessageEvent<Float32Array>) => onAnswer(data);
      worker.onmessageerror = () => onFailure('Its answer could not be read.');
      worker.onerror = (event) => {
        event.preventDefault();
        onFailure(event.message || 'Its script could not be loaded.');
      };
      return {
        post: (request) => worker.postMessage(request),
        stop: () => Promise.resolve(worker.terminate()),
      };
    },
    // A message, since timers are slowed to one a second in a hidden tab.
    pause: () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(port1.close());
        port2.postMessage(0);
      }),
  };
}
