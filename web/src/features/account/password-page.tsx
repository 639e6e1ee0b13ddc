import {
  Card,
  Empty,
  errorOf,
  Failure,
  Loaded,
  me,
  notify,
  refusal,
  request,
  signIn,
  useAction,
  useData,
} from '@console';
import { Button, TextInput } from '@mantine/core';
import type { FormEvent, ReactNode } from 'react';
import { AccountPage } from './account-page.tsx';

const FIELDS = [
  ['current_password', 'Current password', 'current-password'],
  ['new_password', 'New password', 'new-password'],
  ['again', 'New password again', 'new-password'],
] as const;

export default function PasswordPage(): ReactNode {
  const answer = useData<{ me: { has_password: boolean } }>('{ me { id has_password } }');
  const { busy, error, run } = useAction();
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const form = event.currentTarget;
    const {
      current_password: current,
      new_password: next = '',
      again,
    } = Object.fromEntries(new FormData(form)) as Record<string, string>;
    run(async () => {
      if (again !== next) throw refusal([{ field: 'again', message: 'The two passwords differ.' }]);
      await request(
        'mutation ($current: String!, $next: String!) { password_change(current_password: $current, new_password: $next) }',
        { current, next },
      );
      await signIn(me.username, next);
      form.reset();
      notify('Your password is changed, and your other sign-ins have ended.');
    });
  };
  return (
    <AccountPage>
      <Card>
        <Loaded from={answer}>
          {({ me: { has_password } }) =>
            !has_password ? (
              <Empty title="You have no password here">Change it where you sign in.</Empty>
            ) : (
              <form className="stack" style={{ maxWidth: 360 }} onSubmit={submit}>
                {FIELDS.map(([name, label, autoComplete]) => (
                  <TextInput
                    key={name}
                    type="password"
                    required
                    withAsterisk={false}
                    {...{ name, label, autoComplete }}
                    error={errorOf({ name, label, kind: 'text' }, error)}
                  />
                ))}
                {!error?.problems.length && <Failure error={error} />}
                <div>
                  <Button type="submit" loading={busy}>
                    Change the password
                  </Button>
                </div>
              </form>
            )
          }
        </Loaded>
      </Card>
    </AccountPage>
  );
}
