import { type ReactNode, useEffect } from 'react';
import { usePreference } from '../catalog/catalog.ts';
import { Dialog } from '../ui/dialog.tsx';

const KEYS = [
  [['/', 'Ctrl K'], 'Search, or jump to a page'],
  [['f'], 'Search this list'],
  [['j', 'k'], 'Go to the next or previous row'],
  [['x'], 'Select the row'],
  [['s'], 'Go to the buttons for the selected rows'],
  [['e'], 'Edit the row, or this object'],
  [['a'], 'Add to this list'],
  [['[', ']'], 'Turn the page'],
  [['Ctrl Enter'], 'Save a form'],
  [['Alt ↑', 'Alt ↓'], 'Move a device in its rack'],
  [['?'], 'Show these keys'],
] as const;

const TYPING = 'input:not([type="checkbox"], [type="radio"]), textarea, select';

function moveRow(from: Element, step: number): void {
  const links = [...document.querySelectorAll<HTMLElement>('main td.name-cell a')];
  const place = links.findIndex((link) => link.closest('tr')!.contains(from));
  links[place < 0 ? 0 : place + step]?.focus();
}

/** A key works the control that names it in `aria-keyshortcuts`: in the focused row, or outside rows. */
function work(from: Element, key: string): boolean {
  const row = from.closest('tbody tr');
  const named = [...document.querySelectorAll<HTMLElement>('main [aria-keyshortcuts]')].filter(
    (control) => control.getAttribute('aria-keyshortcuts') === key,
  );
  const control =
    named.find((one) => row?.contains(one)) ?? named.find((one) => !one.closest('tr'));
  if (control?.matches(TYPING)) control.focus();
  else if (control?.role === 'toolbar') control.querySelector('button')?.focus();
  else control?.click();
  return !!control;
}

export function useKeys(open: (what: 'palette' | 'keys') => void): void {
  const [lettersOff] = usePreference<boolean>('ui.no_letter_keys');
  const handled = ({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): unknown => {
    const from = target as Element;
    if ((ctrlKey || metaKey) && !altKey) {
      if (key === 'k') open('palette');
      if (key === 'Enter') from.closest('form')?.requestSubmit();
      return key === 'k' || (key === 'Enter' && from.closest('form'));
    }
    if (from.closest(`${TYPING}, [role="menu"]`) || document.querySelector('[role="dialog"]'))
      return false;
    if (key === '/' || key === '?') open(key === '/' ? 'palette' : 'keys');
    else if (lettersOff || (altKey && /^[a-z]$/.test(key))) return false;
    else if (key === 'j' || key === 'k') moveRow(from, key === 'j' ? 1 : -1);
    else return work(from, key);
    return true;
  };
  useEffect(() => {
    const listener = (event: KeyboardEvent): unknown => handled(event) && event.preventDefault();
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  });
}

export function KeysDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <div className="lines card">
        {KEYS.map(([keys, meaning]) => (
          <div key={meaning}>
            <span className="grow">{meaning}</span>
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </div>
        ))}
      </div>
    </Dialog>
  );
}
