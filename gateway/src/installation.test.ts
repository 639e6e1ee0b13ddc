import { tmpdir } from 'node:os';
import { expect, it } from 'vitest';
import { installedPath, ownCommand } from './installation.ts';

it('advises npx only in a folder where that runs this copy', () => {
  expect(ownCommand(installedPath())).toBe('npx plinth');
  expect(ownCommand(tmpdir())).toBe(`node '${installedPath('scripts', 'plinth.js')}'`);
});
