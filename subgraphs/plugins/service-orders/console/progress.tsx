import { Card, Failure, type ObjectProps, refresh } from '@console';
import { type ReactNode, useEffect } from 'react';

const POLL_MS = 3000;

export default function Progress({ object }: ObjectProps): ReactNode {
  const underWay = ['submitted', 'provisioning'].includes(String(object.status));
  useEffect(() => {
    if (!underWay) return;
    const timer = setInterval(refresh, POLL_MS);
    return () => clearInterval(timer);
  }, [underWay]);
  if (underWay)
    return <Card title="Provisioning">The job Provisioning Sync is carrying it out.</Card>;
  return (
    !!object.error && (
      <Card title="Why it failed">
        <Failure error={new Error(object.error as string)} />
      </Card>
    )
  );
}
