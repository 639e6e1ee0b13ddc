import { randomBytes } from 'node:crypto';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { OperatorError } from '../operator-error.ts';

/** The fixed start satisfies any rule that asks for each class of character. */
export function generatePassword(): string {
  return `Pl1-${randomBytes(18).toString('base64url')}`;
}

export async function readPassword(): Promise<string> {
  const password = (await text(process.stdin)).replace(/\r?\n$/, '');
  if (!password) throw new OperatorError('Standard input held no password.');
  return password;
}

export async function askForPassword(): Promise<string> {
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true });
  terminal.on('SIGINT', () => process.exit(130));
  const ask = (prompt: string): Promise<string> => {
    process.stderr.write(prompt);
    return terminal.question('').finally(() => process.stderr.write('\n'));
  };
  const [first, second] = [await ask('Password: '), await ask('Once more: ')];
  terminal.close();
  if (first !== second) throw new OperatorError('The two passwords differ.');
  return first;
}
