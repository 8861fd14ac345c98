import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { emptyProject, expectCommandWorks, npmInstall, ROOT } from './support';

test('the command installs from a git URL', async () => {
  const project = emptyProject('git');
  await npmInstall(project, [`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`]);
  await expectCommandWorks(project);
});
