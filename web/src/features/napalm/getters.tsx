import { type Data, Failure, Loaded, request } from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useEffect, useState } from 'react';

type Answers = Record<string, { error?: unknown }>;

interface GettersProps<T> {
  readonly device: string;
  /** Separated by spaces. */
  readonly methods: string;
  /** Gets the answers of the methods that succeeded. */
  readonly children: (answers: Partial<T>) => ReactNode;
}

/** Asks only when opened or told to, since each question signs in to the device. */
export function Getters<T>({ device, methods, children }: GettersProps<T>): ReactNode {
  const [round, setRound] = useState(0);
  const [answer, setAnswer] = useState<Data<Answers>>({ loading: true });
  useEffect(() => {
    request<{ answers: Answers }>(
      'query ($device: ID!, $methods: [String!]!) { answers: device_napalm(id: $device, methods: $methods) }',
      { device, methods: methods.split(' ') },
    ).then(
      ({ answers }) => setAnswer({ data: answers, loading: false }),
      (error: Error) =>
        setAnswer({
          error: Object.assign(error, { code: 'DEVICE', problems: [] }),
          loading: false,
        }),
    );
  }, [device, methods, round]);
  const again = (): void => {
    setAnswer({ loading: true });
    setRound(round + 1);
  };
  const failed = ([, given]: [string, Answers[string]]): boolean =>
    typeof given?.error === 'string';
  return (
    <div className="stack">
      <Loaded from={answer}>
        {(answers) => (
          <>
            {Object.entries(answers)
              .filter(failed)
              .map(([method, { error }]) => (
                <Failure key={method} error={new Error(error as string)} />
              ))}
            {children(
              Object.fromEntries(
                Object.entries(answers).filter((one) => !failed(one)),
              ) as Partial<T>,
            )}
          </>
        )}
      </Loaded>
      {!answer.loading && (
        <div className="row">
          <Button variant="default" onClick={again}>
            Ask the device again
          </Button>
        </div>
      )}
    </div>
  );
}
