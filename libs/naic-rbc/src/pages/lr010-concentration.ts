import { type Holding, holdingsNamed, type Portfolio } from '@ballast/book';
import {
  difference,
  type Figure,
  input,
  line,
  min,
  missing,
  quoted,
  Rows,
  type RuleSet,
  section,
  sum,
  ZERO,
} from '@ballast/core';
import { type Context, pageTotal, rbcOf } from '../page';
import { issuerName, largestExposures } from './largest-exposures';
import { type AddedCharge, addedCharges, addedFactor, sourceOf } from './lr010-charges';
import { type ConcentrationLine, concentrationLineOf, LINE_TRAITS } from './lr010-lines';

const LARGEST = 10;
const LINE = {
  name: 'NaicConcentrationLine',
  description: 'One kind of asset on the concentration page.',
  members: {
    carryingValue: 'Book/adjusted carrying value (column 2).',
    encumbrances: 'Encumbrances on real estate, which the form puts on the next line.',
    writedowns: 'Cumulative write-downs of troubled mortgages, which the form puts on the next line.',
    rbc: 'Additional RBC, before tax (column 4).',
  },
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

type Placed = AddedCharge & { readonly formLine: ConcentrationLine };

/** Adds up charges line by line, in the order of the form. */
function byLine(title: string, owner: string, charges: readonly Placed[]) {
  const formLines = [...new Map(charges.map(({ formLine }) => [formLine.id, formLine])).values()].sort(
    (a, b) => Number(a.number) - Number(b.number),
  );
  const rows = formLines.map((formLine) => {
    const own = charges.filter((charge) => charge.formLine.id === formLine.id);
    const [label, source] = [`${owner}: ${formLine.label}`, sourceOf(formLine)];
    const carryingValue = line(`${label}, carrying value`, source, sum(...own.map((charge) => charge.carryingValue)));
    const beside = (name: 'encumbrances' | 'writedowns'): Figure =>
      line(`${label}, ${name}`, source, sum(...own.flatMap((charge) => charge[name] ?? [])));
    return {
      id: formLine.id,
      formLine,
      section: section(LINE, label, {
        carryingValue,
        encumbrances: beside('encumbrances'),
        writedowns: beside('writedowns'),
        rbc: line(`${label}, additional RBC`, source, rbcOf(own)),
      }),
    };
  });
  return {
    rows: new Rows(title, rows),
    placed: rows.map(({ formLine, section: charged }): Placed => ({ ...charged, formLine })),
  };
}

/** The holdings that the page takes in, in groups that share a line and a factor. */
const onLines = (rules: RuleSet, held: Portfolio): { alike: Portfolio; formLine: ConcentrationLine }[] =>
  held.splitBy(LINE_TRAITS).flatMap((alike) => {
    const formLine = alike.holdings[0] && concentrationLineOf(rules, alike.holdings[0]);
    return formLine ? { alike, formLine } : [];
  });

/** Column 5. One issuer can be several exposures, so its deduction is used up across them in order of rank. */
function subsidiaryDeductions({ naic, warn }: Context) {
  const deductions = (naic.subsidiaryConcentration ?? []).map(({ issuer, rbc }, at) => ({
    issuer,
    left: input(`Subsidiaries’ RBC on ${issuer}`, `naic.subsidiaryConcentration.${at}.rbc`, rbc),
  }));
  return {
    take(held: readonly Holding[], additional: Figure): Figure {
      const taken: Figure[] = [];
      for (const deduction of deductions.filter(({ issuer }) => holdingsNamed(held, issuer, true).length)) {
        const part = min(deduction.left, taken.length ? difference(additional, ...taken) : additional);
        taken.push(part);
        deduction.left = difference(deduction.left, part);
      }
      return sum(...taken);
    },
    warnOfRest(): void {
      deductions.forEach(({ issuer, left }, at) => {
        const message = `${String(left.value)} of the subsidiaries’ RBC on ${quoted(issuer)} was not deducted: the page charges that issuer less.`;
        if (left.value?.gt(0)) warn({ code: 'INPUT_NOT_USED', message, column: `naic.subsidiaryConcentration.${at}` });
      });
    },
  };
}

export function concentrationPage(context: Context) {
  const { consolidated, rules, warn } = context;
  // What is at the cap already has nothing to add, and would only crowd out another exposure.
  const counts = ({ isLowRisk, factor }: ConcentrationLine): boolean =>
    !isLowRisk && !factor.value?.gte(rules.factor('naic.concentration.cap').value ?? Infinity);
  const candidates = onLines(rules, consolidated)
    .filter(({ formLine }) => counts(formLine))
    .map(({ alike: { holdings }, formLine: { family, factor } }) => ({
      holdings,
      family,
      rate: addedFactor(rules, factor).value ?? ZERO,
    }));
  const { chosen, doubt = consolidated.absence } = largestExposures(
    candidates,
    LARGEST,
    'LR010',
    'concentration',
    warn,
  );
  const deductions = subsidiaryDeductions(context);

  const issuers = chosen.map(({ issuerKey, family }, rank) => {
    const parts = onLines(rules, consolidated.where({ issuerKey: [issuerKey] })).filter(
      ({ formLine }) => formLine.family === family,
    );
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
    const subsidiaries = line(
      `${name}: subsidiaries’ RBC`,
      'LR010 line 62, column 5',
      deductions.take(held, additional),
    );
    const rbc = line(`${name}: concentration RBC`, 'LR010 line 62, column 6', difference(additional, subsidiaries));
    return {
      id: String(rank + 1),
      placed,
      section: section(ISSUER, name, { exposure, additional, subsidiaries, rbc, lines }),
    };
  });
  deductions.warnOfRest();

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
