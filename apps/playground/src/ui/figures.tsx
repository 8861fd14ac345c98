import type { ReactNode } from 'react';

export interface Figure {
  readonly label: ReactNode;
  readonly value: string;
  /** It takes no unit. */
  readonly isCount?: boolean;
}

/** A few labelled numbers, set large. */
export function Figures({ figures, unit }: { figures: readonly Figure[]; unit?: string }): ReactNode {
  const long = figures.some(({ value }) => value.length > 11);
  return (
    <dl className="figures">
      {figures.map(({ label, value, isCount }, place) => (
        <div key={place}>
          <dt>{label}</dt>
          <dd className={long ? 'long' : undefined}>
            {value} {unit && !isCount && <small>{unit}</small>}
          </dd>
        </div>
      ))}
    </dl>
  );
}
