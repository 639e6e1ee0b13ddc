import { Button, Divider, TextInput } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { type FormEvent, type ReactNode, useState } from 'react';
import { request, useAction, useData } from '../api/client.ts';
import { signIn } from '../api/session.ts';
import { queryString } from '../catalog/catalog.ts';
import { errorOf, refusal } from '../forms/drafts.ts';
import { Brand } from '../shell/sidebar.tsx';
import { Failure, Loaded } from '../ui/states.tsx';
import { Markdown } from '../values/markdown.tsx';

const OPTIONS =
  '{ banner: sign_in_banner options: sign_in_options { first_run registration single_sign_on { label url } } }';

interface Options {
  readonly first_run: boolean;
  readonly registration: boolean;
  readonly single_sign_on: readonly { label: string; url: string }[];
}

interface SignInProps {
  /** Where single sign-on returns to. */
  readonly next: string;
  readonly onDone: () => Promise<void>;
}

function Form({ options, next, onDone }: SignInProps & { options: Options }): ReactNode {
  const [registering, setRegistering] = useState(options.first_run);
  const { busy, error, run } = useAction();
  const title = options.first_run
    ? 'Create the administrator'
    : registering
      ? 'Create an account'
      : 'Sign in';
  useDocumentTitle(`${title} · Plinth`);
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const {
      username = '',
      password = '',
      again,
    } = Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
    run(async () => {
      if (registering && again !== password)
        throw refusal([{ field: 'again', message: 'The two passwords differ.' }]);
      if (registering)
        await request('mutation ($input: Registration!) { user_register(input: $input) { id } }', {
          input: { username, password },
        });
      await signIn(username, password);
      await onDone();
    });
  };
  const input = (name: string, label: string): object => ({
    name,
    label,
    required: true,
    withAsterisk: false,
    error: errorOf({ name, label, kind: 'text' }, error),
  });
  return (
    <form className="stack" onSubmit={submit}>
      <h1>{title}</h1>
      {options.first_run && (
        <p className="muted">This server is new. Its first user may do everything.</p>
      )}
      <TextInput
        {...input('username', 'User name')}
        autoFocus
        autoComplete="username"
        autoCapitalize="none"
      />
      <TextInput
        {...input('password', 'Password')}
        type="password"
        autoComplete={registering ? 'new-password' : 'current-password'}
      />
      {registering && (
        <TextInput
          {...input('again', 'Password again')}
          type="password"
          autoComplete="new-password"
        />
      )}
      {!error?.problems.some(({ field }) => field) && <Failure error={error} />}
      <Button type="submit" size="sm" loading={busy}>
        {registering ? 'Create and sign in' : 'Sign in'}
      </Button>
      {options.single_sign_on.length > 0 && <Divider label="or" />}
      {options.single_sign_on.map(({ label, url }) => (
        <Button
          key={url}
          size="sm"
          variant="default"
          component="a"
          href={url + queryString({ next })}
        >
          {label}
        </Button>
      ))}
      {options.registration && !options.first_run && (
        <button type="button" className="quiet" onClick={() => setRegistering(!registering)}>
          {registering ? 'Sign in instead' : 'Create an account'}
        </button>
      )}
    </form>
  );
}

export function SignIn(props: SignInProps): ReactNode {
  const answer = useData<{ banner: string; options: Options }>(OPTIONS);
  return (
    <main className="entry">
      <div className="brand">
        <Brand />
      </div>
      <div className="card">
        <Loaded from={answer}>{({ options }) => <Form {...props} options={options} />}</Loaded>
      </div>
      {answer.data?.banner && <Markdown text={answer.data.banner} />}
    </main>
  );
}
