import { type ReactNode, useRef } from 'react';
import { useWidth } from '../ui/use-width';
import { Picture } from './picture';

/** A chart that is only looked at, drawn at the width that it is given. */
export function Chart({ draw }: { draw: (width: number) => { svg: string } }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const width = useWidth(frame);
  return (
    <div ref={frame} className="chart">
      {width > 0 && <Picture svg={draw(width).svg} />}
    </div>
  );
}
