import { line, missing, Rows, section, sum } from '@ballast/core';
import { byPart, isRolledForward, PART_NAMES, PARTS } from './avr.schema';
import type { AvrContext } from './context';
import { byColumn, type Column, COLUMNS } from './factors';
import { avrLines } from './lines';
import { inputsOf, rollForward } from './roll-forward';

const PART = {
  name: 'AvrPart',
  description: 'One of the four parts of the reserve.',
  members: {
    basicContribution: 'The basic contribution (line 7).',
    objective: 'The reserve objective (line 10).',
    maximum: 'The maximum reserve (line 9).',
    rollForward: 'The roll-forward, if the filing has the prior reserves.',
  },
};
const SOURCES: Readonly<Record<Column, string>> = {
  basicContribution: 'AVR line 7',
  objective: 'AVR line 10',
  maximum: 'AVR line 9',
};

function warnOfRollForward({ avr, asOf, warn }: AvrContext, held: readonly string[]): void {
  if (!asOf.endsWith('-12-31'))
    warn({
      code: 'CROSS_CHECK',
      message: `The AVR is rolled forward with a full year’s contributions, though ${asOf} is not a year-end.`,
    });
  for (const part of PART_NAMES) {
    const { priorReserve, otherAssets } = avr[part] ?? {};
    const say = (message: string): void => warn({ code: 'CROSS_CHECK', message, column: `avr.${part}` });
    if (held.includes(part) && priorReserve === undefined)
      say('This part has assets but no priorReserve, so it starts from zero.');
    if (!held.includes(part) && !otherAssets && priorReserve !== undefined && priorReserve !== '0')
      say(
        'This part has a priorReserve but no assets among the holdings, so all of it is released. If the company has such assets, list them or give otherAssets.',
      );
  }
}

export function assetValuationReserve(context: AvrContext) {
  const lines = avrLines(context);
  const { absence } = context.portfolio;
  const targets = byPart((part) =>
    byColumn((column) => {
      const label = `${PARTS[part].title}: ${COLUMNS[column]}`;
      const amounts = lines.filter((one) => one.part === part).map((one) => one.section[column]);
      const other = inputsOf(context, part).part('otherAssets')?.input(column, `${label} on other assets`);
      return line(
        label,
        SOURCES[column],
        absence ? missing(label, absence) : sum(...amounts, ...(other ? [other] : [])),
      );
    }),
  );
  const rolled = isRolledForward(context.avr) ? rollForward(context, targets) : undefined;
  if (rolled)
    warnOfRollForward(
      context,
      lines.map(({ part }) => part),
    );

  const label = 'Asset valuation reserve';
  return section('Avr', label, {
    lines: new Rows('AVR by line', lines),
    ...byPart((part) =>
      section(PART, `AVR: ${PARTS[part].title.toLowerCase()}`, { ...targets[part], rollForward: rolled?.[part] }),
    ),
    ...byColumn((column) =>
      line(`AVR ${COLUMNS[column]}`, SOURCES[column], sum(...PART_NAMES.map((part) => targets[part][column]))),
    ),
    reserve: line(
      label,
      'AVR line 16',
      rolled
        ? sum(...PART_NAMES.map((part) => rolled[part].reserve))
        : missing(
            label,
            'The AVR is rolled forward only if the filing has the prior year’s, such as avr.bonds.priorReserve.',
          ),
    ),
  });
}
