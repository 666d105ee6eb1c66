// Which document each mode has open. A tab that is reloaded keeps its own; a new one starts where the last one was.

const keyOf = (mode: string) => `tensorglass:${mode}`;

export function rememberPlace(mode: string, id: string): void {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(keyOf(mode), id);
  } catch {
    // The draft itself is in the list all the same.
  }
}

export function recallPlace(mode: string): string | null {
  try {
    return sessionStorage.getItem(keyOf(mode)) ?? localStorage.getItem(keyOf(mode));
  } catch {
    return null;
  }
}
