import { type ComponentProps, type ReactNode, useId } from 'react';
import { useDraft } from '../state/drafts';

interface DraftProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'onBlur' | 'onKeyDown'> {
  value: string;
  onCommit: (value: string) => void;
}

/** A text input that reports its text on Enter or on leaving, so that one edit is one step to undo. */
export function DraftInput({ value, onCommit, ...rest }: DraftProps): ReactNode {
  const { draft, setDraft, confirm } = useDraft((text) => text.trim() !== value && onCommit(text.trim()));
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      {...rest}
      value={draft ?? value}
      data-draft={draft === undefined ? undefined : true}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={confirm}
      onKeyDown={({ key }) => {
        if (key === 'Enter') confirm();
        if (key === 'Escape') setDraft(undefined);
      }}
    />
  );
}

interface TextProps extends DraftProps {
  label: string;
  hint?: string;
  error?: string;
}

export function TextField({ label, hint, error, ...rest }: TextProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <DraftInput id={id} aria-invalid={!!error} aria-describedby={note && `${id}note`} {...rest} />
      {note && (
        <p id={`${id}note`} className={error ? 'error' : 'hint'}>
          {note}
        </p>
      )}
    </div>
  );
}

export interface Choice {
  readonly value: string;
  readonly label: string;
}

interface SelectProps {
  label: string;
  value: string;
  choices: readonly Choice[];
  onChange: (value: string) => void;
}

export function SelectField({ label, value, choices, onChange }: SelectProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        {choices.map((choice, place) => (
          <option key={place} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    </div>
  );
}

interface SwitchProps {
  label: string;
  hint: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function SwitchField({ label, hint, checked, onChange }: SwitchProps): ReactNode {
  const id = useId();
  return (
    <div className="field switch">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="checkbox"
        role="switch"
        checked={checked}
        aria-describedby={`${id}note`}
        onChange={(event) => onChange(event.target.checked)}
      />
      <p id={`${id}note`} className="hint">
        {hint}
      </p>
    </div>
  );
}
