import { expect, it } from 'vitest';
import { pack } from '../documents';
import { assessmentOfParts, displayParts } from './display-parts';

it('gives a large graph back whole and in order, but for its criteria', async () => {
  const plain = Array.from({ length: 1200 }, (_, at) => ({ key: `k${at}`, value: String(at), operands: [] }));
  const leaf = { key: 'leaf', value: '1', operands: [] };
  const selection = { measure: 'par', anyOf: [{ position: [1, 2, 3] }], description: 'three holdings' };
  const graph = { lines: ['leaf'], sections: { a: 'A' }, nodes: [...plain, { ...leaf, selection }] };
  const warnings = [{ code: 'X', message: 'Y' }];
  const assessment = await assessmentOfParts('rules', displayParts(pack({ graph, warnings })));
  const nodes = [...plain, { ...leaf, selection: { description: 'three holdings' } }];
  expect([assessment.graph.document, assessment.warnings]).toEqual([{ ...graph, nodes }, warnings]);
});
