import { type CapitalGraph, gradeOf, type NamedNode } from '@ballast/core';

/** A figure as the command's JSON gives it. */
export function figureRecord(graph: CapitalGraph, figure: NamedNode) {
  const { key, value, unit, label, source, note, mark, isEntered, isReported, missing } = figure;
  return {
    key,
    value,
    unit,
    label,
    text: gradeOf(figure),
    source,
    formula: graph.formula(figure),
    note,
    mark,
    isEntered,
    isReported,
    missing,
  };
}
