import { Card, Empty, Link, Loaded, Page, Pager, pathOf, useData, usePaging } from '@console';
import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { type ListedRule, Preview } from './preview.tsx';

const RULES = `query ($paging: OffsetPaginationInput) { total: interface_name_rule_count
  rules: interface_name_rule_list(pagination: $paging) { id display description applicable channel_count } }`;

export default function ApplyPage(): ReactNode {
  const answer = useData<{ total: number; rules: ListedRule[] }>(RULES, { paging: usePaging() });
  const [shown, show] = useState<ListedRule>();
  return (
    <Page
      title="Apply Rules"
      subtitle="Renames the interfaces of modules that were installed before their rule existed."
    >
      <Loaded from={answer}>
        {({ total, rules }) => (
          <Card flush>
            {total === 0 ? (
              <Empty title="No interface name rules yet" />
            ) : (
              <table className="table">
                <thead>
                  <tr>
                    <th>Rule</th>
                    <th>Description</th>
                    <th>Applicable</th>
                    <th>Changes</th>
                  </tr>
                </thead>
                <tbody>
                  {rules.map((rule) => (
                    <tr key={rule.id}>
                      <td>
                        <Link href={pathOf('interface_name_rules.interfacenamerule', rule.id)}>
                          {rule.display}
                        </Link>
                      </td>
                      <td>{rule.description}</td>
                      <td>{rule.applicable ? '✓' : '—'}</td>
                      <td>
                        {rule.applicable && (
                          <Button variant="default" onClick={() => show(rule)}>
                            Preview
                          </Button>
                        )}
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
            )}
            <Pager total={total} />
          </Card>
        )}
      </Loaded>
      {shown && <Preview rule={shown} onClose={() => show(undefined)} />}
    </Page>
  );
}
