import { CloseButton, Combobox, Pill, PillsInput, useCombobox } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import { type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';

export interface Option {
  readonly value: string;
  readonly label: string;
  /** Shown faintly after the label, and searched too. */
  readonly note?: string | null;
  /** Whether it is an action rather than a value, which Tab does not take. */
  readonly offer?: boolean;
}

export interface Labels {
  readonly label?: string;
  readonly description?: ReactNode;
  readonly error?: string;
  readonly required?: boolean;
  readonly disabled?: boolean;
  readonly placeholder?: string;
  readonly 'aria-label'?: string;
}

export interface Choosing extends Labels {
  readonly value: readonly string[];
  readonly onChange: (values: string[]) => void;
  readonly multiple?: boolean;
}

interface ChooseProps extends Choosing {
  readonly options: readonly Option[];
  /** Takes over the searching. It gets undefined when the list closes. */
  readonly onSearch?: (term: string | undefined) => void;
  readonly loading?: boolean;
  /** Gets a term that was confirmed with Tab or Enter while its options were loading. */
  readonly onAhead?: (term: string) => void;
  readonly nameOf?: (value: string) => ReactNode;
  /** A line below the options. */
  readonly footer?: string;
}

const MAX_SHOWN = 300;

/** A searchable list to choose one or several from. */
export function Choose(props: ChooseProps): ReactNode {
  const {
    options,
    value,
    onChange,
    multiple,
    onSearch,
    loading,
    onAhead,
    nameOf,
    footer,
    placeholder,
    'aria-label': name,
    ...labels
  } = props;
  const [term, setTerm] = useState('');
  const search = (text: string | undefined): void => {
    setTerm(text ?? '');
    onSearch?.(text);
  };
  const box = useCombobox({ onDropdownClose: () => search(undefined) });
  const open = (text = term): void => {
    search(text);
    box.openDropdown();
  };
  const matches = ({ label, note }: Option): boolean =>
    `${label} ${note ?? ''}`.toLowerCase().includes(term.toLowerCase());
  const shown = box.dropdownOpened
    ? (onSearch ? options : options.filter(matches)).slice(0, MAX_SHOWN)
    : [];
  const firstValue = shown[0]?.value;
  const { selectFirstOption } = box;
  useEffect(() => {
    if (term && firstValue) selectFirstOption();
  }, [term, firstValue, selectFirstOption]);

  const labelOf = (one: string): ReactNode =>
    nameOf?.(one) ?? options.find((option) => option.value === one)?.label ?? one;
  const without = (one: string): string[] => value.filter((other) => other !== one);
  const pick = (one: string): void => {
    onChange(!multiple ? [one] : value.includes(one) ? without(one) : [...value, one]);
    if (!multiple) return box.closeDropdown();
    // Without the term the list is another, and Enter must not take what then has this place.
    if (term) box.resetSelectedOption();
    search('');
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const saves = key === 'Enter' && (ctrlKey || metaKey);
    const confirms = !!term && !saves && (key === 'Enter' || (key === 'Tab' && !shiftKey));
    if (key === 'Enter' && box.dropdownOpened) event.preventDefault();
    if (saves) box.resetSelectedOption();
    if (confirms && loading && onAhead && shown.length === 0) {
      onAhead(term);
      box.closeDropdown();
    } else if (confirms && key === 'Tab' && !shown[0]?.offer) box.clickSelectedOption();
    if (key === 'ArrowDown') search(term);
    if (key === 'Backspace' && !term) onChange(value.slice(0, -1));
  };
  const clearable = value.length > 0 && !labels.required && !labels.disabled;
  return (
    <Combobox store={box} onOptionSubmit={pick} keepMounted={false} shadow="md" offset={4}>
      <Combobox.DropdownTarget>
        <PillsInput
          {...labels}
          className="choose"
          data-loading={loading || undefined}
          onClick={() => !labels.disabled && open()}
          rightSectionPointerEvents={clearable ? 'all' : 'none'}
          rightSection={
            clearable ? (
              <CloseButton
                size="xs"
                tabIndex={-1}
                aria-label="Clear"
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => onChange([])}
              />
            ) : (
              <Combobox.Chevron size="xs" />
            )
          }
        >
          <Pill.Group gap={4}>
            {multiple
              ? value.map((one) => (
                  <Pill
                    key={one}
                    radius="sm"
                    withRemoveButton
                    onRemove={() => onChange(without(one))}
                  >
                    {labelOf(one)}
                  </Pill>
                ))
              : value[0] && !term && <span className="chosen">{labelOf(value[0])}</span>}
            <Combobox.EventsTarget withExpandedAttribute>
              <PillsInput.Field
                role="combobox"
                aria-label={name}
                value={term}
                placeholder={value.length === 0 ? placeholder : undefined}
                onChange={(event) => open(event.currentTarget.value)}
                onBlur={() => box.closeDropdown()}
                onKeyDown={onKeyDown}
              />
            </Combobox.EventsTarget>
          </Pill.Group>
        </PillsInput>
      </Combobox.DropdownTarget>
      <Combobox.Dropdown>
        <Combobox.Options className="options" aria-label={labels.label ?? name}>
          {shown.map((option) => (
            <Combobox.Option
              key={option.value}
              value={option.value}
              className={option.offer ? 'option offer' : 'option'}
            >
              <span>{option.label}</span>
              {option.note && <span className="note">{option.note}</span>}
              {value.includes(option.value) && <IconCheck size={14} aria-hidden />}
            </Combobox.Option>
          ))}
          {shown.length === 0 && (
            <Combobox.Empty>
              {loading ? 'Searching…' : (footer ?? 'Nothing matches')}
            </Combobox.Empty>
          )}
        </Combobox.Options>
        {footer && shown.length > 0 && (
          <Combobox.Footer className="muted">{footer}</Combobox.Footer>
        )}
      </Combobox.Dropdown>
    </Combobox>
  );
}
