/** The value of the input or select on which an event was handled. */
export function inputValue({ currentTarget: field }: Event): string {
  return field instanceof HTMLInputElement || field instanceof HTMLSelectElement ? field.value : '';
}
