import { CapitalGraph, Decimal, gradeOf, InputError, RuleSet, section, toDocument } from '@ballast/core';
import { Book } from './book';
import { holdingSchema } from './holding';
import { Portfolio } from './portfolio';

/** Numbers as decimal text, as they are in a filing that has been read. Undefined values are dropped. */
const asText = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (typeof part === 'number' ? new Decimal(part).toFixed() : part)));

/** Parses the model's section and the holdings, and runs the model's check if both are valid. */
function read(model, given) {
  if (given.amountsIn) throw new Error('Give amounts in dollars. Only the filing reader scales them.');
  const filing = asText({ asOf: '2024-12-31', ...given });
  const faults = [];
  const report = (path, code, message) => faults.push({ code, message, column: path.join('.') });
  const parse = (key, schema, value) => {
    const { data, error } = schema.safeParse(value);
    for (const { path, message } of error?.issues ?? []) report([key, ...path], 'INVALID_VALUE', message);
    return data;
  };

  const input = parse(model.key, model.schema, filing[model.key] ?? {});
  const stated = parse('holdings', holdingSchema.array(), filing.holdings ?? []);
  const book = Book.of(stated ?? []);
  if (!faults.length)
    model.check?.(input, { report, asOf: filing.asOf, holdings: () => book.portfolio(), takenSegments: [] });
  return { filing, input, book, warnings: book.warnings, faults };
}

/**
 * Runs one model alone, on a filing that is given as an object. `takes(filing, context)` stands in for what other
 * models would supply, and `sharedFactors` are those that it needs besides its own.
 */
export function modelKit(model, { takes = () => undefined, sharedFactors = [] } = {}) {
  const rules = new RuleSet({ id: 'test', name: 'Test', factors: [...sharedFactors, ...(model.factors ?? [])] });

  function assessed(given) {
    const { filing, input, book, warnings, faults } = read(model, given);
    if (faults.length) throw new InputError(faults);
    const context = {
      asOf: filing.asOf,
      targetRating: filing.targetRating,
      rules,
      holdings: filing.holdings ? book.portfolio() : new Portfolio([], {}, 'The filing has no holdings.'),
      warn: (notice) => warnings.push(notice),
    };
    const output = model.run(context, input, takes({ ...filing, [model.key]: input }, context));
    const graph = new CapitalGraph(toDocument(section('Capital', 'Capital', { [model.key]: output.section })));

    const figure = (key) => {
      const found = graph.figure(key);
      if (!found) throw new Error(`There is no figure ${key}.`);
      return found;
    };
    return {
      graph,
      figure,
      value: (key) => (figure(key).value === null ? null : Number(figure(key).value)),
      text: (key) => gradeOf(figure(key)),
      warnings,
      codes: warnings.map(({ code }) => code),
    };
  }

  return { rules, assessed, faultsOf: (given) => read(model, given).faults };
}
