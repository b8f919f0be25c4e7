import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Fails on any serious or critical finding in the page as it stands. */
export async function expectAccessible(page) {
  // The page has no frames, so axe needs no second page; and only violations are worth describing.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(findings, page.url()).toEqual([]);
}
