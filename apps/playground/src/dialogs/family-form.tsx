import { FAMILIES, type Family } from '@duefront/lab';
import { type ReactNode, useState } from 'react';
import { MAX_ROWS } from '../project/project';
import { openFamily } from '../state/opening';
import { closeDialog } from '../state/screen';
import { Button } from '../ui/button';
import { SelectField } from '../ui/fields';

const CHOICES = Object.keys(FAMILIES).map((name) => ({ value: name, label: name }));

export function FamilyForm(): ReactNode {
  const [family, setFamily] = useState<Family>('rush');
  return (
    <form
      className="family"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        closeDialog();
        openFamily(family, Number(data.get('jobs')), Number(data.get('seed')));
      }}
    >
      <SelectField label="Family" value={family} choices={CHOICES} onChange={(name) => setFamily(name as Family)} />
      <label className="field">
        <span>Jobs</span>
        <input name="jobs" type="number" required min={1} max={MAX_ROWS} defaultValue={24} />
      </label>
      <label className="field">
        <span>Seed</span>
        <input name="seed" type="number" required min={0} max={2 ** 32 - 1} defaultValue={1} />
      </label>
      <Button label="Generate" type="submit" tone="primary" />
      <p>{FAMILIES[family]}</p>
    </form>
  );
}
