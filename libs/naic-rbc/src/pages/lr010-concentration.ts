import {
  atLeastZero,
  difference,
  type Figure,
  type Holding,
  input,
  line,
  missing,
  type Portfolio,
  quoted,
  Rows,
  section,
  sum,
  ZERO,
} from '@ballast/core';
import { type Charged, type Context, pageTotal, rbcOf } from '../page';
import { holdingsNamed } from '../references';
import { type Candidate, issuerName, largestExposures } from './largest-exposures';
import { addedCharges, addedFactor, sourceOf } from './lr010-charges';
import { type ConcentrationLine, concentrationLineOf, LINE_TRAITS } from './lr010-lines';

const LARGEST = 10;
const LINE = {
  name: 'NaicConcentrationLine',
  description: 'One kind of asset on the concentration page.',
  members: { carryingValue: 'Book/adjusted carrying value (column 2).', rbc: 'Additional RBC, before tax (column 4).' },
};
const ISSUER = {
  name: 'NaicConcentrationIssuer',
  description: 'One of the ten largest exposures. Its id is its rank.',
  members: {
    lines: 'Its assets, by line of the form.',
    exposure: 'The carrying value by which it was chosen, without NAIC 1 and other low-risk assets.',
    additional: 'Additional RBC, before tax (column 4).',
    subsidiaries: 'What subsidiaries already hold on it (column 5).',
    rbc: 'The RBC requirement, before tax (column 6).',
  },
};

type Placed = Charged & { readonly formLine: ConcentrationLine };

/** Adds up charges line by line, in the order of the form. */
function byLine(title: string, owner: string, charges: readonly Placed[]) {
  const formLines = [...new Map(charges.map(({ formLine }) => [formLine.id, formLine])).values()].sort(
    (a, b) => Number(a.number) - Number(b.number),
  );
  const rows = formLines.map((formLine) => {
    const own = charges.filter((charge) => charge.formLine.id === formLine.id);
    const [label, source] = [`${owner}: ${formLine.label}`, sourceOf(formLine)];
    const carryingValue = line(`${label}, carrying value`, source, sum(...own.map((charge) => charge.carryingValue)));
    return {
      id: formLine.id,
      formLine,
      section: section(LINE, label, { carryingValue, rbc: line(`${label}, additional RBC`, source, rbcOf(own)) }),
    };
  });
  return {
    rows: new Rows(title, rows),
    placed: rows.map(({ formLine, section: charged }): Placed => ({ ...charged, formLine })),
  };
}

function candidates({ consolidated, rules }: Context, counts: (formLine: ConcentrationLine) => boolean): Candidate[] {
  return consolidated.splitBy(LINE_TRAITS).flatMap(({ holdings }) => {
    const formLine = holdings[0] && concentrationLineOf(rules, holdings[0]);
    if (!formLine || !counts(formLine)) return [];
    const rate = addedFactor(rules, formLine.factor).value ?? ZERO;
    return holdings.map((holding) => ({ holding, family: formLine.family, rate }));
  });
}

export function concentrationPage(context: Context) {
  const { consolidated, naic, rules, warn } = context;
  // What is at the cap already has nothing to add, and would only crowd out another exposure.
  const counts = ({ isLowRisk, factor }: ConcentrationLine): boolean =>
    !isLowRisk && !factor.value?.gte(rules.factor('naic.concentration.cap').value ?? Infinity);
  const { chosen, doubt = consolidated.absence } = largestExposures(
    candidates(context, counts),
    LARGEST,
    'LR010',
    'concentration',
    warn,
  );

  const unused = new Map(naic.subsidiaryConcentration?.entries());
  const deductions = (held: readonly Holding[]): Figure[] =>
    [...unused].flatMap(([index, { issuer, rbc }]) =>
      holdingsNamed(held, issuer, true).length && unused.delete(index)
        ? input(`Subsidiaries’ RBC on ${issuer}`, `naic.subsidiaryConcentration.${index}.rbc`, rbc)
        : [],
    );

  const issuers = chosen.map(({ issuerKey, family }, rank) => {
    const parts = consolidated
      .where({ issuerKey: [issuerKey] })
      .splitBy(LINE_TRAITS)
      .flatMap((alike): { alike: Portfolio; formLine: ConcentrationLine }[] => {
        const formLine = alike.holdings[0] && concentrationLineOf(rules, alike.holdings[0]);
        return formLine?.family === family ? [{ alike, formLine }] : [];
      });
    const held = parts.flatMap(({ alike }) => alike.holdings);
    const name = issuerName(held);
    const charges = parts.flatMap(({ alike, formLine }) =>
      addedCharges(rules, formLine, alike).map((charge) => ({ ...charge, formLine })),
    );
    const { rows: lines, placed } = byLine('Its assets', name, charges);

    const exposure = line(
      `${name}: exposure`,
      'LR010 column 2',
      sum(...charges.filter(({ formLine }) => counts(formLine)).map(({ carryingValue }) => carryingValue)),
    );
    const additional = line(`${name}: additional RBC`, 'LR010 line 62, column 4', rbcOf(placed));
    const subsidiaries = line(`${name}: subsidiaries’ RBC`, 'LR010 line 62, column 5', sum(...deductions(held)));
    const rbc = line(
      `${name}: concentration RBC`,
      'LR010 line 62, column 6',
      atLeastZero(difference(additional, subsidiaries)),
    );
    return {
      id: String(rank + 1),
      placed,
      section: section(ISSUER, name, { exposure, additional, subsidiaries, rbc, lines }),
    };
  });
  for (const [index, { issuer }] of unused) {
    warn({
      code: 'DEDUCTION_UNUSED',
      message: `${quoted(issuer)} is not among the ten largest exposures, so nothing is deducted for it.`,
      column: `naic.subsidiaryConcentration.${index}`,
    });
  }

  const label = 'Total asset concentration RBC';
  return section('NaicConcentration', 'Asset concentration (LR010)', {
    issuers: new Rows('The ten largest exposures', issuers),
    lines: byLine(
      'The grand total page: all ten, by line of the form',
      'All ten',
      issuers.flatMap(({ placed }) => placed),
    ).rows,
    total: pageTotal(
      context,
      'concentration',
      label,
      'LR010 line 62, grand total',
      doubt ? missing(label, doubt) : rbcOf(issuers.map((issuer) => issuer.section)),
    ),
  });
}
