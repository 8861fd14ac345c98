import { ChevronDown, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { find, findNext, useFinding } from '../state/finding';
import { Button } from '../ui/button';

/** Finds a job as its name is typed. Enter goes to the next match, and with Shift to the one before. */
export function FindField({ label }: { label: string }): ReactNode {
  const { text, rows, at } = useFinding();
  const count = rows.length === 0 ? 'No such job' : `${at + 1} of ${rows.length.toLocaleString('en')}`;
  return (
    <div className="find">
      <Search size={15} aria-hidden />
      <input
        type="search"
        aria-label={label}
        placeholder="Find a job"
        autoComplete="off"
        spellCheck={false}
        data-draft
        value={text}
        onChange={({ target }) => find(target.value)}
        onKeyDown={({ key, shiftKey }) => {
          if (key === 'Enter') findNext(shiftKey ? -1 : 1);
          if (key === 'Escape') find('');
        }}
      />
      <span className="hint" aria-live="polite">
        {text.trim() !== '' && count}
      </span>
      {rows.length > 1 && (
        <Button label="Next match" icon={ChevronDown} iconOnly="always" tone="quiet" onClick={() => findNext(1)} />
      )}
    </div>
  );
}
