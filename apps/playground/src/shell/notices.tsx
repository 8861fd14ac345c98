import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { dismiss, useNotices } from '../state/notices';
import { useOpening } from '../state/opening';
import { Busy } from '../ui/busy';
import { Button } from '../ui/button';

export function Notices(): ReactNode {
  const notices = useNotices();
  const busy = useOpening((opening) => opening.busy);
  return (
    <section className="notices" aria-label="Messages" aria-live="polite">
      {busy && <Busy label={`Opening ${busy}`} />}
      {notices.map((notice) => (
        <div key={notice.text} className={`notice ${notice.tone}`}>
          <p>{notice.text}</p>
          {notice.action && (
            <Button
              label={notice.action.label}
              onClick={() => {
                notice.action?.run();
                dismiss(notice);
              }}
            />
          )}
          <Button label="Dismiss" icon={X} iconOnly="always" tone="quiet" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
