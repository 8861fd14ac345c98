import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  hint?: string;
  tools?: ReactNode;
  children: ReactNode;
}

export function Card({ title, hint, tools, children }: Props): ReactNode {
  const heading = useId();
  return (
    <section className="card" aria-labelledby={heading}>
      <div className="card-head">
        <h2 id={heading}>{title}</h2>
        {hint && <p className="hint">{hint}</p>}
        {tools && <div className="tools">{tools}</div>}
      </div>
      {children}
    </section>
  );
}
