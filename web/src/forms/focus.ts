import { type RefObject, useEffect } from 'react';

const INPUT = ':is(input, textarea):not([type="hidden"], [disabled])';

/** A control of several inputs may put `data-start` around the one to begin with. */
export function focusField(field: Element | null | undefined): boolean {
  const input =
    field?.querySelector<HTMLElement>(`[data-start] ${INPUT}`) ??
    field?.querySelector<HTMLElement>(INPUT);
  // A dialog moves the focus once more after it has opened, to what carries this mark.
  input?.setAttribute('data-autofocus', '');
  input?.focus();
  return !!input;
}

/** Starts in the first field, once its control has loaded, and goes to the first fault of a refusal. */
export function useFormFocus(form: RefObject<HTMLFormElement | null>, error: unknown): void {
  useEffect(() => {
    const first = form.current!.querySelector('[data-field]:not(:empty)');
    if (!first || focusField(first)) return;
    const observer = new MutationObserver(() => focusField(first) && observer.disconnect());
    observer.observe(first, { childList: true });
    return () => observer.disconnect();
  }, [form]);
  useEffect(() => {
    const faulty = form.current!.querySelector<HTMLElement>('[aria-invalid="true"]');
    faulty?.focus();
    faulty?.scrollIntoView({ block: 'center' });
  }, [form, error]);
}
