import { expect, test } from 'vitest';
import { eventually } from './support/app';
import { inBrowser } from './support/browser';

inBrowser('the paper', (visit) => {
  test('Algorithm M steps forward and back, drawing the bound, the crisis, Pull and the restricted set', async () => {
    const app = await visit();
    const chart = app.page.getByRole('img', { name: 'The schedule at this step' });
    const phi = app.page.getByRole('region', { name: 'The set Φ' }).locator('[data-point]');
    await app.tab('Algorithm M');
    await app.sees('y = ∞');
    expect(await phi.count()).toBe(0);
    await app.button('Skip the placements').click();
    await app.sees('Schedule 1 joins Φ');
    expect(await phi.count()).toBe(1);
    await app.button('Step forward').click();
    await app.sees('Tighten the bound to y = 35');
    expect(await chart.locator('[data-job] .df-bound').count()).toBeGreaterThan(0);
    await app.button('Step forward').click();
    await app.sees('CRISIS: Pies');
    await app.button('Step forward').click();
    await app.sees('Pull(Pies) is Rye');
    expect(await chart.locator('[data-job="2"]').textContent()).toMatch(/Rye.*Pull/);
    expect(await chart.locator('[data-job] .df-mark-band').count()).toBe(2);
    await app.button('Step back').click();
    await app.sees('CRISIS: Pies');

    await app.page.getByLabel('Speed').selectOption('8');
    await app.button('Play').click();
    await app.sees('Φ is complete');
    await app.button('Play').waitFor();
    expect(await phi.count()).toBe(4);
  });

  test('unequal lengths have no trace, and are offered their nearest instance', async () => {
    const app = await visit();
    await app.example("A print shop's Tuesday");
    await app.tab('Algorithm M');
    await app.button('Give every job the median length').click();
    await app.sees(/^Step 1 of/);
    expect(await app.cellText(1, 3)).toMatch(/^45/);
  });

  test('the metric shows A beside B, the distance, and the guarantee over the exact front', async () => {
    const app = await visit();
    await app.open('lengths.csv', 'id,release,duration,due\nA,0,9,20\nB,1,4,5\nC,2,2,30\n');
    await app.titled('lengths');
    await app.tab('Metric');
    await app.page.getByRole('img', { name: 'A: your jobs' }).waitFor();
    await app.page.getByRole('img', { name: 'B: every job takes 4' }).waitFor();
    // |9 − 4| + |4 − 4| + |2 − 4|
    await eventually(() => app.page.locator('.figures').innerText()).toMatch(/Distance ρp\s+7\b/);
    const fronts = app.page.getByRole('img', { name: /approximate front/ });
    await eventually(() => fronts.locator('[data-point]').count()).toBe(2);
    expect(await fronts.textContent()).toMatch(/Approximate.*within 7/);
  });
});
