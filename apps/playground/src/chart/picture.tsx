import { memo, type ReactNode } from 'react';

/** Shows SVG from `@duefront/charts`, which escapes all of the user's text. */
export const Picture = memo(function Picture({ svg = '' }: { svg?: string }): ReactNode {
  return <div className="picture" dangerouslySetInnerHTML={{ __html: svg }} />;
});
