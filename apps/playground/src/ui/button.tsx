import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends Omit<ComponentProps<'button'>, 'children' | 'className' | 'disabled'> {
  label: string;
  icon?: LucideIcon;
  /** Where only the icon shows; the label is then the tooltip and the accessible name. */
  iconOnly?: 'always' | 'narrow';
  tone?: 'plain' | 'primary' | 'quiet';
  /** It stays focusable, so the keyboard keeps its place when a button's own action switches it off. */
  disabled?: boolean;
}

export function Button({ label, icon: Icon, iconOnly, tone = 'plain', disabled, onClick, ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={`button ${tone}`}
      data-icon-only={iconOnly}
      title={iconOnly && label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
      {...rest}
    >
      {Icon && <Icon size={16} aria-hidden />}
      <span>{label}</span>
    </button>
  );
}
