import { diskFiles } from '@ballast/filing';
import { expect, it } from 'vitest';
import { assess } from './assess';
import { catalog } from './catalog';
import { readFiling } from './read-filing';

// The example company worked out by hand from the form, in millions, with no use of Ballast's code or factors.
const bondsAtFactors = {
  naic1: 200 * 0.00158 + 300 * 0.00816 + (250 + 30) * 0.01016 + 20 * 0.00419,
  naic2To5: 120 * 0.01261 + 100 * 0.01523 + 80 * 0.02168 + 40 * 0.04537 + 25 * 0.09535,
  naic6: 2 * 0.3,
};
const bondHedge = 10 * 0.09535 * ((730 / 1460) * 0.84 + 0.1);
const line21 = bondsAtFactors.naic1 + bondsAtFactors.naic2To5 + bondsAtFactors.naic6 - bondHedge - 0.5 + 0.2;
const line22 = 200 * 0.00158;
const line26 = (line21 - line22) * 2.4; // eight issuers
const bonds = line22 + line26;
const collateral = 40 * 0.00523;
const bondTax =
  0.168 * (bondsAtFactors.naic1 + collateral + bondsAtFactors.naic2To5 - bondHedge + line22 + line26 - line21) +
  0.21 * (bondsAtFactors.naic6 - 0.5 + 0.2);

const mortgagesGross = 50 * 0.0068 + 150 * 0.009 + 60 * 0.0175 + 18 * 0.11;
const preferred = 15 * 0.0126;
const warehouse = 30 * 0.11 + 10 * 0.0925;
const realEstate = 12 * 0.11 + warehouse;
const fund = 22 * 0.3;
const cash = 35 * 0.0039;
const reinsurance = 50 * 0.0078;
// The ten largest. Drilling, at 2, is eleventh; NAIC 1 issuers and the CM1 loan do not compete.
const concentration = [
  120 * 0.01261 + 30 * 0.01016 - 0.1,
  100 * 0.01523,
  80 * 0.02168,
  60 * 0.0175,
  40 * 0.04537,
  warehouse,
  25 * 0.09535,
  22 * (0.45 - 0.3),
  Math.max(0.11 * (18 + 1) - 1, 18 * 0.03),
  preferred,
].reduce((total, charge) => total + charge);

const c1o =
  bonds +
  collateral -
  bondTax +
  (mortgagesGross + preferred + 0.4 + concentration + cash) * (1 - 0.1575) +
  (-0.1 + realEstate + fund + reinsurance) * (1 - 0.21);

const stockFactor = 0.3 * ((20 * 1.2 + 10 * 0.6) / 30);
const commonStock = 30 * stockFactor + 5 * 0.011 - 5 * stockFactor * 0.94;
const c1cs = (commonStock + 30 * stockFactor * 0.5 + 5 * 0.3) * 0.79;
const c0 = 7.9 * 0.8 + 30 * 0.01 * (1 - 0.1575);

const individual =
  0.6 * (500 * 0.0022 + 9500 * 0.00105) + 0.3 * (500 * 0.0028 + 9500 * 0.0012) + 0.1 * (500 * 0.004 + 9500 * 0.00175);
const mortality = individual + 400 * 0.0014;
const longevity = 250 * 0.0171 + 250 * 0.0108 + 100 * 0.0095;
const c2 = (1.5 + Math.sqrt(mortality ** 2 + longevity ** 2 - 2 * 0.25 * mortality * longevity)) * 0.79;
const c3a = (900 * 0.0063 + 500 * 0.0127 + 200 * 0.0253) * 0.79;
const c4a = ((25 + 15) * 0.0253 + 10 * 0.0063 + 250 * 0.0006) * 0.79;

const afterCovariance = c0 + c4a + Math.hypot(c1o + c3a, c1cs + 2 * 0.79, c2, 0.1, 0.2);
const operationalRisk = 0.03 * afterCovariance - c4a - 0.5 * 0.8;
const authorizedControlLevel = (afterCovariance + operationalRisk) / 2;
const totalAdjustedCapital = 190 + 22 + 8 / 2 + 2.5 * 0.8 + 10;

const { graph } = assess((await readFiling('examples/filings/harbor-2024.yaml', diskFiles)).filing);

it.each(
  Object.entries({
    'bonds.total': bonds,
    'bonds.taxEffect': bondTax,
    'mortgages.total': mortgagesGross - 0.1,
    'commonStock.total': commonStock,
    'realEstate.total': realEstate,
    'concentration.total': concentration,
    'lifeInsurance.total': mortality,
    'longevity.total': longevity,
    'c0.afterTax': c0,
    'c1o.afterTax': c1o,
    'c1cs.afterTax': c1cs,
    'c2.afterTax': c2,
    'c3a.afterTax': c3a,
    'c4a.afterTax': c4a,
    'covariance.afterCovariance': afterCovariance,
    'covariance.operationalRisk': operationalRisk,
    authorizedControlLevel,
    totalAdjustedCapital,
    'trendTest.firstPriorMargin': 219 - 37,
  }),
)('gives Harbor’s %s to the cent', (key, millions) => {
  expect(graph.figure(`naic.${key}`).unit).toBe('dollars');
  expect(Number(graph.figure(`naic.${key}`).value)).toBeCloseTo(millions * 1e6, 2);
});

it('gives Harbor’s ratio and action level', () => {
  expect(Number(graph.figure('naic.ratio').value)).toBeCloseTo(totalAdjustedCapital / authorizedControlLevel, 10);
  expect(graph.figure('naic.actionLevel').value).toBe('0');
});

it('has every figure in the catalog with the same unit, and cites a source for each', () => {
  expect(graph.lines.filter(({ key, unit }) => catalog().find(key)?.unit !== unit).map(({ key }) => key)).toEqual([]);
  expect(graph.lines.filter(({ source }) => !source).map(({ key }) => key)).toEqual([]);
});
