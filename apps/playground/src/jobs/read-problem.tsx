import type { ReactNode } from 'react';
import { forgetPlan } from '../replanning/lazy';
import { SettingQuestion } from '../settings/setting-question';
import { goToCell, useScreen } from '../state/screen';
import { undoEdit, useHistory } from '../state/work';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';
import { faultText } from '../ui/words';
import type { Refusal } from '../worker/messages';

/** Why the jobs cannot be read, with a way to each bad cell, or the control that settles the matter. */
export function ReadProblem({ refusal: { faults, setting, input } }: { refusal: Refusal }): ReactNode {
  const canUndo = useHistory(({ past }) => past.length > 0);
  const isAboutPlan =
    ['kept-plan', 'freeze'].includes(input ?? '') || faults[0].field === 'keep' || faults[0].code === 'needs-plan';
  const isAboutRules =
    ['downtime', 'overtime', 'changeover', 'machines'].includes(input ?? '') ||
    ['missing-family', 'unknown-machine'].includes(faults[0].code);
  // Each missing column has a control of its own.
  const asked = [setting, ...faults.map((fault) => fault.setting)].flatMap((one) => one ?? []);
  const settings = new Map(asked.map((one) => [`${one.option} ${one.field}`, one]));
  const title = settings.size > 1 ? 'Some things to settle first' : 'One thing to settle first';
  return (
    <Callout tone="problem" title={setting ? title : 'These jobs cannot be scheduled yet'}>
      <ul className="faults">
        {faults.map((fault, place) => {
          const { row, column } = fault;
          return (
            <li key={place}>
              {row !== undefined && (
                <button type="button" className="text-button" onClick={() => goToCell({ row, heading: column })}>
                  Row {row + 1}
                  {column && `, ${column}`}
                </button>
              )}
              {row !== undefined && ':'}
              {row === undefined && column && <b>Column “{column}”: </b>} {faultText(fault)}
            </li>
          );
        })}
      </ul>
      {setting && [...settings].map(([key, one]) => <SettingQuestion key={key} setting={one} />)}
      {isAboutPlan && <Button label="Forget the plan" onClick={forgetPlan} />}
      {!setting && (
        <div className="row">
          {isAboutRules && <Button label="Go to the rules" onClick={() => useScreen.setState({ panel: 'rules' })} />}
          {canUndo && <Button label="Undo the last change" onClick={undoEdit} />}
        </div>
      )}
    </Callout>
  );
}
