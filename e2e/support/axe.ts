import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Fails on any serious or critical finding in the screen as it stands, or in the whole page around it too. */
export async function expectAccessible(page, { wholePage = false } = {}) {
  const axe = new AxeBuilder({ page });
  if (!wholePage) axe.exclude('#root > header').exclude('aside');
  // The page has no frames, so axe needs no second page; and only violations are worth describing.
  const { violations } = await axe
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(findings, page.url()).toEqual([]);
}
