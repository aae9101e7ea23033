import type { Browser, BrowserContextOptions } from 'playwright-core';
import { beforeAll, expect, onTestFinished } from 'vitest';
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
}

/** One Chromium for the tests of a process. Without one they fail, saying what to install. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await once('Chromium', launchForProcess);
  });

  return {
    get browser() {
      return browser;
    },

    /**
     * Opens a page for this test. Any uncaught or logged error fails the test, WebGPU's included,
     * unless the test has taken it out of `errors`.
     */
    async open(url: string, { heldFrames, ...options }: PageOptions = {}) {
      const context = await browser.newContext({
        viewport: { width: 640, height: 480 },
        ...options,
      });
      if (heldFrames) await context.addInitScript(holdFrames);
      const page = await context.newPage();
      const errors: string[] = [];
      page.on('pageerror', (error) => errors.push(error.message));
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      onTestFinished(async () => {
        await context.close();
        expect(errors).toEqual([]);
      });
      await page.goto(url);
      return { page, errors };
    },
  };
}
