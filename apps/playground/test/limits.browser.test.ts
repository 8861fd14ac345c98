import { expect, test } from 'vitest';
import { eventually } from './support/app';
import { inBrowser } from './support/browser';

inBrowser('downloading under limits', (visit) => {
  test('the dialog names each limit that the schedule does not keep', async () => {
    const app = await visit();
    await app.open('two.csv', 'id,release,duration,due\nA,0,4,12\nB,1,4,5\n');
    await app.titled('two');
    const dialog = app.page.getByRole('dialog');
    const says = async (label: string, limit: string, text: RegExp | undefined): Promise<void> => {
      await app.enter(label, limit);
      await app.button('Download').click();
      await dialog.getByRole('heading', { name: /schedule (of|to)/ }).waitFor();
      if (text) await eventually(() => dialog.getByRole('alert').innerText()).toMatch(text);
      else expect(await dialog.getByRole('alert').count()).toBe(0);
      await app.page.keyboard.press('Escape');
      await app.enter(label, '');
    };
    await says('Finish by', '7', /breaks “Finish by 7”: its finish time is 9/);
    await says('Lateness at most', '-1', /breaks “Lateness at most -1”/);
    await says('Finish by', 'soon', /“Finish by soon” could not be read/);
    await says('Finish by', '8', undefined);
    await app.tab('Goal');
    await app.sees('Limits on every schedule');
    await says('Finish by', '7', /No schedule/);
  });
});
