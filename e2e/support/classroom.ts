import { button } from './editing';

export const system = (page) => page.getByRole('figure', { name: 'The system', exact: true });

export async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

export async function copyEmbed(page, field = 'Link') {
  await button(page, 'Embed').click();
  const value = await page.getByRole('textbox', { name: field }).inputValue();
  await page.keyboard.press('Escape');
  return value;
}

/** The tab that a frame's way out opens. */
export async function openInHeadwater(page, frame = page) {
  const opening = page.context().waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in Headwater' }).click();
  return opening;
}
