import type { Browser, BrowserContextOptions, ConsoleMessage, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { holdFrames } from './held-frames.js';
import { once } from './once.js';

const DISABLED_FEATURES = [
  // Each would start a process for every context, which more than doubles the cost of one.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // Playwright's own, since this list replaces its list.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'TcpPortRandomizationWin',
  'ThirdPartyStoragePartitioning',
];

function launchForProcess() {
  // Vitest ends a worker by a signal. On an exit, Playwright ends the browser and deletes its profile.
  process.once('SIGTERM', () => process.exit());
  return launchChromium(['--disable-gpu-rasterization', `--disable-features=${DISABLED_FEATURES}`]);
}

interface PageOptions extends BrowserContextOptions {
  /** The page gets an animation frame only from `nextFrame`. */
  heldFrames?: boolean;
  /**
   * Loads the URL in the tab that this file last opened with the same options, which saves starting
   * a process. For a test that minds no earlier click or storage, and leaves no script or listener.
   */
  sameTab?: boolean;
}

/** One Chromium for the tests of a process. Without one they fail, saying what to install. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await once('Chromium', launchForProcess);
  });

  const tabs = new Map<string, Page>();
  afterAll(async () => {
    for (const page of tabs.values()) await page.context().close();
  });

  async function newTab({ heldFrames, ...options }: PageOptions) {
    const context = await browser.newContext({ viewport: { width: 640, height: 480 }, ...options });
    if (heldFrames) await context.addInitScript(holdFrames);
    return context.newPage();
  }

  return {
    get browser() {
      return browser;
    },

    /**
     * Opens a page for this test. Any uncaught or logged error fails the test, WebGPU's included,
     * unless the test has taken it out of `errors`.
     */
    async open(url: string, { sameTab, ...options }: PageOptions = {}) {
      const key = JSON.stringify(options);
      const page = (sameTab && tabs.get(key)) || (await newTab(options));
      if (sameTab) tabs.set(key, page);
      const errors: string[] = [];
      const onError = (error: Error) => errors.push(error.message);
      const onLog = (log: ConsoleMessage) => log.type() === 'error' && errors.push(log.text());
      page.on('pageerror', onError).on('console', onLog);
      onTestFinished(async ({ task }) => {
        if (sameTab && task.result?.state !== 'fail') {
          // Whatever the page has logged arrives before its answer.
          await page.evaluate('0');
        } else {
          if (sameTab) tabs.delete(key);
          await page.context().close();
        }
        page.off('pageerror', onError).off('console', onLog);
        expect(errors).toEqual([]);
      });
      await page.goto(url);
      return { page, errors };
    },
  };
}
