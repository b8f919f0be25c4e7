import { existsSync, readFileSync } from 'node:fs';
import { chromium, type Browser, type Page } from '@playwright/test';
import { findBrowser } from '../scripts/browser.js';
import { startServer } from '../test/support/command';

export interface Studio {
  page: Page;
  /** Gives a gauge of the page's private resident memory, workers included. Linux only. */
  memoryGauge(): Promise<() => number>;
}

/** Serves the built studio to a new browser with an empty profile. */
export async function withStudio<T>(use: (studio: Studio) => Promise<T>): Promise<T> {
  const server = await startServer();
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage({
      baseURL: server.url.href,
      locale: 'en-US',
      viewport: { width: 1440, height: 900 },
    });
    page.setDefaultTimeout(20_000);
    // A new browser is busy with itself for a moment.
    await page.waitForTimeout(3000);
    return await use({ page, memoryGauge: () => rendererMegabytes(browser) });
  } finally {
    await browser.close();
    server.stop();
  }
}

async function rendererMegabytes(browser: Browser): Promise<() => number> {
  if (process.platform !== 'linux') return () => NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const statuses = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => `/proc/${id}/status`);
  const read = (file: string) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]);
  // The page's renderer is by far the largest.
  return () => (Math.max(...statuses.filter(existsSync).map(read)) * 1024) / 1e6;
}

/** What to wait for: an element, with a text that matches a pattern. */
export interface Sign {
  selector: string;
  text?: string;
}

/** The page's clock, in milliseconds, when the sign is first there. Watching from inside adds no polling delay. */
export function whenShown(page: Page, sign: Sign): Promise<number> {
  return page.evaluate(
    ({ selector, text = '' }) =>
      new Promise<number>((resolve) => {
        const check = () => {
          const element = document.querySelector(selector);
          if (!element || !new RegExp(text).test(element.textContent)) return;
          observer.disconnect();
          resolve(performance.now());
        };
        const observer = new MutationObserver(check);
        observer.observe(document, { subtree: true, childList: true, characterData: true });
        check();
      }),
    sign,
  );
}

/** Does something, and gives the seconds from its click or key press to each sign in turn. */
export async function timeUntil(page: Page, act: () => Promise<void>, ...signs: Sign[]): Promise<number[]> {
  const started = page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        for (const type of ['click', 'keydown'])
          addEventListener(type, (event) => resolve(event.timeStamp), true);
      }),
  );
  const shown = (async () => {
    const times = [];
    for (const sign of signs) times.push(await whenShown(page, sign));
    return times;
  })();
  await act();
  const start = await started;
  return (await shown).map((time) => (time - start) / 1000);
}

/** Starts to watch the main thread. The function returned gives its longest task since, in milliseconds. */
export async function watchTasks(page: Page): Promise<() => Promise<number>> {
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = [];
    const note = (list: PerformanceObserverEntryList) =>
      seen.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: 'longtask' });
    return seen;
  });
  // The browser reports only tasks of 50 ms or more.
  return async () => Math.max(50, ...(await durations.jsonValue()));
}
