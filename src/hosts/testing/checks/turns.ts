// Taken now, so that a test's fake timers cannot stop a wait.
const realTimeout = setTimeout;
export const realTime = performance.now.bind(performance);

/** Lets every promise that is ready settle. It is much quicker than a timer. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Leaves the processor to whatever is loading. */
export function rest(): Promise<void> {
  return new Promise((resolve) => realTimeout(resolve, 1));
}
