import type { ReactNode } from 'react';

interface Props {
  title: string;
  text: string;
  disabled?: boolean;
  onClick: () => void;
}

/** A large button that says what it gives. */
export function Tile({ title, text, disabled, onClick }: Props): ReactNode {
  return (
    <button type="button" className="tile" aria-disabled={disabled} onClick={disabled ? undefined : onClick}>
      <b>{title}</b> <span>{text}</span>
    </button>
  );
}
