import { create } from 'zustand';
import { readLocal, writeLocal } from './local';

export type Theme = 'light' | 'dark';

const KEY = 'duefront.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');

function chosenTheme(): Theme | undefined {
  const stored = readLocal(KEY);
  return stored === 'light' || stored === 'dark' ? stored : undefined;
}

export const useTheme = create<Theme>(() => chosenTheme() ?? systemTheme());

/** Switching to the system's own theme forgets the choice, so that the page follows the system again. */
export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  useTheme.setState(theme, true);
  writeLocal(KEY, theme === systemTheme() ? undefined : theme);
}

export function startTheme(): void {
  const apply = (theme: Theme): void => document.documentElement.setAttribute('data-theme', theme);
  apply(useTheme.getState());
  useTheme.subscribe(apply);
  systemIsDark.addEventListener('change', () => useTheme.setState(chosenTheme() ?? systemTheme(), true));
}
