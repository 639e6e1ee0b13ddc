import { Card, PAGE_SIZES, usePreference } from '@console';
import {
  type MantineColorScheme,
  NativeSelect,
  Switch,
  useMantineColorScheme,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { AccountPage } from './account-page.tsx';

const THEMES = [
  { value: 'auto', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

export default function PreferencesPage(): ReactNode {
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const [size = 50, setSize] = usePreference<number>('pagination.per_page');
  const [exact = false, setExact] = usePreference<boolean>('ui.exact_times');
  const [lettersOff = false, setLettersOff] = usePreference<boolean>('ui.no_letter_keys');
  const [tables, setTables] = usePreference<object>('tables');
  return (
    <AccountPage>
      <Card>
        <div className="form-grid">
          <NativeSelect
            label="Theme"
            description="For this browser."
            data={THEMES}
            value={colorScheme}
            onChange={(event) => setColorScheme(event.currentTarget.value as MantineColorScheme)}
          />
          <NativeSelect
            label="Rows per page"
            data={[...new Set([...PAGE_SIZES, size])].map(String)}
            value={size}
            onChange={(event) => setSize(Number(event.currentTarget.value))}
          />
          <Switch
            label="Show recent times exactly, not as “2 hours ago”"
            checked={exact}
            onChange={() => setExact(!exact)}
          />
          <Switch
            label="Use letters as shortcuts, such as e to edit"
            checked={!lettersOff}
            onChange={() => setLettersOff(!lettersOff)}
          />
          {Object.keys(tables ?? {}).length > 0 && (
            <div>
              <button type="button" className="quiet" onClick={() => setTables({})}>
                Reset the columns of all tables
              </button>
            </div>
          )}
        </div>
      </Card>
    </AccountPage>
  );
}
