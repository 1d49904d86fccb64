import { chanceOfAny, type Holding, holdingsNamed, type Portfolio } from '@ballast/book';
import {
  constant,
  difference,
  type Figure,
  line,
  min,
  missing,
  product,
  quoted,
  Rows,
  section,
  sum,
  ZERO,
} from '@ballast/core';
import type { Context } from '../context';
import { amountAt } from '../inputs';
import { pageTotal, rbcOf } from '../page';
import type { NaicRules } from '../rules/factor-keys';
import { filingPath } from '../schema/paths';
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
    const label = `${owner}: ${formLine.label}`;
    const source = sourceOf(formLine);
    const carryingValue = line(`${label}, carrying value`, source, sum(...own.map((charge) => charge.carryingValue)));
    const totalOf = (name: 'encumbrances' | 'writedowns'): Figure =>
      line(`${label}, ${name}`, source, sum(...own.flatMap((charge) => charge[name] ?? [])));
    return {
      id: formLine.id,
      formLine,
      section: section(LINE, label, {
        carryingValue,
        encumbrances: totalOf('encumbrances'),
        writedowns: totalOf('writedowns'),
        rbc: line(`${label}, additional RBC`, source, rbcOf(own)),
      }),
    };
  });
  return {
    rows: new Rows(title, rows),
    placed: rows.map(({ formLine, section: charged }): Placed => ({ ...charged, formLine })),
  };
}

/** The holdings that the page includes, in groups that share a line and a factor. */
function onLines(rules: NaicRules, held: Portfolio): { group: Portfolio; formLine: ConcentrationLine }[] {
  const groups = [];
  for (const group of held.splitBy(LINE_TRAITS)) {
    const { like } = group;
    const formLine = like && concentrationLineOf(rules, like);
    if (formLine) groups.push({ group, formLine });
  }
  return groups;
}

/** Column 5. One issuer can be several exposures, so its deduction is used up across them in order of rank. */
function subsidiaryDeductions(context: Context) {
  const { naic, warn } = context;
  const deductions = (naic.subsidiaryConcentration ?? []).map(({ issuer }, at) => ({
    issuer,
    left: amountAt(context, `subsidiaryConcentration.${at}.rbc`, `Subsidiaries’ RBC on ${issuer}`),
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
    warnOfUnused(): void {
      deductions.forEach(({ issuer, left }, at) => {
        const message = `${String(left.value)} of the subsidiaries’ RBC on ${quoted(issuer)} was not deducted, because it exceeds the charge on that issuer.`;
        if (left.value?.gt(0))
          warn({ code: 'INPUT_NOT_USED', message, column: filingPath(`subsidiaryConcentration.${at}`) });
      });
    },
  };
}

export function concentrationPage(context: Context) {
  const { consolidated, rules, warn } = context;
  const cap = rules.factor('naic.concentration.cap').value;
  // An asset that is already at the cap adds no charge, and would only displace another exposure.
  const isRanked = ({ isLowRisk, factor }: ConcentrationLine): boolean => {
    const isAtCap = cap !== null && factor.value !== null && factor.value.gte(cap);
    return !isLowRisk && !isAtCap;
  };
  const candidates = onLines(rules, consolidated)
    .filter(({ formLine }) => isRanked(formLine))
    .map(({ group, formLine: { family, factor } }) => ({
      held: group,
      family,
      rate: addedFactor(rules, factor).value ?? ZERO,
    }));
  const { chosen, reasonMissing = consolidated.absence } = largestExposures(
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
    const held = parts.flatMap(({ group }) => group.holdings);
    const name = issuerName(held);
    // Its low-risk assets are on the page only because its others are.
    const chance = chanceOfAny(parts.flatMap(({ group, formLine }) => (isRanked(formLine) ? group.holdings : [])));
    const charges = parts.flatMap(({ group, formLine }) =>
      addedCharges(rules, formLine, group).map((charge) => ({
        ...charge,
        rbc: isRanked(formLine) || chance.eq(1) ? charge.rbc : product(charge.rbc, constant(chance.toFixed())),
        formLine,
      })),
    );
    const { rows: lines, placed } = byLine('Assets of the issuer', name, charges);

    const exposure = line(
      `${name}: exposure`,
      'LR010 column 2',
      sum(...charges.filter(({ formLine }) => isRanked(formLine)).map(({ carryingValue }) => carryingValue)),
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
  deductions.warnOfUnused();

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
      reasonMissing ? missing(label, reasonMissing) : rbcOf(issuers.map((issuer) => issuer.section)),
    ),
  });
}
