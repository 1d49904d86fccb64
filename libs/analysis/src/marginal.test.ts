import { Decimal } from '@ballast/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allocate } from './allocation';
import { holdingMarginals, inputMarginals } from './marginal';
import { whatIf } from './what-if';
import { AMOUNTS, company, exactSum, open, valueOf } from './cases.test-kit';

describe('marginal capital', () => {
  const closeTo = (marginal, moved, step, name) =>
    expect(Math.abs(moved.dividedBy(step).minus(marginal)), name).toBeLessThan(1e-6 * Math.abs(marginal) + 1e-12);

  it('agrees with a finite what-if, and allocations add up', async () => {
    const property = fc.asyncProperty(company, fc.constantFrom(...AMOUNTS), fc.nat(), async (filing, key, pick) => {
      const base = await open(filing);
      const { graph } = base.assessment;
      const { holdings } = base.filing;
      const moved = async (changes) => valueOf(await whatIf(base, changes), key).minus(valueOf(base, key));
      const { holding: sold, marginal } = holdingMarginals(base, key).slice()[pick % holdings.length];
      closeTo(marginal, await moved({ sell: [{ id: sold.id, amount: '0.01' }] }), -0.01, sold.id);
      for (const input of inputMarginals(graph, key))
        closeTo(input.marginal, await moved({ inputs: [{ path: input.path, add: '0.01' }] }), 0.01, input.path);
      for (const by of ['issuer', 'designation', 'assetClass'])
        expect(exactSum(allocate(base, key, by).slice())).toBe(graph.figure(key).value);
    });
    await fc.assert(property, { seed: 7, numRuns: 12 });
  });

  it('does so for the factors, and in a company with all five models', async () => {
    const base = await open('examples/filings/meridian-2024.yaml');
    const key = 'spLife.ratio';
    const moved = async (changes) => valueOf(await whatIf(base, changes), key).minus(valueOf(base, key));
    const inputs = inputMarginals(base.assessment.graph, key).filter(({ unit }) => unit === 'dollars');
    expect(inputs.length).toBeGreaterThan(20);
    for (const { path, marginal } of inputs)
      closeTo(marginal * 1e9, (await moved({ inputs: [{ path, add: '0.001' }] })).times(1e9), 0.001, path);
    for (const { path, value, marginal } of inputMarginals(base.assessment.graph, key, 'factors').slice(0, 5))
      closeTo(
        marginal,
        await moved({ factors: [{ key: path, value: new Decimal(value).minus(1e-10).toFixed() }] }),
        -1e-10,
        path,
      );
  });

  it('gives a percentage in the filing’s own unit', async () => {
    const { assessment } = await open('examples/filings/meridian-2024.yaml');
    const path = 'fpc.books.0.operations.0.factorPercent';
    expect(inputMarginals(assessment.graph, 'fpc.total').find((row) => row.path === path)).toMatchObject({
      value: '0.3',
      marginal: '10000000',
    });
  });

  it('leaves no remainder on a bond book, where charges are in proportion', async () => {
    const base = await open({
      naic: { bondIssuers: 1 },
      holdings: [
        { designation: '2.B', carryingValue: 1000 },
        { designation: '6', carryingValue: 10 },
      ],
    });
    const rows = allocate(base, 'naic.bonds.total', 'designation');
    expect(rows.slice().map(({ label, amount }) => [label, amount])).toEqual([
      ['2.B', '36.552'],
      ['6', '7.2'],
    ]);
  });
});
