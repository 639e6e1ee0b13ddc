// npx tsx test/browser/screenshots.ts --url URL --password PASSWORD --out FOLDER [--dark] [--phone] PATH…
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, newPage, settled, signIn, visit } from './chromium.ts';

const { values, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: {
    url: { type: 'string', default: 'http://127.0.0.1:8000' },
    user: { type: 'string', default: 'admin' },
    password: { type: 'string', default: 'admin' },
    out: { type: 'string', default: '.' },
    dark: { type: 'boolean' },
    phone: { type: 'boolean' },
    full: { type: 'boolean' },
  },
});

mkdirSync(values.out, { recursive: true });
const browser = await launch();
try {
  const size = values.phone ? { width: 390, height: 800 } : {};
  const page = await newPage(browser, values.url, {
    theme: values.dark ? 'dark' : 'light',
    ...size,
  });
  await signIn(page, values.user, values.password);
  for (const step of paths) {
    // `PATH@Text` also clicks the button of that name.
    const [path, ...buttons] = step.split('@') as [string, ...string[]];
    await visit(page, path);
    for (const name of buttons)
      await page
        .getByRole('button', { name })
        .first()
        .click()
        .then(() => settled(page));
    const words = [
      step.replace(/\W+/g, ' ').trim() || 'home',
      values.dark && 'dark',
      values.phone && 'phone',
    ];
    const file = join(values.out, `${words.filter(Boolean).join(' ').replaceAll(' ', '-')}.png`);
    await page.screenshot({ path: file, fullPage: values.full });
    console.log([file, ...page.complaints.splice(0)].join('\n  '));
    if (buttons.length > 0) await page.keyboard.press('Escape');
  }
} finally {
  await browser.close();
}
