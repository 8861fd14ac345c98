import type { ReactNode } from 'react';
import { columnsOf } from '../jobs/columns';
import { withHeading } from '../project/headings';
import { useSolution } from '../state/solution';
import { edit, type Work } from '../state/work';
import { TextField } from '../ui/fields';

/** A heading says what its column holds and in which unit, so some notes and errors are settled by changing one. */
export function HeadingFields({ work: { table } }: { work: Work }): ReactNode {
  const fields = useSolution(({ jobs }) => jobs?.columns);
  // The columns of a file with no header go by their positions.
  if (table.defaults?.rpq) return null;
  return (
    <>
      <h2>Headings</h2>
      <div className="two">
        {columnsOf(table, fields).map(({ index, heading }) => (
          <TextField
            key={index}
            label={`Heading ${index + 1}`}
            value={heading}
            onCommit={(text) => text !== '' && edit((work) => withHeading(work, index, text))}
          />
        ))}
      </div>
    </>
  );
}
