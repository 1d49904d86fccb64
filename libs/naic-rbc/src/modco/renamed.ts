import { type Figure, figuresUnder } from '@ballast/core';

/** Tells a page's lines for some holdings apart from the form's own, which have the same labels. Those behind `own` are shared. */
export function renamer(suffix: string, own: Figure): (figure: Figure) => Figure {
  const renamed = new Map(figuresUnder(own).map((figure) => [figure, figure]));
  return function rename(figure): Figure {
    if (figure.origin !== undefined) return figure;
    const copy =
      renamed.get(figure) ??
      Object.assign({}, figure, figure.label && { label: `${figure.label} (${suffix})` }, {
        operands: figure.operands.map(rename),
      });
    renamed.set(figure, copy);
    return copy;
  };
}
