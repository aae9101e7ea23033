// For scripts that createMeasurer runs.

export function time(run) {
  globalThis.gc();
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** Milliseconds of the process's own time, which other programs disturb less than the clock's. */
export async function cpuTime(run) {
  const start = process.cpuUsage();
  await run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** Gives a function that says how far the process's peak of memory is above its size now. */
export function watchMemory() {
  globalThis.gc();
  const before = process.memoryUsage.rss();
  return () => (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20;
}
