import { ActionButton, Dialog, mutate, navigate, type ObjectProps, pathOf } from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';

export default function JobActions({ type, object: { id, completed } }: ObjectProps): ReactNode {
  const [asking, setAsking] = useState(false);
  const retry = async (): Promise<void> => {
    const operation = 'mutation ($id: ID!) { job: job_retry(id: $id) { id } }';
    const { job } = await mutate<{ job: { id: string } }>(operation, { id });
    navigate(pathOf(type.key, job.id));
  };
  if (completed) return <ActionButton work={retry}>Run again</ActionButton>;
  if (!type.permitted.includes('delete')) return null;
  return (
    <>
      <Button variant="default" onClick={() => setAsking(true)}>
        Cancel job
      </Button>
      {asking && (
        <Dialog
          danger
          title="Cancel this job?"
          submit="Stop it"
          onClose={() => setAsking(false)}
          onSubmit={() => mutate('mutation ($id: ID!) { job_cancel(id: $id) { id } }', { id })}
        >
          Its changes are undone, and it does not repeat.
        </Dialog>
      )}
    </>
  );
}
