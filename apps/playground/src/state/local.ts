// localStorage, which may be switched off or full.

export function readLocal(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** The values of all keys that begin with `prefix`. */
export function readAllLocal(prefix: string): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(prefix) ? (readLocal(key) ?? []) : []));
  } catch {
    return [];
  }
}

/** Without a value, removes the key. Gives false if the browser refuses. */
export function writeLocal(key: string, value?: string): boolean {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}
