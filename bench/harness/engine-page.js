import { canvasSize, serve } from './serve.js';

const callLimitMs = 300_000;

/** One engine's bundle in a browser context of its own, which gives it its own process and heap. */
export async function openEnginePage(browser, name, bundle) {
  const context = await browser.newContext({ viewport: { width: canvasSize, height: canvasSize } });
  const page = await context.newPage();
  const server = await serve(bundle);

  let fail;
  const failure = new Promise((_, reject) => (fail = (message) => reject(new Error(message))));
  // A failure between two calls is reported by the second.
  failure.catch(() => {});
  page.on('pageerror', (error) => fail(error.stack || error.message));
  page.on('crash', () => fail('The page crashed.'));
  page.on('console', (message) => {
    if (message.type() === 'error') fail(message.text());
  });

  async function guarded(work) {
    const timer = setTimeout(fail, callLimitMs, `No answer in ${callLimitMs / 1000} s.`);
    try {
      return await Promise.race([failure, work]);
    } catch (cause) {
      throw new Error(`${name}: ${cause.message}`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }

  /** Calls a method of `bench` in page.js. */
  const call = (method, argument) =>
    guarded(page.evaluate(([key, value]) => window.bench[key](value), [method, argument]));

  async function start(method, size) {
    await guarded(page.goto(server.pageUrl));
    return call(method, { url: `${server.bundleUrl}main.js`, size });
  }

  return {
    name,
    bundleUrl: server.bundleUrl,
    call,
    setUp: (size) => start('setUp', size),
    timeFirstFrame: (size) => start('timeFirstFrame', size),
    screenshot: () => guarded(page.screenshot({ timeout: 0 })),
    openDevTools: () => context.newCDPSession(page),
    async close() {
      server.close();
      await context.close();
    },
  };
}
