import type { Locator, Page } from 'playwright-core';
import { settled } from './chromium.ts';

export const field = (page: Page, name: string): Locator =>
  page.locator(`[data-field="${name}"] :is(input, textarea)`).first();

export async function press(page: Page, name: string): Promise<void> {
  await page.getByRole('button', { name, exact: true }).click();
  await settled(page);
}

export async function follow(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole('main').getByRole('link', { name }).first().click();
  await settled(page);
}

/** Presses each key, and types each text that is in an array. */
export async function keys(page: Page, ...strokes: (string | [string])[]): Promise<void> {
  for (const stroke of strokes) {
    await (Array.isArray(stroke) ? page.keyboard.type(stroke[0]) : page.keyboard.press(stroke));
    await settled(page);
  }
}

export const heading = (page: Page, name: string): Promise<void> =>
  page.getByRole('heading', { name, level: 1 }).waitFor();

export const pathOf = (page: Page): string => new URL(page.url()).pathname;

export const fact = (page: Page, label: string): Promise<string> =>
  page.locator(`dt:text-is("${label}") + dd`).innerText();

export const hasFocus = (target: Locator): Promise<void> =>
  target.and(target.page().locator(':focus')).waitFor();
