import { createToken, createUser } from '@plinth/identity';
import { inTransaction, systemContext } from '@plinth/kit';
import { Command } from 'commander';
import { withRuntime } from './lifetime.ts';
import { askForPassword, generatePassword, readPassword } from './passwords.ts';

interface Options {
  readonly superuser?: boolean;
  readonly passwordStdin?: boolean;
  readonly token?: boolean;
}

async function create(username: string, options: Options): Promise<void> {
  const source = options.passwordStdin ? readPassword : process.stdin.isTTY && askForPassword;
  const password = source ? await source() : generatePassword();
  const { superuser = false } = options;
  await withRuntime(async (runtime) => {
    const token = await inTransaction(systemContext(runtime, 'user create'), async (context) => {
      const { id } = await createUser(context, { username, password, superuser });
      return options.token ? createToken(context, { userId: id }) : undefined;
    });
    console.log(`Created the ${superuser ? 'superuser' : 'user'} ${username}.`);
    if (!source) console.log(`Password: ${password}`);
    if (token) console.log(`Authorization: ${token.authorization}`);
  });
}

export const userCreateCommand: Command = new Command('create')
  .summary('create a user')
  .description(
    'Creates a user. Asks for the password; without a terminal, generates and prints one.',
  )
  .argument('<username>', 'the name to sign in with')
  .option('--superuser', 'allow the user everything')
  .option('--password-stdin', 'read the password from standard input')
  .option('--token', 'also create an API token, and print its header')
  .action(create);
