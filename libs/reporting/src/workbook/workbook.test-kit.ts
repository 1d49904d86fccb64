/** The figures whose cells in a workbook's sheets differ from the graph. */
export function disagreements(sheets, graph) {
  const cells = new Map(sheets.flatMap(({ data }) => data.map(([, value, , key]) => [key, value])));
  const agrees = ({ key, value, unit }) => {
    const cell = cells.get(key);
    if (value === null) return cell === 'n/a';
    const tolerance = unit === 'dollars' ? 0.005 : Math.abs(value) * 1e-11 + 1e-12;
    return typeof cell === 'number' && Math.abs(cell - value) <= tolerance;
  };
  return graph.lines.filter((line) => !agrees(line)).map(({ key, value }) => [key, value, cells.get(key)]);
}
