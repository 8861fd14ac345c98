import { type ReactElement, type ReactNode, type RefObject, useEffect } from 'react';
import { type CustomContainerComponentProps, type CustomItemComponentProps, Virtualizer } from 'virtua';

/** In pixels, as in grid.css. The heading takes one row too. */
const ROW_HEIGHT = 32;

interface Props {
  scroller: RefObject<HTMLElement | null>;
  /** The cells of the heading. */
  head: ReactNode;
  count: number;
  /** A row that stays when it scrolls away. */
  keep?: number;
  /** A row to scroll to. It does so again whenever `asked` changes. */
  reveal?: { readonly row?: number; readonly asked: number };
  /** The cells of one row. */
  children: (row: number) => ReactElement;
}

/** The rows of a table of any length. Only those in the scroller's view, or near it, exist. */
export function VirtualRows({ scroller, head, count, keep, reveal, children }: Props): ReactNode {
  useEffect(() => {
    const box = scroller.current;
    if (!box || reveal?.row === undefined) return;
    const top = reveal.row * ROW_HEIGHT;
    const isInView = top >= box.scrollTop && top + 2 * ROW_HEIGHT <= box.scrollTop + box.clientHeight;
    if (!isInView) box.scrollTo({ top: top + 1.5 * ROW_HEIGHT - box.clientHeight / 2 });
  }, [reveal?.asked]);
  return (
    <>
      <div role="row" aria-rowindex={1} className="grid-head">
        {head}
      </div>
      <Virtualizer
        data={{ length: count }}
        scrollRef={scroller}
        itemSize={ROW_HEIGHT}
        startMargin={ROW_HEIGHT}
        keepMounted={keep !== undefined && keep < count ? [keep] : []}
        as={Body}
        item={Row}
      >
        {(_, row) => children(row)}
      </Virtualizer>
    </>
  );
}

function Body({ style: { height }, ...rest }: CustomContainerComponentProps): ReactNode {
  return <div role="rowgroup" style={{ height }} {...rest} />;
}

/** The library would hide a row until it is measured, and a hidden cell cannot take the focus. */
function Row({ style: { top }, index, ...rest }: CustomItemComponentProps): ReactNode {
  return <div role="row" aria-rowindex={index + 2} style={{ top }} {...rest} />;
}
